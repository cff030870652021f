package org.stringattractors.internal.certificate.check;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;

/** Runs a recursion over a proof. The caller's stack may be too small for a deep one. */
public final class DeepStack {
  /** Any thread has the stack for this much nesting. */
  private static final int SHALLOW = 50;

  private DeepStack() {}

  /** Work that may throw one kind of checked exception. */
  public interface Recursion<E extends Exception> {
    void run() throws E;
  }

  public static <E extends Exception> void run(int depth, Class<E> thrown, Recursion<E> recursion)
      throws E {
    if (depth <= SHALLOW) {
      recursion.run();
      return;
    }
    BooleanSupplier isCancelled = Cancellation.current();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            recursion.run();
          } catch (Exception | Error e) {
            failure.set(e);
          }
        };
    Workers.joinUninterruptibly(
        Workers.startDaemon("attractor-check", () -> Cancellation.runUnder(isCancelled, work)));
    Throwable caught = failure.get();
    if (caught != null && thrown.isInstance(caught)) {
      throw thrown.cast(caught);
    }
    Workers.rethrow(caught);
  }
}
