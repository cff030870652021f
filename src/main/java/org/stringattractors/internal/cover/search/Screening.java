package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.LinearRelaxation;
import org.stringattractors.internal.cover.bound.Packing;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.VertexSource;
import org.stringattractors.internal.cover.bound.WeightedRows;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds the weights of a vertex for a huge component in near-linear time. The first-order method
 * soon shows which rows have no weight. Without those the rules apply again, and what they leave
 * falls into small parts, which the simplex code solves side by side.
 *
 * <p>The amounts are those of the first-order method, so they are not a vertex.
 */
final class Screening {

  private Screening() {}

  /** Returns nothing if too little of the cover is whole, or the simplex code gives no vertex. */
  static Optional<WeightedRows> solve(Matrix matrix, Simplex simplex, long seed, Workers workers) {
    LinearRelaxation rough = new LinearRelaxation(matrix);
    if (!findsWeights(matrix, rough, workers)) {
      return Optional.empty();
    }
    int[] weighted =
        IntStream.range(0, matrix.rowCount())
            .filter(row -> rough.dual[row] > Tuning.LEAST_WEIGHT)
            .toArray();
    Matrix screened =
        Matrix.ofRows(
            Arrays.stream(weighted).mapToObj(matrix::columnsOf).toList(), matrix.columnCount());
    Kernel kernel =
        Kernel.of(screened, workers)
            .within(new Submatrix(screened, weighted, IntSets.range(matrix.columnCount())));
    int[] weights = new int[matrix.rowCount()];
    Arrays.stream(kernel.forcingRows()).forEach(row -> weights[row] = Simplex.ONE);
    List<List<Submatrix>> batches = batchesOf(kernel.components());
    AtomicBoolean hasFailed = new AtomicBoolean();
    workers.forEach(
        batches.size(),
        i -> {
          if (!hasFailed.get() && !weigh(batches.get(i), weights, simplex, seed)) {
            hasFailed.set(true);
          }
        });
    int[] amounts =
        IntStream.range(0, matrix.columnCount())
            .mapToDouble(column -> rough.primal[column])
            .mapToInt(
                amount -> amount > Tuning.WHOLE_AMOUNT ? Simplex.ONE : (int) (amount * Simplex.ONE))
            .toArray();
    return hasFailed.get()
        ? Optional.empty()
        : Optional.of(new WeightedRows(matrix, weights, amounts));
  }

  /** Improves the weights. Rough ones will do, unless too little of the cover is whole. */
  private static boolean findsWeights(Matrix matrix, LinearRelaxation rough, Workers workers) {
    Budget budget = new Budget(Long.MAX_VALUE);
    for (int epoch = 1; epoch <= Tuning.MOST_SCREENING_EPOCHS; epoch++) {
      rough.runEpoch(budget, workers);
      if (epoch >= Tuning.FEWEST_SCREENING_EPOCHS) {
        double ceiling = rough.ceiling();
        if (rough.columnsAbove(Tuning.WHOLE_AMOUNT).length < Tuning.LEAST_WHOLE_SHARE * ceiling) {
          return false;
        }
        if (ceiling - Packing.near(matrix, rough.dual).value()
            <= 1 + (double) matrix.rowCount() / Tuning.ROWS_PER_DOUBT) {
          return true;
        }
      }
    }
    return true;
  }

  private static List<List<Submatrix>> batchesOf(List<Submatrix> parts) {
    List<List<Submatrix>> batches = new ArrayList<>();
    for (int first = 0, end = 0; first < parts.size(); first = end) {
      for (int rows = 0; end < parts.size() && rows < Tuning.ROWS_PER_SIMPLEX_CALL; end++) {
        rows += parts.get(end).rowIds().length;
      }
      batches.add(parts.subList(first, end));
    }
    return batches;
  }

  /** Sets the weights of the rows of some parts. Returns whether the simplex code gave them. */
  private static boolean weigh(List<Submatrix> parts, int[] weights, Simplex simplex, long seed) {
    List<int[]> rows = new ArrayList<>();
    IntArrayList rowIds = new IntArrayList();
    int columnCount = 0;
    for (Submatrix part : parts) {
      int firstColumn = columnCount;
      for (int row = 0; row < part.rowIds().length; row++) {
        rows.add(Arrays.stream(part.matrix().columnsOf(row)).map(i -> firstColumn + i).toArray());
        rowIds.add(part.rowIds()[row]);
      }
      columnCount += part.columnIds().length;
    }
    Matrix together = Matrix.ofRows(rows, columnCount);
    Optional<WeightedRows> vertex =
        new VertexSource(together, Greedy.cover(together), simplex, seed).solve(Workers.SERIAL);
    for (int row = 0; vertex.isPresent() && row < rowIds.size(); row++) {
      weights[rowIds.getInt(row)] = vertex.get().weight(row);
    }
    return vertex.isPresent();
  }
}
