package org.stringattractors.internal.backend.external;

import java.time.Duration;
import java.util.Optional;

/**
 * Divides the time that is left between a solver's search and its answer.
 *
 * @param seconds what the solver is told: whole, since some take nothing else
 * @param overdue when a solver that has not kept to that is interrupted
 */
record TimeShare(long seconds, Optional<Duration> overdue) {
  /** For a solver's own time limit when there is none: over a year. */
  private static final long UNLIMITED_SECONDS = 40_000_000;

  private static final long LEAST_ROOM_MILLIS = 1000;
  private static final long MOST_ROOM_MILLIS = 10_000;

  /** Keeps back a tenth, from one second to ten. */
  static TimeShare of(Optional<Duration> left) {
    if (left.isEmpty()) {
      return new TimeShare(UNLIMITED_SECONDS, Optional.empty());
    }
    long millis = left.get().toMillis();
    long room = Math.max(LEAST_ROOM_MILLIS, Math.min(millis / 10, MOST_ROOM_MILLIS));
    long seconds = Math.max(1, (millis - room) / 1000);
    long overdue = millis - Math.min(room * 3 / 4, millis / 3);
    return new TimeShare(seconds, Optional.of(Duration.ofMillis(overdue)));
  }

  boolean isOverdue(Duration elapsed) {
    return overdue.isPresent() && elapsed.compareTo(overdue.get()) >= 0;
  }

  /** Some solvers stop a little before the limit that they were given. */
  boolean isUsedUp(Duration elapsed) {
    return isOverdue(elapsed) || elapsed.toMillis() >= 900 * seconds;
  }
}
