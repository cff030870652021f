package org.stringattractors.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.Attractors;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Expect;

/** Histories long enough that rows are held back, released and met by moves. */
class LongRowsTest {
  @Property(seed = SEED, tries = 4)
  void aHistoryGetsAFullProofAndOneAnswerOnAnyThreads(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int[] page = random.ints(1500, 0, 20).toArray();
    int[] history = new int[150 * page.length];
    for (int at = 0; at < history.length; at += page.length) {
      random.ints(4, 0, page.length).forEach(edited -> page[edited] = random.nextInt(20));
      System.arraycopy(page, 0, history, at, page.length);
    }
    Problem problem = Problem.of(Text.of(history));
    Solution alone = Attractors.solve(problem, SolveOptions.defaults().withThreads(1));

    assertThat(alone.phases()).anyMatch(phase -> phase.name().equals("eject") && phase.work() > 0);
    assertThat(Attractors.solve(problem, SolveOptions.defaults().withThreads(3)).positions())
        .isEqualTo(alone.positions());
    assertThat(Expect.fullProof(problem, SolveOptions.defaults()))
        .contains("\nlower-bound " + alone.size() + "\n");
  }
}
