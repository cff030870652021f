package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;

/**
 * Approximates the linear relaxation of set cover by primal-dual hybrid gradient, with the step
 * sizes of Pock and Chambolle (2011) and the reflected Halpern restarts of Lu and Yang (2024). A
 * step is two passes over the matrix. Nothing rests on its accuracy: {@link Packing} makes the
 * bound.
 */
public final class LinearRelaxation {
  private static final int FIRST_EPOCH = 12;
  private static final int LONGEST_EPOCH = 600;

  /** A thread is started for each step, which fewer entries than this do not repay. */
  private static final int ENTRIES_PER_PART = 250_000;

  private final Matrix matrix;

  /** The latest fractional cover. */
  public final double[] primal;

  /** The latest row weights. */
  public final double[] dual;

  private double balance;
  private int epochLength = FIRST_EPOCH;

  public LinearRelaxation(Matrix matrix) {
    this(matrix, new double[matrix.columnCount()], new double[matrix.rowCount()], 1);
  }

  private LinearRelaxation(Matrix matrix, double[] primal, double[] dual, double balance) {
    this.matrix = matrix;
    this.primal = primal;
    this.dual = dual;
    this.balance = balance;
  }

  /** Returns the relaxation of a part of this matrix, starting from the values reached here. */
  public LinearRelaxation restrictedTo(Submatrix part) {
    return new LinearRelaxation(
        part.matrix(), pick(primal, part.columnIds()), pick(dual, part.rowIds()), balance);
  }

  private static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indices[i]];
    }
    return picked;
  }

  /** Runs from one restart to the next, each time for longer. */
  public void runEpoch(Budget budget) {
    runEpoch(budget, Workers.SERIAL);
  }

  /** Does the same on several threads, with the same result. */
  public void runEpoch(Budget budget, Workers workers) {
    Iterate columns = new Iterate(primal, matrix.columns, 1 / balance);
    Iterate rows = new Iterate(dual, matrix.rows, balance);
    for (int step = 0; step < epochLength && !budget.isStopped(); step++) {
      double pull = 1.0 / (step + 2);
      columns.step(rows.current, 1, pull, workers);
      rows.step(columns.reflected, -1, pull, workers);
      budget.spend(matrix.entryCount() + 2L * (primal.length + dual.length));
    }
    double primalMove = columns.distanceMoved();
    double dualMove = rows.distanceMoved();
    if (primalMove > 1e-9 && dualMove > 1e-9) {
      balance = Math.max(0.01, Math.min(100, Math.sqrt(balance * dualMove / primalMove)));
    }
    epochLength = Math.min(LONGEST_EPOCH, epochLength + epochLength / 3);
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
    double[] filled = primal.clone();
    Adjacency rows = matrix.rows;
    for (int row = 0; row < rows.count(); row++) {
      double covered = 0;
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

  /** The primal or the dual half of the iteration during one epoch. */
  private static final class Iterate {
    final double[] projected;
    final double[] anchor;
    final double[] current;
    final double[] reflected;
    final double[] stepSize;
    final Adjacency lists;

    Iterate(double[] projected, Adjacency lists, double scale) {
      this.projected = projected;
      this.lists = lists;
      anchor = projected.clone();
      current = projected.clone();
      reflected = new double[projected.length];
      stepSize = new double[projected.length];
      for (int line = 0; line < stepSize.length; line++) {
        stepSize[line] = scale / Math.max(1, lists.size(line));
      }
    }

    void step(double[] across, double sign, double pull, Workers workers) {
      long lines = current.length;
      int parts = lists.start[current.length] / ENTRIES_PER_PART + 1;
      if (parts == 1) {
        step(across, sign, pull, 0, current.length);
        return;
      }
      workers.forEach(
          parts,
          i ->
              step(across, sign, pull, (int) (lines * i / parts), (int) (lines * (i + 1) / parts)));
    }

    private void step(double[] across, double sign, double pull, int from, int to) {
      int[] start = lists.start;
      int[] items = lists.items;
      for (int line = from, i = start[from]; line < to; line++) {
        double excess = -1;
        for (int end = start[line + 1]; i < end; i++) {
          excess += across[items[i]];
        }
        double moved = current[line] + sign * stepSize[line] * excess;
        double next = 0.5 * (moved + Math.abs(moved));
        double mirror = 2 * next - current[line];
        projected[line] = next;
        reflected[line] = mirror;
        current[line] = mirror + pull * (anchor[line] - mirror);
      }
    }

    double distanceMoved() {
      double sum = 0;
      for (int line = 0; line < anchor.length; line++) {
        double move = projected[line] - anchor[line];
        sum += move * move * lists.size(line);
      }
      return Math.sqrt(sum);
    }
  }
}
