package org.stringattractors.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.Attractors;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

class TextIndexTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(300);
  }

  @Property(seed = SEED, tries = 1000)
  void suffixesAreSortedAndLcpIsExact(@ForAll("problems") Problem problem) {
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    int n = index.length();
    assertThat(IntStream.range(0, n).map(index::suffix).sorted().toArray())
        .isEqualTo(IntSets.range(n));
    for (int rank = 1; rank < n; rank++) {
      int[] before = suffix(problem, index.suffix(rank - 1));
      int[] after = suffix(problem, index.suffix(rank));
      int mismatch = Arrays.mismatch(before, after);
      assertThat(Arrays.compare(before, after)).isLessThanOrEqualTo(0);
      assertThat(index.lcp(rank)).isEqualTo(mismatch < 0 ? after.length : mismatch);
    }
  }

  private static int[] suffix(Problem problem, int start) {
    Text text = problem.text();
    int end =
        IntStream.range(0, text.recordCount())
            .map(text::recordEnd)
            .filter(at -> at > start)
            .findFirst()
            .orElseThrow();
    int length =
        Math.min(
            problem.k().orElse(text.length()), problem.isCircular() ? text.length() : end - start);
    return IntStream.range(0, length)
        .map(i -> text.symbolAt((start + i) % text.length()))
        .toArray();
  }

  @Property(seed = SEED, tries = 8)
  void aWalkInPartsShowsTheSameEdgesInTheSameOrder(@ForAll long seed) {
    Random random = new Random(seed);
    double bias = random.nextDouble();
    int[] symbols = random.doubles(700_000).mapToInt(x -> x < bias ? 0 : (int) (4 * x)).toArray();
    Problem whole = Problem.of(Text.of(symbols));
    int k = 1 + random.nextInt(6);
    TextIndex index =
        TextIndex.of(
            List.of(whole, whole.withK(k), whole.withSharpK(k)).get(random.nextInt(3)),
            Workers.SERIAL);
    Edges serial = new Edges();
    EdgeWalk.walk(index, serial);
    LongArrayList joined = new LongArrayList();
    EdgeWalk.walkInParts(index, new Workers(4), Edges::new)
        .forEach(part -> joined.addAll(part.seen));
    assertThat(Arrays.mismatch(joined.toLongArray(), serial.seen.toLongArray())).isNegative();
  }

  private static final class Edges implements EdgeVisitor {
    final LongArrayList seen = new LongArrayList();

    @Override
    public long leaf(int rank) {
      return (long) rank * rank + 1;
    }

    @Override
    public long merge(long left, long right) {
      return left + right;
    }

    @Override
    public void edge(int first, int last, int length, long value) {
      seen.add((long) first << 42 | (long) last << 21 | length);
      seen.add(value);
    }
  }

  @Test
  void aUnaryTextNeedsNoDeepRecursion() {
    Solution solution = Attractors.solve(Text.of(new byte[1_000_000]));
    assertThat(solution.size()).isEqualTo(solution.lowerBound()).isEqualTo(1);
  }
}
