package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Verification;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class SolvePropertiesTest {
  private static final SolveOptions AUTO = SolveOptions.defaults();

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(40);
  }

  @Provide
  Arbitrary<Problem> conditioned() {
    return Generators.conditionedProblems(36);
  }

  @Provide
  Arbitrary<Text> longerTexts() {
    return Generators.texts(600);
  }

  @Property(seed = SEED, tries = 1500)
  void shortTextsMatchBruteForce(@ForAll("problems") Problem problem) {
    Expect.bruteForceMinimum(problem, AUTO);
  }

  @Property(seed = SEED, tries = 2000)
  void theLoopMatchesBruteForce(@ForAll("conditioned") Problem problem) {
    Expect.bruteForceMinimum(problem, AUTO.withBackend("bnb"));
  }

  @Property(seed = SEED, tries = 500)
  void theWholeModelMatchesBruteForce(@ForAll("conditioned") Problem problem) {
    Expect.bruteForceMinimum(problem, AUTO.withModel(ModelKind.MINIMAL));
    Expect.bruteForceMinimum(problem, AUTO.withModel(ModelKind.EDGES));
  }

  @Property(seed = SEED, tries = 300)
  void theBackendGetsTheEdgesThatAreExported(@ForAll("problems") Problem problem) {
    Model exported = Models.of(problem, ModelKind.EDGES);
    if (exported.rowCount() > 0) {
      assertThat(Attractors.solve(problem, AUTO.withModel(ModelKind.EDGES)).statistics())
          .containsEntry("modelRows", (long) exported.rowCount())
          .containsEntry("modelColumns", (long) exported.positions().length);
    }
  }

  @Property(seed = SEED, tries = 500)
  void aStoppedSearchEnclosesTheMinimum(@ForAll("conditioned") Problem problem) {
    Solution solution = Attractors.solve(problem, AUTO.withTimeLimit(Duration.ZERO));
    OptionalInt minimum = Oracle.minimum(problem);
    if (minimum.isEmpty()) {
      assertThat(solution.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN);
    } else if (problem.atMost().isEmpty() || solution.status() != Status.UNKNOWN) {
      assertThat(minimum.getAsInt()).isBetween(solution.lowerBound(), solution.size());
      assertThat(Oracle.isAttractor(problem, solution.positions())).isTrue();
    }
  }

  @Property(seed = SEED, tries = 150)
  void reversingOrRenamingKeepsGamma(@ForAll("longerTexts") Text text) {
    int n = text.length();
    Text reversed = Text.of(IntStream.range(0, n).map(i -> text.symbolAt(n - 1 - i)).toArray());
    Text renamed = Text.of(Arrays.stream(text.toArray()).map(symbol -> symbol ^ 0x155).toArray());
    Solution solution = Attractors.solve(text);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Attractors.solve(reversed).size()).isEqualTo(solution.size());
    assertThat(Attractors.solve(renamed).size()).isEqualTo(solution.size());
  }

  @Property(seed = SEED, tries = 1500)
  void verifyMatchesTheDefinition(@ForAll("problems") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    int[] positions = Generators.subset(random, problem.text().length(), random.nextDouble());
    Map<List<Integer>, Long> missed = Oracle.covers(problem);
    missed.values().removeIf(cover -> (cover & Oracle.mask(positions)) != 0);
    Verification verdict = Attractors.verify(problem, positions);
    assertThat(verdict.isValid()).isEqualTo(missed.isEmpty());
    if (!verdict.isValid()) {
      List<Integer> witness = Oracle.symbols(problem.text(), verdict.witness().orElseThrow());
      assertThat(missed).containsKey(witness);
      assertThat(missed.keySet()).allMatch(other -> other.size() >= witness.size());
    }
  }
}
