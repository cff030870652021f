package org.stringattractors.internal.exact.engine;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.spi.BackendContext;

/** The context that the library hands to a backend. */
public record BackendCall(
    Stop stop, int threads, long seed, Map<String, String> settings, Optional<int[]> cover)
    implements BackendContext {
  /** Makes a context with no known cover. */
  public BackendCall(Stop stop, int threads, long seed, Map<String, String> settings) {
    this(stop, threads, seed, settings, Optional.empty());
  }

  @Override
  public Optional<int[]> knownCover() {
    return cover.map(IntSets::sortedDistinct);
  }

  @Override
  public boolean shouldStop() {
    return stop.isDue();
  }

  @Override
  public Optional<Duration> remainingTime() {
    return stop.remaining();
  }
}
