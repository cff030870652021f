package org.stringattractors.internal.backend.sat4j;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;

/**
 * The time that a core-guided search takes varies a thousandfold with its first cores, so a search
 * that stalls starts afresh from others, with a larger budget. Each thread has its own series of
 * searches, and all share the best cover and bound.
 */
final class Portfolio {
  private static final long FIRST_CONFLICTS = 2000;
  private static final double GROWTH = 1.5;

  private final Matrix matrix;
  private final BackendContext context;
  private volatile int[] cover;
  private volatile int lowerBound;
  private volatile boolean isOver;

  Portfolio(Matrix matrix, BackendContext context, int[] start) {
    this.matrix = matrix;
    this.context = context;
    cover = start;
  }

  BackendResult run() {
    // The searches watch the context, and hand in what they have.
    Workers lanes = new Workers(context.threads());
    Cancellation.runUnder(() -> false, () -> lanes.forEach(context.threads(), this::runLane));
    return BackendResult.feasible(cover, lowerBound);
  }

  private void runLane(int lane) {
    try {
      search(lane);
    } finally {
      isOver = true;
    }
  }

  private boolean shouldEnd() {
    return isOver || lowerBound >= cover.length || context.shouldStop();
  }

  private void search(int lane) {
    int[] rows = IntSets.range(matrix.rowCount());
    Random random = new Random(context.seed() + lane);
    if (lane == 0) {
      // Short rows first give the best bound to start from.
      IntArrays.stableSort(rows, (a, b) -> Integer.compare(matrix.rowSize(a), matrix.rowSize(b)));
    } else {
      IntArrays.shuffle(rows, random);
    }
    for (double conflicts = (double) FIRST_CONFLICTS + rows.length;
        !shouldEnd();
        conflicts *= GROWTH) {
      Formula formula = new Formula(context.settings(), (long) conflicts, this::shouldEnd);
      share(new CoreGuidedSearch(matrix, formula, cover).run(rows));
      IntArrays.shuffle(rows, random);
    }
  }

  private synchronized void share(BackendResult result) {
    cover = result.cover().filter(found -> found.length < cover.length).orElse(cover);
    lowerBound = Math.max(lowerBound, result.lowerBound());
  }
}
