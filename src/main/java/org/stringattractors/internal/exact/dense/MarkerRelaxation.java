package org.stringattractors.internal.exact.dense;

import java.util.Arrays;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.support.Budget;

/**
 * A lower bound from the linear relaxation of the {@link InnerRows}. The method is that of {@link
 * LinearRelaxation}, and again nothing rests on its accuracy.
 */
public final class MarkerRelaxation {
  private static final int FIRST_EPOCH = 20;
  private static final int LONGEST_EPOCH = 600;

  /** Makes a stage take about as long here as in the search beside it. */
  private static final int POSITIONS_PER_WORK = 10;

  private final InnerRows inner;
  private final Half columns;
  private final Half rows;
  private float balance = 1;
  private int epochLength = FIRST_EPOCH;
  private int step;
  private Proof.Weights best = new Proof.Weights(new int[0], new int[0], 1);

  public MarkerRelaxation(DenseGraph graph) {
    int length = graph.index.length();
    inner = new InnerRows(graph);
    int count = inner.ids.length;
    columns = new Half(length, 1);
    rows = new Half(count + 1, -1);
    Arrays.fill(rows.sums, 0, count, 1);
    inner.sumAtPositions(rows.sums, columns.stepSize);
    for (int position = 0; position < length; position++) {
      columns.stepSize[position] =
          graph.isAllowed(position) ? 1 / Math.max(1, columns.stepSize[position]) : 0;
    }
    for (int i = 0; i < count; i++) {
      int row = inner.ids[i];
      rows.stepSize[i] = 1 / ((float) graph.rows.occurrences(row) * graph.rows.length(row));
      rows.projected[i] = 1f / graph.rows.length(row);
    }
    keepIfBetter();
  }

  /** Returns the best bound so far, with its proof. */
  public Proof.Weights best() {
    return best;
  }

  public void run(Budget budget) {
    while (!budget.isSpent()) {
      if (step == 0) {
        columns.restart();
        rows.restart();
      }
      float pull = 1f / (step + 2);
      inner.sumAtPositions(rows.current, columns.sums);
      columns.step(1 / balance, pull);
      inner.sumInRows(columns.sums, rows.sums);
      rows.step(balance, pull);
      budget.spend(columns.sums.length / POSITIONS_PER_WORK + 1);
      if (++step == epochLength) {
        endEpoch();
      }
    }
  }

  private void endEpoch() {
    double primalMove = columns.distanceMoved();
    double dualMove = rows.distanceMoved();
    if (primalMove > 1e-9 && dualMove > 1e-9) {
      balance = (float) Math.max(0.01, Math.min(1000, Math.sqrt(balance * dualMove / primalMove)));
    }
    step = 0;
    epochLength = Math.min(LONGEST_EPOCH, epochLength + epochLength / 3);
    keepIfBetter();
  }

  private void keepIfBetter() {
    Proof.Weights found = inner.weightsNear(rows.projected, columns.sums);

    if (found.bound() > best.bound()) {
      best = found;
    }
  }

  /** The primal or the dual half of the iteration. */
  private static final class Half {
    final float[] projected;
    final float[] anchor;
    final float[] current;
    final float[] stepSize;

    /** Before a step the product with the other half, and after it the reflected point. */
    final float[] sums;

    final float sign;

    Half(int size, float sign) {
      this.sign = sign;
      projected = new float[size];
      anchor = new float[size];
      current = new float[size];
      stepSize = new float[size];
      sums = new float[size];
    }

    void restart() {
      System.arraycopy(projected, 0, anchor, 0, anchor.length);
      System.arraycopy(projected, 0, current, 0, anchor.length);
    }

    void step(float scale, float pull) {
      float signed = sign * scale;
      for (int i = 0; i < current.length; i++) {
        float moved = current[i] + signed * stepSize[i] * (sums[i] - 1);
        float next = 0.5f * (moved + Math.abs(moved));
        float mirror = 2 * next - current[i];
        projected[i] = next;
        sums[i] = mirror;
        current[i] = mirror + pull * (anchor[i] - mirror);
      }
    }

    double distanceMoved() {
      double sum = 0;
      for (int i = 0; i < anchor.length; i++) {
        double move = projected[i] - anchor[i];
        sum += stepSize[i] == 0 ? 0 : move * move / stepSize[i];
      }
      return Math.sqrt(sum);
    }
  }
}
