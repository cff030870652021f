package org.stringattractors.internal.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;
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
    return new CountedStream(in, count -> stored += count);
  }

  InputStream countUnpacked(InputStream in) {
    return new CountedStream(in, this::addUnpacked);
  }

  private void addUnpacked(int count) {
    unpacked += count;
    if (2 * unpacked > HeapLimit.size() && unpacked > MOST_EXPANSION * stored) {
      throw new InputException(
          "%s unpacks to over %s times its size and over half the heap, the limit; unpack it first"
              .formatted(name, MOST_EXPANSION));
    }
  }

  /** Not that of commons-io, whose loading would slow every run that reads positions. */
  private static final class CountedStream extends FilterInputStream {
    private final IntConsumer counter;

    CountedStream(InputStream in, IntConsumer counter) {
      super(in);
      this.counter = counter;
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      counter.accept(next < 0 ? 0 : 1);
      return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      counter.accept(Math.max(0, count));
      return count;
    }
  }
}
