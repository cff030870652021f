package org.stringattractors.internal.certificate.check;

import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.stringattractors.internal.support.Workers;

/** Deep proofs must not need a large stack of the checker's caller, but the reference needs one. */
final class Stacks {
  static final long SMALL = 256 << 10;
  static final long LARGE = 64 << 20;

  private Stacks() {}

  static <T> T call(long stackBytes, Callable<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Thread thread =
        new Thread(
            null,
            () -> {
              try {
                result.set(work.call());
              } catch (Exception | Error e) {
                failure.set(e);
              }
            },
            "checker-test",
            stackBytes);
    thread.start();
    Workers.joinUninterruptibly(thread);
    Workers.rethrow(failure.get());
    return result.get();
  }
}
