package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;

class AttractorsTest {
  /** Far too hard to prove: nothing occurs once, and the relaxation is weak. */
  private static final Problem HARD =
      Problem.of(Text.of(new Random(7).ints(30_000, 0, 4).toArray())).withK(6);

  @ParameterizedTest
  @CsvSource({
    "banana, 3",
    "mississippi, 4",
    "CDABCCDABCCA, 4",
    "0110100110010110, 4",
    "'', 0",
    "a, 1"
  })
  void knownWords(String word, int gamma) {
    Solution solution = Attractors.solve(Text.of(word));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size()).isEqualTo(gamma);
  }

  @Test
  void thueMorseNeedsFour() {
    Solution solution =
        Attractors.solve(
            Text.of(IntStream.range(0, 1 << 17).map(i -> Integer.bitCount(i) % 2).toArray()));
    assertThat(solution.size()).isEqualTo(solution.lowerBound()).isEqualTo(4);
  }

  @Test
  void valuesCannotBeChangedFromOutside() {
    byte[] bytes = {1, 2, 1};
    Text text = Text.of(bytes);
    bytes[0] = 9;
    assertThat(text).isEqualTo(Text.of(new int[] {1, 2, 1}));
    Solution solution = Attractors.solve(text);
    solution.positions()[0] = -1;
    assertThat(solution.positions()).doesNotContain(-1);
  }

  @Test
  void cancellingFromTheListenerGivesAVerifiedAttractor() {
    AtomicBoolean cancelled = new AtomicBoolean();
    List<Progress> seen = new ArrayList<>();
    Consumer<Progress> listener =
        progress -> {
          seen.add(progress);
          cancelled.set(progress.lowerBound() > 100);
        };
    Solution solution =
        Attractors.solve(
            HARD, SolveOptions.defaults().withProgress(listener).withCancellation(cancelled::get));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(Attractors.verify(HARD, solution.positions()).isValid()).isTrue();
    assertThat(seen)
        .allMatch(
            progress ->
                progress.lowerBound() <= solution.lowerBound()
                    && progress.upperBound() >= solution.size());
  }

  @Test
  void anInterruptStopsTheSearchAndStaysSet() {
    Thread.currentThread().interrupt();
    Solution solution = Attractors.solve(HARD, SolveOptions.defaults());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void callsFromSeveralThreadsAgree() {
    Text text = Text.of(new Random(3).ints(5000, 0, 3).toArray());
    int[] expected = Attractors.solve(text).positions();
    new Workers(4)
        .forEach(12, i -> assertThat(Attractors.solve(text).positions()).isEqualTo(expected));
  }

  @Test
  void edgeCoverRefusesOtherProblems() {
    Problem problem = Problem.of(Text.of("banana")).withK(2);
    assertThatThrownBy(
            () -> Attractors.solve(problem, SolveOptions.defaults().withBackend("edge-cover")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--sharp -k 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"abca", "abcab", "abcdeab", "aaaa", "aabbaacca", "abcabdeabfgab"})
  void edgeCoverAgreesWithTheIlpOnOddCyclesAndLoops(String word) {
    for (boolean circular : new boolean[] {false, true}) {
      Problem problem = Problem.of(Text.of(word)).withSharpK(2).withCircular(circular);
      Solution matched =
          Attractors.solve(problem, SolveOptions.defaults().withBackend("edge-cover"));
      Solution ilp =
          Attractors.solve(
              problem, SolveOptions.defaults().withBackend("highs").withModel(ModelKind.MINIMAL));
      assertThat(matched.status()).isEqualTo(Status.OPTIMAL);
      assertThat(matched.size()).isEqualTo(ilp.size());
    }
  }
}
