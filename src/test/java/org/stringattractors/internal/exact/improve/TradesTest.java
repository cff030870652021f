package org.stringattractors.internal.exact.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TradesTest {
  @Property(seed = SEED, tries = 500)
  void itTradesTheFewestPositionsForTheLargestSaving(@ForAll long seed) {
    Random random = new Random(seed);
    int oldCount = 1 + random.nextInt(10);
    boolean[] isOld = new boolean[oldCount + 1 + random.nextInt(10)];
    IntStream.range(0, oldCount).forEach(old -> isOld[old] = true);
    Trades trades = new Trades(isOld);
    int[] demands = new int[oldCount];

    for (int search = 0; search < 3; search++) {
      for (int i = random.nextInt(2 * oldCount); i > 0; i--) {
        int old = random.nextInt(oldCount);
        int fresh = oldCount + random.nextInt(isOld.length - oldCount);
        trades.demand(old, fresh);
        demands[old] |= 1 << fresh;
      }
      trades.search();

      int traded = IntStream.range(0, isOld.length).filter(trades::isTraded).map(i -> 1 << i).sum();
      assertThat(traded).isEqualTo(bestTrade(demands));
    }
  }

  /** A subset comes before its supersets, so the first with the largest saving is the least. */
  private static int bestTrade(int[] demands) {
    int best = 0;
    for (int given = 0, mostSaved = 0; given < 1 << demands.length; given++) {
      int taken = 0;
      for (int old = 0; old < demands.length; old++) {
        taken |= (given >> old & 1) * demands[old];
      }
      int saved = Integer.bitCount(given) - Integer.bitCount(taken);
      if (saved > mostSaved) {
        mostSaved = saved;
        best = given | taken;
      }
    }
    return best;
  }
}
