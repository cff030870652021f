package org.stringattractors.spi;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.stringattractors.problem.SolveOptions;

/** What {@link BackendContext.Builder} makes. */
record BuiltContext(
    SolveOptions options,
    long startNanos,
    int threads,
    long seed,
    Map<String, String> settings,
    Optional<int[]> cover)
    implements BackendContext {
  @Override
  public boolean shouldStop() {
    return options.cancellation().getAsBoolean()
        || remainingTime().filter(Duration::isZero).isPresent();
  }

  @Override
  public Optional<Duration> remainingTime() {
    return options
        .timeLimit()
        .map(limit -> limit.minusNanos(System.nanoTime() - startNanos))
        .map(left -> left.isNegative() ? Duration.ZERO : left);
  }

  @Override
  public Optional<int[]> knownCover() {
    return cover.map(int[]::clone);
  }
}
