package org.stringattractors.internal.exact.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.ThreadPool;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.StopReason;

/**
 * Runs a search on another thread, while the caller's watches the clock and tells the listeners. It
 * turns the time limit, the caller's cancellation and a failure into one {@link Cancellation}.
 */
final class Supervisor {

  /** How long a plugin gets to return, once told to stop. */
  private static final Duration GRACE = Duration.ofMillis(700);

  private final ThreadPool pool;
  private final Deadline deadline;
  private final BooleanSupplier isCancelled;

  /** Once set it stays so, even if the caller's test changes its mind. */
  private volatile boolean isOver;

  private volatile @Nullable Throwable failure;
  private boolean wasInterrupted;

  Supervisor(ThreadPool pool, Deadline deadline, BooleanSupplier cancellation) {
    this.pool = pool;
    this.deadline = deadline;
    BooleanSupplier outer = Cancellation.current();
    isCancelled = () -> cancellation.getAsBoolean() || outer.getAsBoolean();
  }

  private boolean mustStop() {
    if (!isOver && (deadline.isPast() || isCancelled.getAsBoolean())) {
      isOver = true;
    }
    return isOver;
  }

  /**
   * Returns when the search has ended, or a plugin has overstayed a stop.
   *
   * @param look what the caller's thread does several times a second
   * @return why it ended, if not by itself
   */
  Optional<StopReason> run(Runnable search, Runnable look, BooleanSupplier isInPlugin) {
    Future<?> running = pool.start(this::mustStop, () -> attempt(search));
    Deadline grace = Deadline.after(GRACE);
    while (!hasEnded(running)) {
      if (!mustStop()) {
        attempt(look);
        grace = Deadline.after(GRACE);
      } else if (grace.isPast() && isInPlugin.getAsBoolean()) {
        pool.abandon();
        break;
      }
    }
    Optional<StopReason> reason = reason();
    isOver = true;
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
    return reason;
  }

  private boolean hasEnded(Future<?> running) {
    try {
      running.get(Tuning.POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      failure = e.getCause();
    } catch (InterruptedException e) {
      wasInterrupted = true;
      isOver = true;
    }
    return running.isDone();
  }

  private void attempt(Runnable work) {
    try {
      Cancellation.runUntil(this::mustStop, work);
    } catch (RuntimeException | Error e) {
      failure = e;
      isOver = true;
    }
  }

  private Optional<StopReason> reason() {
    if (failure instanceof OutOfMemoryError) {
      return Optional.of(StopReason.OUT_OF_MEMORY);
    }
    if (deadline.isPast()) {
      return Optional.of(StopReason.TIME_LIMIT);
    }
    return failure == null && mustStop() ? Optional.of(StopReason.CANCELLED) : Optional.empty();
  }

  /** Throws what the search threw. A full heap is no failure once there is an attractor. */
  void rethrowFailure(boolean hasAttractor) {
    Workers.rethrow(hasAttractor && failure instanceof OutOfMemoryError ? null : failure);
  }
}
