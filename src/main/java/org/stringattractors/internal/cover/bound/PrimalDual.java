package org.stringattractors.internal.cover.bound;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Approximates the linear relaxation of set cover by primal-dual hybrid gradient, with the step
 * sizes of Pock and Chambolle (2011) and the reflected Halpern restarts of Lu and Yang (2024). An
 * epoch runs from one restart to the next. No bound rests on its accuracy.
 */
public final class PrimalDual {

  /** The latest fractional cover. */
  public final float[] primal;

  /** The latest row weights. */
  public final float[] dual;

  private final Products matrix;

  /** By how much the dual's steps are longer than the primal's. */
  private float balance;

  private int epochLength = Tuning.FIRST_EPOCH;
  private int step;

  // Held only during an epoch, since a search keeps many relaxations.
  private @Nullable Half columns;
  private @Nullable Half rows;

  /** Takes over the values to start from. */
  public PrimalDual(Products matrix, float[] primal, float[] dual, float balance) {
    this.matrix = matrix;
    this.primal = primal;
    this.dual = dual;
    this.balance = balance;
  }

  float balance() {
    return balance;
  }

  /** Takes one step, which is two products. Returns whether that has ended an epoch. */
  public boolean step(Workers workers) {
    if (columns == null || rows == null) {
      columns = new Half(primal, matrix.columnSizes());
      rows = new Half(dual, matrix.rowSizes());
    }
    float pull = 1f / (step + 2);
    matrix.sumInColumns(rows.current, columns.sums, workers);
    columns.step(1 / balance, pull);
    matrix.sumInRows(columns.sums, rows.sums, workers);
    rows.step(-balance, pull);
    if (++step < epochLength) {
      return false;
    }
    restart(columns.distanceMoved(), rows.distanceMoved());
    return true;
  }

  private void restart(double primalMove, double dualMove) {
    if (primalMove > 1e-5 && dualMove > 1e-5) {
      balance = (float) Math.max(0.01, Math.min(1000, Math.sqrt(balance * dualMove / primalMove)));
    }
    epochLength = Math.min(Tuning.LONGEST_EPOCH, epochLength + epochLength / 3);
    step = 0;
    columns = null;
    rows = null;
  }

  /** The primal or the dual half of the iteration. */
  private static final class Half {
    final float[] projected;
    final float[] anchor;
    final float[] current;
    final float[] stepSize;

    /** Before a step the product with the other half, and after it the reflected point. */
    final float[] sums;

    Half(float[] projected, float[] sizes) {
      this.projected = projected;
      anchor = projected.clone();
      current = projected.clone();
      sums = new float[projected.length];
      stepSize = sizes;
      for (int line = 0; line < sizes.length; line++) {
        stepSize[line] = 1 / Math.max(1, sizes[line]);
      }
    }

    void step(float scale, float pull) {
      for (int line = 0; line < current.length; line++) {
        float moved = current[line] + scale * stepSize[line] * (sums[line] - 1);
        float next = 0.5f * (moved + Math.abs(moved));
        float mirror = 2 * next - current[line];
        projected[line] = next;
        sums[line] = mirror;
        current[line] = mirror + pull * (anchor[line] - mirror);
      }
    }

    double distanceMoved() {
      double sum = 0;
      for (int line = 0; line < anchor.length; line++) {
        double move = projected[line] - anchor[line];
        sum += move * move / stepSize[line];
      }
      return Math.sqrt(sum);
    }
  }
}
