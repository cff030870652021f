package org.stringattractors.internal.bench.run;

import java.util.Map;

/**
 * What all runs of a campaign have in common.
 *
 * @param seed the seed of the first repeat; each further one takes the next
 */
public record RunLimits(
    double seconds, int megabytes, int threads, long seed, Map<String, String> backendSettings) {
  private static final double LEAST_GRACE_SECONDS = 5;

  /** Returns when a run is killed. It has until then to start, wind up and print its bounds. */
  public double killSeconds() {
    return seconds + Math.max(LEAST_GRACE_SECONDS, seconds / 10);
  }

  /** Returns the heap of a run, which leaves room for the rest of its JVM. */
  int heapMegabytes() {
    return megabytes - megabytes / 8;
  }
}
