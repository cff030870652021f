package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;

/**
 * Runs a search on a thread of its own while the caller's thread watches the clock and tells the
 * listeners, so that an answer comes in time whatever a backend does.
 */
final class Supervisor {
  private static final long POLL_MILLIS = 50;

  /** How long the search gets to hand in what it has, once told to stop. */
  private static final long GRACE_NANOS = 700_000_000;

  private final SolveOptions options;
  private final BestKnown best;
  private final Stop stop;
  private volatile @Nullable Throwable failure;
  private boolean wasInterrupted;
  private volatile boolean ranOutOfMemory;

  /** When the stop was last seen not to be due. */
  private volatile long lastCalm = System.nanoTime();

  /** Whether the start has yet to meet the verifier. */
  private volatile boolean owesStart;

  /** Starts the clock. */
  Supervisor(SolveOptions options, BestKnown best) {
    this.options = options;
    this.best = best;
    owesStart = options.start().isPresent();
    BooleanSupplier isCancelled = Cancellation.current();
    stop =
        new Stop(
            options.timeLimit(),
            () -> options.cancellation().getAsBoolean() || isCancelled.getAsBoolean());
  }

  /** Returns the signal that ends everything. */
  Stop stop() {
    return stop;
  }

  /**
   * Returns when the search ends or overstays a stop, and rethrows its failure. A full heap is no
   * failure once there is an attractor.
   *
   * @param mustEnd cancels the search from within; it is true at least once the stop is due
   * @param look what the caller's thread does several times a second
   * @return why it ended, if not by itself
   */
  Optional<StopReason> run(Runnable search, BooleanSupplier mustEnd, Runnable look) {
    Thread thread = Workers.startDaemon("attractor-search", () -> attempt(search, mustEnd));
    lastCalm = System.nanoTime();
    await(thread, look);
    Optional<StopReason> reason = reason();
    stop.request();
    if (!best.isSettled()) {
      Backends.endIdleProcesses();
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
    Workers.rethrow(failure);
    return reason;
  }

  /**
   * Runs the first step of a search, which indexes the input and verifies any start. With a start
   * no stop cuts it short, so that no answer is worse than that start.
   */
  <T> T open(Supplier<T> step) {
    if (!owesStart) {
      return step.get();
    }
    try {
      return Cancellation.under(() -> false, step);
    } finally {
      lastCalm = System.nanoTime();
      owesStart = false;
    }
  }

  private void attempt(Runnable work, BooleanSupplier mustEnd) {
    try {
      Cancellation.runUnder(mustEnd, work);
    } catch (CancellationException e) {
      failure = stop.isDue() ? failure : e;
    } catch (OutOfMemoryError e) {
      ranOutOfMemory = true;
      failure = best.hasAttractor() ? failure : e;
      stop.request();
    } catch (RuntimeException | Error e) {
      failure = e;
      stop.request();
    }
  }

  private void await(Thread search, Runnable look) {
    while (search.isAlive() && (owesStart || System.nanoTime() - lastCalm < GRACE_NANOS)) {
      try {
        search.join(POLL_MILLIS);
      } catch (InterruptedException e) {
        wasInterrupted = true;
        stop.request();
      }
      if (!stop.isDue()) {
        attempt(look, stop::isDue);
        if (options.gap() > 0 && best.isWithinGap() && !best.isSettled()) {
          stop.request();
        }
        lastCalm = System.nanoTime();
      }
    }
  }

  private Optional<StopReason> reason() {
    if (ranOutOfMemory) {
      return Optional.of(StopReason.OUT_OF_MEMORY);
    }
    if (best.isWithinGap()) {
      return Optional.of(StopReason.GAP);
    }
    if (stop.remaining().filter(Duration::isZero).isPresent()) {
      return Optional.of(StopReason.TIME_LIMIT);
    }
    return stop.isDue() ? Optional.of(StopReason.CANCELLED) : Optional.empty();
  }
}
