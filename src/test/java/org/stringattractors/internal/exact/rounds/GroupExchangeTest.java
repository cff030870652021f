package org.stringattractors.internal.exact.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.cover.solve.OwnEngine;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class GroupExchangeTest {
  private static final Workers WORKERS = Workers.SERIAL;

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(60);
  }

  private static Groups solved(IntervalModel rows, TextCovers covers) {
    KernelSolver kernels = new KernelSolver(new OwnEngine(null), 0, WORKERS);

    KernelSolution solution = kernels.start(rows.kernel(), column -> false, true);
    kernels.improve(solution, Integer.MAX_VALUE);
    return solution.groups();
  }

  @Property(seed = SEED, tries = 400)
  void oldAndFreshGroupsGiveDisjointOnesThatAreNoWorseThanEither(
      @ForAll("problems") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    TextCovers covers = new TextCovers(Rows.minimal(TextIndex.of(problem, WORKERS), WORKERS));
    int[] earlier = Generators.subset(random, covers.rows().count(), 0.5);
    int[] region = Generators.subset(random, covers.rows().count(), 0.2);
    Groups old = solved(new IntervalModel(covers, earlier, WORKERS), covers).sorted();
    Groups fresh = solved(new IntervalModel(covers, region, WORKERS), covers).sorted();

    Groups groups = GroupExchange.of(covers, old, fresh, WORKERS).groups();

    int[] all = IntSets.union(earlier, region);
    assertThat(groups.bound())
        .isBetween(
            Math.max(old.bound(), fresh.bound()),
            Oracle.minimum(covers.wholeModel(all, ModelKind.MINIMAL).matrix()));
    BitSet taken = new BitSet();
    for (int group : IntStream.range(0, groups.count()).toArray()) {
      BitSet own = new BitSet();
      for (int row : groups.only(new int[] {group}).rows()) {
        covers.forEachPosition(row, own::set);
      }
      assertThat(own.intersects(taken)).isFalse();
      taken.or(own);
    }
  }
}
