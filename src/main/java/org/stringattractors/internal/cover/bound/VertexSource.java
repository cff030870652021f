package org.stringattractors.internal.cover.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Solves the linear relaxation of a component to one optimal vertex after another.
 *
 * <p>The simplex code sees only some columns: first those of a good cover and of a rough fractional
 * one, then any that the weights overload. Each solve starts from the basis of the last.
 *
 * <p>Invariants: the basis has as many members as there are rows, and every basic column is a
 * working one.
 */
public final class VertexSource {

  /** A load above 1 by this much is rounding. */
  private static final int SLACK = 64;

  private final Matrix matrix;
  private final Simplex simplex;
  private final BitSet working = new BitSet();
  private final BitSet basicColumns = new BitSet();
  private final BitSet slackRows = new BitSet();
  private long seed;

  public VertexSource(Matrix matrix, int[] cover, Simplex simplex, long seed) {
    this.seed = seed;
    this.matrix = matrix;
    this.simplex = simplex;

    if (!isWide()) {
      working.set(0, matrix.columnCount());
      return;
    }
    Arrays.stream(cover).forEach(working::set);
  }

  /** Returns whether there are so many columns that the simplex code sees only some. */
  public boolean isWide() {
    return matrix.columnCount() > Tuning.WIDE_COLUMNS_PER_ROW * matrix.rowCount()
        && Tuning.COLUMN_GENERATION.isOn();
  }

  private void addLikelyColumns(Workers workers) {
    LinearRelaxation rough = new LinearRelaxation(matrix);
    Budget budget = new Budget(Long.MAX_VALUE);
    for (int epoch = 0; epoch < Tuning.ROUGH_EPOCHS; epoch++) {
      rough.runEpoch(budget, workers);
    }
    Arrays.stream(rough.columnsAbove(Tuning.LIKELY_AMOUNT)).forEach(working::set);
  }

  private int heaviestOf(int row, IntUnaryOperator weight) {
    int best = matrix.columnAt(row, 0);
    for (int i = 1; i < matrix.rowSize(row); i++) {
      int column = matrix.columnAt(row, i);
      best = weight.applyAsInt(column) > weight.applyAsInt(best) ? column : best;
    }
    return best;
  }

  /** Returns an optimal vertex, with all columns priced. Each call tilts the demands anew. */
  public Optional<WeightedRows> solve(Workers workers) {
    SplittableRandom random = new SplittableRandom(++seed);
    if (basicColumns.isEmpty() && working.cardinality() < matrix.columnCount()) {
      addLikelyColumns(workers);
    }

    double[] demands = new double[matrix.rowCount()];
    for (int i = 0; i < demands.length; i++) {
      demands[i] = 1 - Tuning.TILT * random.nextDouble();
    }
    while (true) {
      int[] columns = working.stream().toArray();
      Optional<Simplex.Vertex> vertex = simplex.solve(program(columns, demands));
      if (vertex.isEmpty()) {
        return Optional.empty();
      }
      keepBasis(columns, vertex.get().basis());
      int[] amounts = new int[matrix.columnCount()];
      for (int i = 0; i < columns.length; i++) {
        amounts[columns[i]] = vertex.get().amounts()[i];
      }
      WeightedRows weighted = new WeightedRows(matrix, vertex.get().weights(), amounts);
      if (!addOverloaded(weighted, vertex.get().weights())) {
        return Optional.of(weighted);
      }
    }
  }

  private Simplex.Program program(int[] columns, double[] demands) {
    BitSet basis = new BitSet();
    if (!basicColumns.isEmpty()) {
      for (int i = 0; i < columns.length; i++) {
        basis.set(i, basicColumns.get(columns[i]));
      }
      slackRows.stream().forEach(row -> basis.set(columns.length + row));
    }
    return new Simplex.Program(
        matrix.restrictedTo(columns), demands, basis, Tuning.PIVOTS_PER_ROW * demands.length);
  }

  private void keepBasis(int[] columns, BitSet basis) {
    basicColumns.clear();
    slackRows.clear();
    for (int i = basis.nextSetBit(0); i >= 0; i = basis.nextSetBit(i + 1)) {
      if (i < columns.length) {
        basicColumns.set(columns[i]);
      } else {
        slackRows.set(i - columns.length);
      }
    }
  }

  /** Adds the most loaded column of each weighted row. Returns whether any was new. */
  private boolean addOverloaded(WeightedRows weighted, int[] weights) {
    boolean isAnyNew = false;
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] > 0) {
        int column = heaviestOf(row, weighted::load);
        if (weighted.load(column) > Simplex.ONE + SLACK && !working.get(column)) {
          working.set(column);
          isAnyNew = true;
        }
      }
    }
    return isAnyNew;
  }
}
