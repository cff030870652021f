package org.stringattractors.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Generators;

class GreedyMarkingTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(200);
  }

  @Property(seed = SEED, tries = 300)
  void eachStepMarksTheMostRowsOfTheExplicitGraph(@ForAll("problems") Problem problem) {
    EssentialRows essential = EssentialRows.of(problem, Workers.SERIAL);
    List<BitSet> unmarked = new ArrayList<>();
    for (int i = 0; i < essential.count(); i++) {
      BitSet cover = new BitSet();
      essential.rows().forEachRun(essential.row(i), (from, to) -> cover.set(from, to + 1));
      unmarked.add(cover);
    }
    for (int chosen : GreedyMarking.run(essential).positions()) {
      int[] gains = new int[problem.text().length()];
      unmarked.forEach(cover -> cover.stream().forEach(position -> gains[position]++));
      assertThat(gains[chosen]).isPositive().isEqualTo(Arrays.stream(gains).max().orElseThrow());
      unmarked.removeIf(cover -> cover.get(chosen));
    }
    assertThat(unmarked).isEmpty();
  }

  @Property(seed = SEED, tries = 20)
  void longRunsLowerEveryPositionOnce(@ForAll long seed) {
    Random random = new Random(seed);
    int[] expected = new int[1 + random.nextInt(40_000)];
    Gains gains = new Gains(new int[expected.length + 1]);
    for (int run = 0; run < 300; run++) {
      int first = random.nextInt(expected.length);
      int last = Math.min(expected.length - 1, first + random.nextInt(1 << random.nextInt(17)));
      gains.lowerSoon(first, last);
      IntStream.rangeClosed(first, last).forEach(position -> expected[position]--);
    }
    gains.settle();
    assertThat(IntStream.range(0, expected.length).map(gains::at).toArray()).isEqualTo(expected);
  }
}
