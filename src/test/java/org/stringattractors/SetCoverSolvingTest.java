package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.exact.sets.SetsSolver;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import org.stringattractors.spi.Backend;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.Outside;

class SetCoverSolvingTest {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  @Provide
  Arbitrary<Matrix> matrices() {
    return Generators.matrices(24, 16);
  }

  private static void assertSolves(SetSystem sets, SolveOptions options) {
    Solution solution = SetCovers.solve(sets, options);
    assertThat(solution.status()).as("%s", sets).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size()).as("%s", sets).isEqualTo(Oracle.minimum(SetsSolver.matrixOf(sets)));
    assertThat(sets.isCoveredBy(solution.positions())).isTrue();
  }

  @Property(seed = Generators.SEED, tries = 200)
  void theMinimumIsThatOfBruteForce(@ForAll("matrices") Matrix matrix, @ForAll boolean reduces) {
    if (matrix.rowCount() > 0) {
      assertSolves(
          SetSystem.of(IntStream.range(0, matrix.columnCount()).mapToObj(matrix::rowsOf).toList()),
          DEFAULTS.withModel(reduces ? ModelKind.KERNEL : ModelKind.MINIMAL));
    }
  }

  static Stream<String> backends() {
    return Attractors.backends().stream().map(Backend::name).filter(n -> !n.equals("external"));
  }

  @ParameterizedTest
  @MethodSource("backends")
  void everyBackendAgreesWithBruteForce(String backend) {
    Random random = new Random(Long.parseLong(Generators.SEED));
    for (int seed = 0; seed < 10; seed++) {
      int k = backend.equals("edge-cover") ? 2 : 3 + random.nextInt(2);
      assertSolves(
          SetCovers.random(10 + random.nextInt(6), 14, k, seed),
          DEFAULTS
              .withBackend(backend)
              .withModel(seed % 2 == 0 ? ModelKind.KERNEL : ModelKind.MINIMAL));
    }
  }

  @Test
  void edgeCoverRefusesLargerSets() {
    assertThatThrownBy(
            () -> SetCovers.solve(SetCovers.steinerTriples(9), DEFAULTS.withBackend("edge-cover")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most two");
  }

  @ParameterizedTest
  @CsvSource({"stn9, 5", "stn15, 9", "stn27, 18", "scpe1, 5"})
  void thePublishedOptimaAreProved(String name, int optimum) {
    Solution solution = SetCovers.solve(SetCovers.read(Outside.data("setcover/" + name + ".txt")));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size()).isEqualTo(optimum);
  }

  @Test
  void theEarliestStopHasACoverAndATrueBound() {
    SetSystem sets = SetCovers.steinerTriples(99);
    for (SolveOptions stopped :
        List.of(DEFAULTS.withTimeLimit(Duration.ZERO), DEFAULTS.withCancellation(() -> true))) {
      Solution solution = SetCovers.solve(sets, stopped);
      assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
      assertThat(solution.stopReason()).isPresent();
      assertThat(sets.isCoveredBy(solution.positions())).isTrue();
      assertThat(solution.size()).isLessThan(99);
      assertThat(solution.lowerBound()).isBetween(1, 33);
    }
  }

  @Test
  void aGapEndsTheSearch() {
    Solution solution = SetCovers.solve(SetCovers.steinerTriples(99), DEFAULTS.withGap(400));
    assertThat(solution.stopReason()).contains(StopReason.GAP);
    assertThat(solution.size()).isLessThanOrEqualTo(5 * solution.lowerBound());
  }

  @Test
  void aStartIsRepairedAndAStatedOptimumIsNotTrusted() {
    SetSystem sets = SetCovers.steinerTriples(9).withOptimum(7);
    assertSolves(sets, DEFAULTS.withStart(8, 8, 0));
    assertThatThrownBy(() -> SetCovers.solve(sets, DEFAULTS.withStart(9)))
        .hasMessage("there is no set 9");
  }
}
