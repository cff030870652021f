package org.stringattractors.internal.cover.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Budget;

class RowMasksTest {
  /** Row i has the planted column i modulo their number, and one other in so many. */
  private static Matrix planted(Random random, int rows, int columns, int size, int oneIn) {
    int[] cover = random.ints(size, 0, columns).toArray();
    List<int[]> lists = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int own = cover[row % size];
      lists.add(
          IntStream.range(0, columns)
              .filter(column -> column == own || random.nextInt(oneIn) == 0)
              .toArray());
    }
    return Matrix.ofRows(lists, columns);
  }

  @Property(seed = SEED, tries = 300)
  void theBestColumnCoversTheMostWeight(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(40);
    int columns = 1 + random.nextInt(400);
    Matrix matrix = planted(random, rows, columns, 5, 1 + random.nextInt(1 << random.nextInt(9)));
    RowMasks masks = new RowMasks(matrix, new SplittableRandom(seed));
    for (int query = 0; query < 10; query++) {
      long[] weights = random.longs(rows, 1, 2 + random.nextInt(50)).toArray();
      int[] wanted = IntStream.range(0, rows).filter(row -> random.nextBoolean()).toArray();
      IntToLongFunction gain =
          column ->
              Arrays.stream(matrix.rowsOf(column))
                  .filter(row -> Arrays.binarySearch(wanted, row) >= 0)
                  .mapToLong(row -> weights[row])
                  .sum();
      int row = random.nextInt(rows);
      int barred = matrix.columnAt(row, random.nextInt(matrix.rowSize(row)));
      int[] others = Arrays.stream(matrix.columnsOf(row)).filter(c -> c != barred).toArray();
      int[] allowed = others.length == 0 ? new int[] {barred} : others;

      int best = masks.bestColumnOf(row, barred, wanted, weights);

      assertThat(allowed).contains(best);
      assertThat(gain.applyAsLong(best))
          .isEqualTo(Arrays.stream(allowed).mapToLong(gain).max().orElseThrow());
    }
  }

  @Property(seed = SEED, tries = 20)
  void localSearchOnThemFindsAPlantedCover(@ForAll long seed) {
    Matrix matrix = planted(new Random(seed), 60, 6000, 4, 8);
    assertThat(RowMasks.suit(matrix)).isTrue();
    int[] start = IntStream.range(0, 60).map(row -> matrix.columnAt(row, 0)).distinct().toArray();

    int[] cover = new LocalSearch(matrix, start, seed, 0).run(4, new Budget(100_000_000));

    assertThat(matrix.isCoveredBy(cover)).isTrue();
    assertThat(cover).hasSizeLessThanOrEqualTo(4);
  }
}
