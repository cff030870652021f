package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.RoundReport;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;

/** Small recombined collections, through the public entry points. */
class CollectionsTest {
  private static final SolveOptions AUTO = SolveOptions.defaults();

  private static Problem collection(long seed) {
    return Problem.of(Generators.recombined(new Random(seed), 300, 10, 0.08)).withK(12);
  }

  @Test
  void theAnswerDoesNotDependOnTheThreadCount() throws IOException {
    Problem problem = Problem.of(Generators.recombined(new Random(1), 4000, 8, 0.05));
    assertThat(Expect.fullProof(problem, AUTO.withThreads(1)))
        .isEqualTo(Expect.fullProof(problem, AUTO.withThreads(3)));
  }

  @Test
  void eachRoundIsReportedOnTheCallersThread() {
    List<RoundReport> rounds = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Solution solution =
        Attractors.solve(
            collection(1),
            AUTO.withRoundListener(
                round -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  rounds.add(round);
                }));
    assertThat(rounds).hasSize(solution.statistics().get("rounds").intValue());
    assertThat(rounds).extracting(RoundReport::lowerBound).isSorted().endsWith(solution.size());
    assertThat(rounds.get(rounds.size() - 1).upperBound()).isEqualTo(solution.size());
  }
}
