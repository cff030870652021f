package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.simplex.Basis;
import org.stringattractors.internal.cover.simplex.DualSimplex;
import org.stringattractors.internal.cover.simplex.DualSimplex.Decision;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Chooses the column to branch on, by how much its two decisions have raised the relaxation before.
 * One that has seldom been decided is tried out (Achterberg, Koch and Martin, 2005).
 */
final class Pseudocosts {

  /** Added to each gain, so that the other side still counts where one gains nothing. */
  private static final double LEAST_GAIN = 1e-3;

  private final DualSimplex simplex;
  private final Matrix matrix;

  // For each column two entries, banned and taken; then two for all columns together.
  private final double[] gains;
  private final int[] trials;

  Pseudocosts(DualSimplex simplex, Matrix matrix) {
    this.simplex = simplex;
    this.matrix = matrix;
    gains = new double[2 * matrix.columnCount() + 2];
    trials = new int[gains.length];
  }

  /** Decides a column at a saved basis, and pivots. Returns the gain, and leaves it decided. */
  double tryOut(
      int column, Decision decision, Basis basis, double limit, int pivots, Budget budget) {
    simplex.resume(basis, budget);
    int side = decision == Decision.TAKEN ? 1 : 0;
    double distance = Math.abs(side - simplex.amountOf(column));
    double before = simplex.objective();
    simplex.decide(column, decision);
    simplex.solve(limit, pivots, budget);
    double gain = Math.max(0, simplex.objective() - before);
    for (int at : new int[] {2 * column + side, gains.length - 2 + side}) {
      gains[at] += gain / distance;
      trials[at]++;
    }
    return gain;
  }

  /** Takes the basis that the simplex method is at, and some columns that are fractional there. */
  int choose(int[] columns, Basis basis, double limit, Budget budget) {
    double room = limit - simplex.objective();
    double[] scores = new double[columns.length];
    Arrays.setAll(scores, i -> expectedScore(columns[i]));
    int[] order = IntSets.range(columns.length);
    IntArrays.quickSort(order, (a, b) -> Double.compare(scores[b], scores[a]));
    int best = order[0];
    for (int rank = 0, idle = 0; rank < order.length && idle < Tuning.IDLE_CANDIDATES; rank++) {
      int i = order[rank];
      int column = columns[i];
      if (trials[2 * column + 1] < Tuning.TRIALS_TO_RELY_ON) {
        double down =
            tryOut(column, Decision.BANNED, basis, limit, Tuning.PIVOTS_PER_TRIAL, budget);
        double up = tryOut(column, Decision.TAKEN, basis, limit, Tuning.PIVOTS_PER_TRIAL, budget);
        simplex.decide(column, Decision.OPEN);
        if (Math.max(down, up) > room) {
          return column;
        }
        scores[i] = score(down, up);
      }
      idle = scores[i] > scores[best] ? 0 : idle + 1;
      best = idle == 0 ? i : best;
    }
    return columns[best];
  }

  private double expectedScore(int column) {
    double amount = simplex.amountOf(column);
    // Of those that were never decided, the longer ones come first.
    double bonus = trials[2 * column] == 0 ? 1 + 0.01 * matrix.columnSize(column) : 1;
    return bonus * score(amount * meanGain(column, 0), (1 - amount) * meanGain(column, 1));
  }

  private double meanGain(int column, int side) {
    int at = trials[2 * column + side] > 0 ? 2 * column + side : gains.length - 2 + side;
    return trials[at] == 0 ? 1 : gains[at] / trials[at];
  }

  private static double score(double down, double up) {
    return (down + LEAST_GAIN) * (up + LEAST_GAIN);
  }
}
