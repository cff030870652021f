package org.stringattractors.internal.enumerate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.testing.Generators;

class MinimumCounterTest {
  private static BigInteger count(Matrix matrix, IntToLongFunction weight, int widest) {
    MinimumCounter counter = new MinimumCounter(weight, () -> {}, widest);
    return Parts.independent(Submatrix.whole(matrix)).stream()
        .map(counter::count)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private static Matrix random(long seed, int rowCount, int columnCount) {
    Random random = new Random(seed);
    return Matrix.ofRows(
        IntStream.range(0, rowCount)
            .mapToObj(
                row ->
                    IntSets.sortedDistinct(
                        random.ints(2 + random.nextInt(3), 0, columnCount).toArray()))
            .toList(),
        columnCount);
  }

  /** Unlike those of short texts, these matrices often have a gap between bound and minimum. */
  @Property(seed = Generators.SEED, tries = 300)
  void eliminationAndBranchingMatchBruteForce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int rowCount) {
    int columnCount = 12;
    Matrix matrix = random(seed, rowCount, columnCount);
    IntToLongFunction weight = column -> 1 + column % 3;
    long[] bySize = new long[columnCount + 1];
    for (long set = 0; set < 1 << columnCount; set++) {
      int[] columns = BitSet.valueOf(new long[] {set}).stream().toArray();
      if (matrix.isCoveredBy(columns)) {
        bySize[columns.length] +=
            Arrays.stream(columns).mapToLong(weight).reduce(1, (a, b) -> a * b);
      }
    }
    long expected = Arrays.stream(bySize).filter(count -> count > 0).findFirst().orElseThrow();
    for (int widest : new int[] {0, 5, Long.SIZE}) {
      assertThat(count(matrix, weight, widest)).isEqualTo(expected);
    }
  }

  /** More rows than a word has bits, so that bits are used again. */
  @Property(seed = Generators.SEED, tries = 10)
  void theyAgreeOnLargerMatrices(@ForAll long seed) {
    Matrix matrix = random(seed, 90, 110);
    assertThat(count(matrix, column -> 2, RowElimination.WIDEST))
        .isEqualTo(count(matrix, column -> 2, 0));
  }

  @Test
  void aLongOddCycleHasACoverForEachOfItsColumns() {
    int length = 1001;
    Matrix cycle =
        Matrix.ofRows(
            IntStream.range(0, length)
                .mapToObj(row -> IntSets.sortedDistinct(new int[] {row, (row + 1) % length}))
                .toList(),
            length);
    assertThat(count(cycle, column -> 1, RowElimination.WIDEST)).isEqualTo(length);
  }
}
