package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;

/** The relaxation of a matrix, by {@link PrimalDual}. {@link Packing} makes a bound of it. */
public final class LinearRelaxation {
  /** The latest fractional cover. */
  public final float[] primal;

  /** The latest row weights. */
  public final float[] dual;

  private final Matrix matrix;
  private final PrimalDual method;

  public LinearRelaxation(Matrix matrix) {
    this(matrix, new float[matrix.columnCount()], new float[matrix.rowCount()], 1);
  }

  private LinearRelaxation(Matrix matrix, float[] primal, float[] dual, float balance) {
    this.matrix = matrix;
    this.primal = primal;
    this.dual = dual;
    method = new PrimalDual(new MatrixProducts(matrix), primal, dual, balance);
  }

  /** Returns the relaxation of a part of this matrix, starting from the values reached here. */
  public LinearRelaxation restrictedTo(Submatrix part) {
    return new LinearRelaxation(
        part.matrix(), pick(primal, part.columnIds()), pick(dual, part.rowIds()), method.balance());
  }

  private static float[] pick(float[] values, int[] indices) {
    float[] picked = new float[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indices[i]];
    }
    return picked;
  }

  /** Runs an epoch, whatever is left of the budget. The result does not depend on the threads. */
  public void runEpoch(Budget budget, Workers workers) {
    do {
      budget.spend(matrix.entryCount() + 2L * (primal.length + dual.length));
    } while (!method.step(workers));
  }

  /** Returns the columns whose fractional value is above a threshold. */
  public int[] columnsAbove(double threshold) {
    IntArrayList columns = new IntArrayList();
    for (int column = 0; column < primal.length; column++) {
      if (primal[column] > threshold) {
        columns.add(column);
      }
    }
    return columns.toIntArray();
  }

  /** Returns the size of the fractional cover once its gaps are filled: no packing exceeds it. */
  public double ceiling() {
    float[] filled = primal.clone();
    Adjacency rows = matrix.rows;
    for (int row = 0; row < rows.count(); row++) {
      float covered = 0;
      int largest = rows.items[rows.start[row]];
      for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
        covered += filled[rows.items[i]];
        if (filled[rows.items[i]] > filled[largest]) {
          largest = rows.items[i];
        }
      }
      filled[largest] += Math.max(0, 1 - covered);
    }
    double size = 0;
    for (double value : filled) {
      size += value;
    }
    return size;
  }
}
