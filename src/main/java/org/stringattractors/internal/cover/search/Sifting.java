package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.CutRelaxation;
import org.stringattractors.internal.cover.bound.LinearRelaxation;
import org.stringattractors.internal.cover.bound.Packing;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.WeightedRows;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Finds the weights of a vertex for a huge component in near-linear time. The first-order method
 * soon shows which rows have no weight. Without those the rules apply again, and what they leave
 * falls into small parts, which the simplex code solves side by side.
 *
 * <p>The amounts are those of the first-order method, so they are not a vertex.
 */
final class Sifting {
  /** The method has converged when its bounds are within one for so many rows. */
  private static final int ROWS_PER_DOUBT = 10_000;

  private static final int FEWEST_EPOCHS = 6;
  private static final int MOST_EPOCHS = 11;

  /** A row with less weight goes. More leaves smaller parts, and can lower the bound. */
  private static final double LEAST_WEIGHT = 0.02;

  /** A column with more counts as whole. Less leaves less to search, and can cost a position. */
  private static final double WHOLE = 0.7;

  /**
   * With less of a cover in whole columns, as in long chains, only a vertex leads to a good one.
   */
  private static final double LEAST_WHOLE_SHARE = 0.1;

  /** Parts are solved together, up to about this many rows, since each call has its own cost. */
  private static final int ROWS_PER_CALL = 4000;

  private Sifting() {}

  /** Returns nothing if the method does not converge, or the simplex code gives no vertex. */
  static Optional<WeightedRows> solve(
      Matrix matrix, Simplex simplex, long seed, Workers workers, Stop stop) {
    LinearRelaxation rough = new LinearRelaxation(matrix);
    if (!converges(matrix, rough, workers, stop)) {
      return Optional.empty();
    }
    int[] weighted =
        IntStream.range(0, matrix.rowCount())
            .filter(row -> rough.dual[row] > LEAST_WEIGHT)
            .toArray();
    Matrix sifted =
        Matrix.ofRows(
            Arrays.stream(weighted).mapToObj(matrix::columnsOf).toList(), matrix.columnCount());
    Kernel kernel =
        Kernel.of(sifted, workers, stop)
            .within(new Submatrix(sifted, weighted, IntSets.range(matrix.columnCount())));
    int[] weights = new int[matrix.rowCount()];
    Arrays.stream(kernel.forcingRows()).forEach(row -> weights[row] = Simplex.ONE);
    List<List<Submatrix>> batches = batchesOf(kernel.components());
    AtomicBoolean hasFailed = new AtomicBoolean();
    workers.forEach(
        batches.size(),
        i -> {
          if (!hasFailed.get() && !weigh(batches.get(i), weights, simplex, seed, stop)) {
            hasFailed.set(true);
          }
        });
    int[] amounts =
        Arrays.stream(rough.primal)
            .mapToInt(amount -> amount > WHOLE ? Simplex.ONE : (int) (amount * Simplex.ONE))
            .toArray();
    return hasFailed.get()
        ? Optional.empty()
        : Optional.of(new WeightedRows(matrix, List.of(), weights, amounts));
  }

  private static boolean converges(
      Matrix matrix, LinearRelaxation rough, Workers workers, Stop stop) {
    Budget budget = new Budget(Long.MAX_VALUE, stop);
    for (int epoch = 1; epoch <= MOST_EPOCHS && !budget.isStopped(); epoch++) {
      rough.runEpoch(budget, workers);
      if (epoch >= FEWEST_EPOCHS) {
        double ceiling = rough.ceiling();
        if (rough.columnsAbove(WHOLE).length < LEAST_WHOLE_SHARE * ceiling) {
          return false;
        }
        if (ceiling - Packing.near(matrix, rough.dual).value()
            <= 1 + (double) matrix.rowCount() / ROWS_PER_DOUBT) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<List<Submatrix>> batchesOf(List<Submatrix> parts) {
    List<List<Submatrix>> batches = new ArrayList<>();
    for (int first = 0, end = 0; first < parts.size(); first = end) {
      for (int rows = 0; end < parts.size() && rows < ROWS_PER_CALL; end++) {
        rows += parts.get(end).rowIds().length;
      }
      batches.add(parts.subList(first, end));
    }
    return batches;
  }

  /** Sets the weights of the rows of some parts. Returns whether the simplex code gave them. */
  private static boolean weigh(
      List<Submatrix> parts, int[] weights, Simplex simplex, long seed, Stop stop) {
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
        new CutRelaxation(together, Greedy.cover(together), simplex, seed)
            .solve(Workers.SERIAL, stop);
    for (int row = 0; vertex.isPresent() && row < rowIds.size(); row++) {
      weights[rowIds.getInt(row)] = vertex.get().weight(row);
    }
    return vertex.isPresent();
  }
}
