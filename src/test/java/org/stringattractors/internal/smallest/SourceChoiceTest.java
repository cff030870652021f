package org.stringattractors.internal.smallest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.stringattractors.Compression;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.smallest.SourceChoice.Outcome;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.SmallestOracle;

class SourceChoiceTest {
  /** Waits for any model. */
  private static final class FirstModel implements CutSolver.Client {
    boolean isFound;

    @Override
    public boolean isOpen() {
      return !isFound;
    }

    @Override
    public void proved(int cost) {}

    @Override
    public void consider(IntPredicate isTrue) {
      isFound = true;
    }

    @Override
    public void improve(long steps) {}
  }

  @Test
  void itDecidesAllCutsAsBruteForceDoesAndItsClausesSpareThoseThatWork() {
    Random random = new Random(1);
    int branching = 0;
    for (int round = 0; round < 40; round++) {
      Text word = Text.of(random.ints(11, 0, 2).toArray());
      branching += checkAllCuts(round % 4 == 0 ? Generators.cut(random, word) : word);
    }
    assertThat(branching).as("refutations that needed a branch").isGreaterThan(20);
  }

  private static int checkAllCuts(Text text) {
    Repeats repeats = new Repeats(TextIndex.of(Problem.of(text), Workers.SERIAL));
    List<BitSet> working = new ArrayList<>();
    List<Refutation> refutations = new ArrayList<>();
    for (long gaps = 0; gaps < 1L << text.length(); gaps += 2) {
      BitSet joined = BitSet.valueOf(new long[] {gaps});
      SourceChoice choice = new SourceChoice(repeats, joined);
      boolean works = choice.decide(Long.MAX_VALUE) == Outcome.FOUND;
      assertThat(works)
          .as("%s %s", text, joined)
          .isEqualTo(SmallestOracle.hasSources(text, joined));
      if (works) {
        assertThat(Compression.expand(choice.scheme()).toArray()).isEqualTo(text.toArray());
        // Whatever has more cuts satisfies the same clauses, and comes earlier.
        working.removeIf(other -> other.stream().allMatch(joined::get));
        working.add(joined);
      } else if (!refutations.contains(choice.refutation())) {
        refutations.add(choice.refutation());
      }
    }
    working.forEach(joined -> assertSpared(repeats, refutations, joined));
    return (int) refutations.stream().filter(found -> !found.branchedGaps().isEmpty()).count();
  }

  private static void assertSpared(Repeats repeats, List<Refutation> refutations, BitSet joined) {
    CutSolver solver = new CutSolver(repeats.textLength() - 1);
    Traps traps = new Traps(repeats, solver);
    refutations.forEach(traps::forbid);
    for (int gap = 1; gap < repeats.textLength(); gap++) {
      solver.addClause(joined.get(gap) ? -gap : gap);
    }
    FirstModel client = new FirstModel();
    solver.minimise(client);
    assertThat(client.isFound).isTrue();
  }
}
