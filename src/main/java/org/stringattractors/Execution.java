package org.stringattractors;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;

/**
 * Gives any call of the library a number of threads and a way to cancel it.
 *
 * <pre>{@code
 * Execution execution = Execution.defaults().withThreads(1).withCancellation(cancelled::get);
 * Approximation greedy = execution.call(() -> Attractors.greedy(problem));
 * }</pre>
 *
 * <p>A search that is cancelled returns what it has, as at a time limit. Any other call throws
 * {@link java.util.concurrent.CancellationException}, unless it ends first. Interrupting the
 * calling thread does the same, with or without this class, and leaves its interrupt status set.
 *
 * <p>Immutable: each {@code with} method returns a changed copy.
 */
public final class Execution {
  private final int threads;
  private final BooleanSupplier isCancelled;

  private Execution(int threads, BooleanSupplier isCancelled) {
    this.threads = threads;
    this.isCancelled = isCancelled;
  }

  /** Returns all cores, and no cancellation but an interrupt. */
  public static Execution defaults() {
    return new Execution(Runtime.getRuntime().availableProcessors(), () -> false);
  }

  /**
   * Sets how many threads may work at once. No result depends on it.
   *
   * @throws InputException if it is below 1
   */
  public Execution withThreads(int threads) {
    if (threads < 1) {
      throw new InputException("the number of threads must be at least 1, not " + threads);
    }
    return new Execution(threads, isCancelled);
  }

  /** Sets a test that is polled during the work, from any thread. */
  public Execution withCancellation(BooleanSupplier isCancelled) {
    return new Execution(threads, Objects.requireNonNull(isCancelled));
  }

  /** Runs some code on this thread. The settings hold for the library calls that it makes there. */
  public <T extends @Nullable Object> T call(Supplier<T> calls) {
    BooleanSupplier outer = Cancellation.current();
    return Cancellation.under(
        () -> isCancelled.getAsBoolean() || outer.getAsBoolean(),
        () -> Workers.upTo(threads).allowedIn(calls));
  }
}
