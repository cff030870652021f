package org.stringattractors.internal.cover.simplex;

import java.util.Arrays;

/**
 * The inverse of a basis, as a product of matrices that each differ from the identity in one
 * column. New ones are only appended, so an earlier basis is had back by cutting the list short.
 */
final class Etas {
  /** A smaller number is rounding. */
  static final double TINY = 1e-11;

  private int count;
  private int[] pivotRows = new int[64];
  private double[] inversePivots = new double[64];
  private int[] starts = new int[65];
  private int[] rows = new int[1024];
  private double[] values = new double[1024];
  private int entries;

  int count() {
    return count;
  }

  int entries() {
    return entries;
  }

  void cutTo(int earlierCount) {
    count = earlierCount;
    entries = starts[count];
  }

  /** Adds an entry to the column that the next {@link #close} ends. */
  void add(int row, double value) {
    if (entries == rows.length) {
      rows = Arrays.copyOf(rows, 2 * entries);
      values = Arrays.copyOf(values, 2 * entries);
    }
    rows[entries] = row;
    values[entries++] = value;
  }

  void close(int pivotRow, double pivot) {
    if (count == pivotRows.length) {
      pivotRows = Arrays.copyOf(pivotRows, 2 * count);
      inversePivots = Arrays.copyOf(inversePivots, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    pivotRows[count] = pivotRow;
    inversePivots[count] = 1 / pivot;
    starts[++count] = entries;
  }

  /** Multiplies a column by the inverse, in place. */
  void solveColumn(double[] column) {
    int[] at = rows;
    double[] by = values;
    for (int eta = 0; eta < count; eta++) {
      double value = column[pivotRows[eta]];
      if (Math.abs(value) > TINY) {
        value *= inversePivots[eta];
        column[pivotRows[eta]] = value;
        for (int i = starts[eta], end = starts[eta + 1]; i < end; i++) {
          column[at[i]] -= value * by[i];
        }
      }
    }
  }

  /** Does the same for a row. */
  void solveRow(double[] row) {
    int[] at = rows;
    double[] by = values;
    for (int eta = count - 1; eta >= 0; eta--) {
      double value = row[pivotRows[eta]];
      for (int i = starts[eta], end = starts[eta + 1]; i < end; i++) {
        value -= row[at[i]] * by[i];
      }
      row[pivotRows[eta]] = value * inversePivots[eta];
    }
  }
}
