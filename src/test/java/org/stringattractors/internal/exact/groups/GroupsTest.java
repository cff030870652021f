package org.stringattractors.internal.exact.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.search.Means;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.cover.solve.OwnEngine;
import org.stringattractors.internal.index.PositionSet;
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

class GroupsTest {
  private static final Workers WORKERS = Workers.SERIAL;

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(60);
  }

  private static Groups solved(int[] rows, TextCovers covers) {
    KernelSolver kernels = new KernelSolver(new OwnEngine(Means.OWN), 0, WORKERS);
    Kernel kernel = new IntervalModel(covers, rows, WORKERS).kernel();
    KernelSolution solution = kernels.start(kernel, column -> false, true);
    kernels.improve(solution, Integer.MAX_VALUE);
    return solution.groups().sorted();
  }

  private static BitSet positionsOf(Groups groups, int group, TextCovers covers) {
    BitSet own = new BitSet();
    for (int i = 0; i < groups.sizeOf(group); i++) {
      covers.forEachPosition(groups.rowOf(group, i), own::set);
    }
    return own;
  }

  private static int[] someRows(Random random, TextCovers covers, double share) {
    return Arrays.stream(Generators.subset(random, covers.rows().count(), share))
        .filter(row -> covers.meets(row, covers.allowed()))
        .toArray();
  }

  @Property(seed = SEED, tries = 600)
  void anExchangeGivesDisjointGroupsThatAreNoWorseAndTheMapFollowsIt(
      @ForAll("problems") Problem free, @ForAll long seed) {
    Random random = new Random(seed);
    int n = free.text().length();
    Problem problem = free.withExcluded(Generators.subset(random, n, 0.3 * random.nextInt(2)));
    TextCovers covers = new TextCovers(Rows.minimal(TextIndex.of(problem, WORKERS), WORKERS));
    int[] earlier = someRows(random, covers, 0.5);
    int[] later = someRows(random, covers, 0.3);
    Groups old = solved(earlier, covers);
    Groups fresh = solved(later, covers);
    GroupMap map = new GroupMap(covers, old, WORKERS);
    assertMaps(map, old, covers, random);

    GroupExchange exchange = GroupExchange.of(covers, old, fresh, WORKERS);
    Groups groups = old.without(exchange.dropped()).with(exchange.taken());
    map.exchange(exchange, groups);

    Matrix all = covers.wholeModel(IntSets.union(earlier, later), ModelKind.MINIMAL).matrix();
    assertThat(groups.bound()).isBetween(Math.max(old.bound(), fresh.bound()), Oracle.minimum(all));
    assertMaps(map, groups, covers, random);
    Statistics.collect(exchange.taken().count() > 0 && exchange.dropped().count() > 0);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 5));
  }

  private static void assertMaps(GroupMap map, Groups groups, TextCovers covers, Random random) {
    int n = covers.positionCount();
    PositionSet some =
        new PositionSet(Generators.subset(random, n, 0.2), n, false).within(covers.allowed());
    BitSet taken = new BitSet();
    int[] held = new int[groups.count()];
    int paid = 0;
    for (int group = 0; group < groups.count(); group++) {
      BitSet own = positionsOf(groups, group, covers);
      assertThat(own.intersects(taken)).isFalse();
      taken.or(own);
      held[group] = (int) own.stream().filter(some::contains).count();
      paid += Math.min(held[group], groups.boundOf(group));
    }
    assertThat(map.touchedBy(some).rows()).isEqualTo(groups.filter(at -> held[at] > 0).rows());
    assertThat(map.surplusOf(some, new int[0])).hasSize(some.size() - paid);
  }
}
