package org.stringattractors.internal.support;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The signal to wind up: a deadline, the user's cancellation, or a request. It never resets. */
public final class Stop {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long startNanos = System.nanoTime();
  private final long limitNanos;
  private final BooleanSupplier cancelled;
  private volatile boolean requested;

  public Stop(Optional<Duration> limit, BooleanSupplier cancelled) {
    this.limitNanos =
        limit.isPresent() && limit.get().compareTo(FOREVER) < 0
            ? limit.get().toNanos()
            : Long.MAX_VALUE;
    this.cancelled = cancelled;
  }

  /** Returns a signal that only a request sets. */
  public static Stop onRequest() {
    return when(() -> false);
  }

  /** Returns a signal that is set once the work of a thread that asks is cancelled. */
  public static Stop onCancellation() {
    return when(() -> Cancellation.current().getAsBoolean());
  }

  /** Returns a signal that is set once a time has passed. */
  public static Stop after(Duration limit) {
    return new Stop(Optional.of(limit), () -> false);
  }

  /** Returns a signal that is set once a test is true. */
  public static Stop when(BooleanSupplier isTime) {
    return new Stop(Optional.empty(), isTime);
  }

  public void request() {
    requested = true;
  }

  public boolean isDue() {
    if (!requested && (System.nanoTime() - startNanos >= limitNanos || cancelled.getAsBoolean())) {
      requested = true;
    }
    return requested;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  public Optional<Duration> remaining() {
    return limitNanos == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, limitNanos - elapsed().toNanos())));
  }
}
