package org.stringattractors.internal.smallest;

import java.util.SplittableRandom;

/** The temperature and the seeded random numbers of a simulated annealing. */
final class Cooling {
  private static final double HOTTEST = 0.2;
  private static final double COLDEST = 0.07;

  private final SplittableRandom random = new SplittableRandom(0);

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Decides on a move that adds so much to the size, when this share of the run has passed. */
  boolean accepts(int growth, double share) {
    return growth <= 0
        || random.nextDouble() < Math.exp(-growth / (HOTTEST + (COLDEST - HOTTEST) * share));
  }
}
