package org.stringattractors.internal.cover.solve;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.spi.BackendContext;

/** The context that the library hands to a backend. */
public record BackendCall(
    BooleanSupplier isCancelled,
    Deadline deadline,
    int threads,
    long seed,
    Map<String, String> settings,
    Optional<int[]> cover)
    implements BackendContext {
  /** Returns a context of one thread, which stops when the calling thread's work is cancelled. */
  public static BackendCall onThisThread() {
    return new BackendCall(
        Cancellation.current(), Deadline.none(), 1, 0, Map.of(), Optional.empty());
  }

  @Override
  public Optional<int[]> knownCover() {
    return cover.map(IntSets::sortedDistinct);
  }

  @Override
  public boolean shouldStop() {
    return isCancelled.getAsBoolean() || deadline.isPast();
  }

  @Override
  public Optional<Duration> remainingTime() {
    return deadline.remaining();
  }
}
