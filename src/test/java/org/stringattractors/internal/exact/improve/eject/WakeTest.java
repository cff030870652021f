package org.stringattractors.internal.exact.improve.eject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.search.Means;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.cover.solve.OwnEngine;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

class WakeTest {
  private static final Workers WORKERS = Workers.SERIAL;
  private static final int BLOCKED = 2 * Tuning.LONGEST_WAKE / Tuning.DRAWN_PER_ROW;

  @Property(seed = SEED, tries = 200)
  void aSlideIsBlockedExactlyIfNoSmallestCoverOfTheUniqueRowsHasItsPlace(@ForAll long seed) {
    Random random = new Random(seed);
    int[] symbols = random.ints(40 + random.nextInt(160), 0, 2 + random.nextInt(4)).toArray();
    TextIndex index = TextIndex.of(Problem.of(Text.of(symbols)), WORKERS);
    TextCovers covers = new TextCovers(Rows.forRounds(index, WORKERS));
    UniqueRows unique = covers.unique();
    Kernel kernel = new IntervalModel(covers, unique, new int[0], WORKERS).kernel();
    KernelSolution solution =
        new KernelSolver(new OwnEngine(Means.OWN), 0, WORKERS).start(kernel, at -> false, true);
    PositionSet positions = index.positionSet(solution.cover());
    GroupMap groups = new GroupMap(covers, solution.groups().sorted(), WORKERS);
    Wake wake = new Wake(covers, groups, new Placement(covers.rows(), positions));

    for (int row : solution.groups().rows()) {
      int start = unique.startOf(row);
      for (int place = start; place <= unique.endOf(start); place++) {
        boolean isInNone =
            unique.completionOf(index.positionSet(new int[] {place})).length >= positions.size();
        assertThat(wake.costOf(positions.nextFrom(start), place) == BLOCKED).isEqualTo(isInNone);
        Statistics.label("is blocked").collect(isInNone);
      }
    }
    Statistics.label("is blocked")
        .coverage(cases -> cases.check(true).percentage(share -> share > 5 && share < 95));
  }
}
