package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;

/**
 * Integer row weights whose sum in each column is at most {@link #SCALE}. Their total bounds every
 * cover from below, whatever rounding went into the numbers they were made from.
 */
public final class Packing {
  private static final int SCALE = Simplex.ONE;

  private final Matrix matrix;
  private final int[] weights;
  private final long[] loads;
  private long total;

  private Packing(Matrix matrix) {
    this.matrix = matrix;
    weights = new int[matrix.rowCount()];
    loads = new long[matrix.columnCount()];
  }

  /** Returns a packing of disjoint rows, chosen greedily from the short ones up. */
  public static Packing ofDisjointRows(Matrix matrix) {
    long[] bySize = new long[matrix.rowCount()];
    for (int row = 0; row < bySize.length; row++) {
      bySize[row] = (long) matrix.rowSize(row) << 32 | row;
    }
    Arrays.sort(bySize);
    Packing packing = new Packing(matrix);
    for (long entry : bySize) {
      packing.raise((int) entry);
    }
    return packing;
  }

  /** Returns a packing near approximate dual values. */
  public static Packing near(Matrix matrix, float[] duals) {
    Packing packing = new Packing(matrix);
    for (int row = 0; row < duals.length; row++) {
      packing.add(row, (int) (Math.max(0, Math.min(1, duals[row])) * SCALE + 0.5));
    }
    for (int column = 0; column < matrix.columnCount(); column++) {
      packing.relieve(column);
    }
    for (int row = 0; row < duals.length; row++) {
      packing.raise(row);
    }
    return packing;
  }

  private void add(int row, int amount) {
    if (amount == 0) {
      return;
    }
    weights[row] += amount;
    total += amount;
    Adjacency rows = matrix.rows;
    for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
      loads[rows.items[i]] += amount;
    }
  }

  /** Scales down the rows of an overloaded column. */
  private void relieve(int column) {
    long load = loads[column];
    if (load <= SCALE) {
      return;
    }
    Adjacency columns = matrix.columns;
    for (int i = columns.start[column]; i < columns.start[column + 1]; i++) {
      int row = columns.items[i];
      add(row, (int) ((long) weights[row] * SCALE / load) - weights[row]);
    }
  }

  /** Gives a row all the room that its columns have left. */
  private void raise(int row) {
    long fullest = 0;
    Adjacency rows = matrix.rows;
    for (int i = rows.start[row]; i < rows.start[row + 1] && fullest < SCALE; i++) {
      fullest = Math.max(fullest, loads[rows.items[i]]);
    }
    add(row, (int) (SCALE - fullest));
  }

  /** Returns the bound before it is rounded up. */
  public double value() {
    return (double) total / SCALE;
  }

  public int bound() {
    return (int) ((total + SCALE - 1) / SCALE);
  }

  /** Returns the bound on covers that hold a given column. */
  public int boundWith(int column) {
    return (int) ((total - loads[column] + 2L * SCALE - 1) / SCALE);
  }

  /** Returns the proof in which each connected set of weighted rows is rounded up alone. */
  public Proof groupedProof() {
    return new WeightedRows(matrix, weights, new int[0]).proof();
  }

  /** Returns the weights as a proof about rows with these numbers. */
  public Proof.Weights proof(int[] rowIds) {
    IntArrayList rows = new IntArrayList();
    IntArrayList amounts = new IntArrayList();
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] > 0) {
        rows.add(rowIds[row]);
        amounts.add(weights[row]);
      }
    }
    return new Proof.Weights(rows.toIntArray(), amounts.toIntArray(), SCALE);
  }
}
