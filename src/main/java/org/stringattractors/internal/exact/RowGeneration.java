package org.stringattractors.internal.exact;

import java.util.BitSet;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.IntervalModel;
import org.stringattractors.internal.support.Stop;

/**
 * The loop that keeps most rows inactive: it works on the active ones, and activates those that the
 * result misses. The steps are numbered as in the manual's page on the architecture.
 */
public final class RowGeneration {
  private RowGeneration() {}

  /** What the rows are generated for. Its methods are called in this order, round after round. */
  public interface Goal {
    /**
     * Returns rows that are not yet active: the first ones, and later some that were missed. It may
     * also activate rows itself.
     */
    int[] rowsToActivate(BitSet active);

    /** Returns the rows that this round works on. */
    IntervalModel rowsToSolve(BitSet active);

    /** Takes the kernel of those rows, and returns positions made from it. It may activate them. */
    PositionSet solve(Kernel kernel, BitSet active);

    /** Looks for the rows that those positions miss. */
    void findMissedRows(PositionSet positions, BitSet active);

    boolean isReached();
  }

  /** Runs rounds until the goal is reached or the stop is due. */
  public static void run(Goal goal, Stop stop) {
    BitSet active = new BitSet();
    do {
      // 1. Activate rows.
      for (int row : goal.rowsToActivate(active)) {
        active.set(row);
      }
      // 2. Choose what to solve again.
      IntervalModel rows = goal.rowsToSolve(active);
      // 3. Shrink it.
      Kernel kernel = rows.kernel(stop);
      // 4. Solve the components, and 5. keep what is better than before.
      PositionSet positions = goal.solve(kernel, active);
      if (stop.isDue()) {
        return;
      }
      // 6. Look for missed rows.
      goal.findMissedRows(positions, active);
    } while (!goal.isReached() && !stop.isDue());
  }
}
