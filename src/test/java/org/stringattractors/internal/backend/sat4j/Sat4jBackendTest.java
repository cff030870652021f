package org.stringattractors.internal.backend.sat4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.sat.CoreGuidedSearch;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.testing.Calls;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.Outside;

class Sat4jBackendTest {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Generators.matrices(70, 26);
  }

  @Provide
  Arbitrary<Text> texts() {
    return Generators.texts(120);
  }

  @Property(seed = Generators.SEED, tries = 400)
  void matchesBruteForce(@ForAll("matrices") Matrix matrix) {
    BackendResult result = new Sat4jBackend().solve(matrix, Calls.of(1, 0, Map.of()));
    assertThat(result.lowerBound()).isEqualTo(Oracle.minimum(matrix));
    assertThat(result.cover().orElseThrow()).hasSize(result.lowerBound());
    assertThat(matrix.isCoveredBy(result.cover().orElseThrow())).isTrue();
  }

  @Property(seed = Generators.SEED)
  void aSearchThatRunsOutOfWorkKeepsATrueBound(
      @ForAll("matrices") Matrix matrix, @ForAll long seed) {
    CoreGuidedSearch search = new CoreGuidedSearch(matrix, () -> new Sat4jFormula(Map.of()), seed);
    for (int step = 0; step < 12; step++) {
      search.step(
          new Budget(Math.floorMod(seed, 9000)),
          cover -> assertThat(matrix.isCoveredBy(cover)).isTrue());
    }
    assertThat(search.lowerBound()).isLessThanOrEqualTo(Oracle.minimum(matrix));
  }

  /** These have rows long enough to be split. */
  @Property(seed = Generators.SEED, tries = 40)
  void agreesWithBranchAndBoundOnWholeModels(@ForAll("texts") Text text) {
    SolveOptions options =
        SolveOptions.defaults().withBackend("sat4j").withModel(ModelKind.MINIMAL);
    Solution solution = Attractors.solve(Problem.of(text), options);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size()).isEqualTo(Attractors.solve(text).size());
  }

  /** One component of this text stalls the search from its shortest rows. */
  @Test
  void provesATextThatNeedsARestart() {
    Cli run =
        Cli.run(
            "solve",
            Outside.data("corpus/calgary/progl"),
            "--backend",
            "sat4j",
            "--json",
            "--time-limit",
            120);
    assertThat(run.field("status")).isEqualTo("optimal");
    assertThat(run.number("size")).isEqualTo(5459);
  }
}
