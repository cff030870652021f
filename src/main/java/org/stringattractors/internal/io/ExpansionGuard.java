package org.stringattractors.internal.io;

import java.io.InputStream;
import java.util.function.IntConsumer;
import org.apache.commons.io.input.ProxyInputStream;
import org.stringattractors.problem.InputException;

/**
 * Refuses a streamed file that is built to unpack to very much. Such a file never fills the heap,
 * but would keep its reader busy up to the limit on bytes.
 */
final class ExpansionGuard {
  /** Far above what positions, models and certificates reach. */
  private static final int MOST_EXPANSION = 200;

  private final String name;
  private long stored;
  private long unpacked;

  ExpansionGuard(String name) {
    this.name = name;
  }

  InputStream countStored(InputStream in) {
    return counted(in, count -> stored += count);
  }

  InputStream countUnpacked(InputStream in) {
    return counted(in, this::addUnpacked);
  }

  private void addUnpacked(int count) {
    unpacked += count;
    if (2 * unpacked > HeapLimit.size() && unpacked > MOST_EXPANSION * stored) {
      throw new InputException(
          "%s unpacks to over %s times its size and over half the heap, the limit; unpack it first"
              .formatted(name, MOST_EXPANSION));
    }
  }

  private static InputStream counted(InputStream in, IntConsumer counter) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int count) {
        counter.accept(Math.max(0, count));
      }
    };
  }
}
