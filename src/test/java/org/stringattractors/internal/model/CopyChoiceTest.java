package org.stringattractors.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

/** Copies need texts far too long for the oracle, so the solver gives the minimum. */
class CopyChoiceTest {
  @Property(seed = Generators.SEED, tries = 60)
  void theKernelOfAHistoryGivesAMinimumAttractor(@ForAll long seed) {
    Problem problem = history(new Random(seed));
    Rows rows = Rows.minimal(TextIndex.of(problem, Workers.SERIAL), Workers.SERIAL);
    Reduction kernel = ExactKernel.of(rows, Long.MAX_VALUE, Workers.SERIAL);
    List<int[]> lists = IntStream.range(0, kernel.rowCount()).mapToObj(kernel::columnsOf).toList();
    int[] cover =
        new CoverSearch(Matrix.ofRows(lists, kernel.positions().length), 0).finish().cover();
    int[] attractor = IntSets.concat(kernel.forced(), IntSets.lookUp(kernel.positions(), cover));

    assertThat(Attractors.verify(problem, attractor).isValid()).isTrue();
    assertThat(attractor).hasSize(Attractors.solve(problem, SolveOptions.defaults()).size());
    assertThat(IntStream.of(IntSets.concat(kernel.forced(), kernel.positions())))
        .doesNotHaveDuplicates()
        .containsAll(IntStream.of(problem.included()).boxed().toList())
        .noneMatch(position -> IntStream.of(problem.excluded()).anyMatch(x -> x == position));
  }

  private static Problem history(Random random) {
    int[] page = random.ints(400 + random.nextInt(400), 0, 20).toArray();
    IntArrayList history = new IntArrayList(page);
    for (int copies = 15 + random.nextInt(15); copies > 0; copies--) {
      history.addElements(history.size(), page);
      page[random.nextInt(page.length)] = random.nextInt(20);
    }
    Problem problem = Problem.of(Text.of(history.toIntArray()));
    return switch (random.nextInt(5)) {
      case 0 -> problem.withCircular(true);
      case 1 -> problem.withK(40 + random.nextInt(400));
      case 2 -> Problem.of(Generators.cut(random, problem.text()));
      case 3 ->
          problem
              .withExcluded(Generators.subset(random, page.length, 0.2))
              .withIncluded(history.size() - 1 - random.nextInt(page.length));
      default -> problem;
    };
  }
}
