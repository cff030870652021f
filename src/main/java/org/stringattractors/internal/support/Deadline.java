package org.stringattractors.internal.support;

import java.time.Duration;
import java.util.Optional;

/** A clock that starts when it is made, with a time limit or none. */
public final class Deadline {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long startNanos = System.nanoTime();
  private final long limitNanos;

  public Deadline(Optional<Duration> limit) {
    limitNanos =
        limit.isPresent() && limit.get().compareTo(FOREVER) < 0
            ? limit.get().toNanos()
            : Long.MAX_VALUE;
  }

  public static Deadline after(Duration limit) {
    return new Deadline(Optional.of(limit));
  }

  public static Deadline none() {
    return new Deadline(Optional.empty());
  }

  public boolean isPast() {
    return System.nanoTime() - startNanos >= limitNanos;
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
