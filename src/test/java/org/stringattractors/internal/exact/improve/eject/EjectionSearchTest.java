package org.stringattractors.internal.exact.improve.eject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.search.Means;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.cover.solve.OwnEngine;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.exact.improve.Repair;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Generators;

class EjectionSearchTest {
  private static final Workers WORKERS = Workers.SERIAL;

  @Provide
  Arbitrary<Problem> problems() {
    return Arbitraries.oneOf(Generators.problems(60), Generators.revisions());
  }

  /** The positions are a minimum for half of the rows, and those that repair it. */
  @Property(seed = SEED, tries = 500)
  void chainsLeaveAnAttractorThatKeepsTheConditions(
      @ForAll("problems") Problem free, @ForAll long seed) {
    Random random = new Random(seed);
    int n = free.text().length();
    int[] excluded = Generators.subset(random, n, 0.03 * random.nextInt(2));
    int[] included =
        Arrays.stream(Generators.subset(random, n, 0.02 * random.nextInt(2)))
            .filter(at -> Arrays.binarySearch(excluded, at) < 0)
            .toArray();
    TextIndex index = TextIndex.of(free.withExcluded(excluded).withIncluded(included), WORKERS);
    Assume.that(Conditions.contradiction(index, WORKERS).isEmpty());
    TextCovers covers = new TextCovers(Rows.forRounds(index, WORKERS));
    Rows rows = covers.rows();
    int[] active =
        Arrays.stream(MissedRows.of(rows, included, WORKERS))
            .filter(row -> random.nextBoolean())
            .toArray();
    KernelSolver kernels = new KernelSolver(new OwnEngine(Means.OWN), 0, WORKERS);
    Kernel kernel = new IntervalModel(covers, rows.unique(), active, WORKERS).kernel();
    KernelSolution solution = kernels.start(kernel, column -> false, true);
    kernels.improve(solution, 1);
    PositionSet before = Repair.completed(covers, solution.cover(), WORKERS);
    RowWatch watch = new RowWatch(rows, WORKERS);
    assertThat(watch.missedBy(before)).isEmpty();
    GroupMap groups = new GroupMap(covers, solution.groups().sorted(), WORKERS);
    EjectionSearch search = new EjectionSearch(covers, groups, watch, before, new int[0]);

    for (int level = 0; level < 3; level++) {
      int size = search.positions().size();
      int[] contested = search.run(covers.allowed(), level, 1000, 1_000_000);

      PositionSet after = search.positions();
      assertThat(Verifier.verify(index, after.toArray(), WORKERS).isValid()).isTrue();
      assertThat(after.size()).isLessThanOrEqualTo(size);
      assertThat(Arrays.stream(included)).allMatch(after::contains);
      assertThat(Arrays.stream(excluded)).noneMatch(after::contains);
      assertThat(Arrays.stream(contested))
          .noneMatch(row -> covers.meets(row, covers.included()) && !free.isCircular());
    }
    if (!free.isCircular()) {
      PositionSet some = index.positionSet(Generators.subset(random, n, 0.3));
      PositionSet rest = search.positions().without(some.without(covers.included()));
      int[] going = search.positions().within(some).toArray();
      assertThat(
              Arrays.stream(search.trade(new int[0], going))
                  .filter(row -> !rows.unique().has(row))
                  .toArray())
          .isEqualTo(MissedRows.of(rows, rest.toArray(), WORKERS));
    }
    Statistics.label("has moved").collect(search.positions().without(before).size() > 0);
    Statistics.label("has moved")
        .coverage(cases -> cases.check(true).percentage(share -> share > 10));
  }
}
