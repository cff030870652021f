package org.stringattractors.internal.backend.sat4j;

import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.sat.CoreGuidedSearch;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;

/**
 * A core-guided search on each thread, from other first cores. All share the best cover and bound.
 */
final class Portfolio {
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
    // The searches watch the context, and hand in what they find at once.
    Workers lanes = new Workers(context.threads());
    Cancellation.runUnder(() -> false, () -> lanes.forEach(context.threads(), this::runLane));
    return BackendResult.feasible(cover, lowerBound);
  }

  private void runLane(int lane) {
    try {
      Cancellation.runUntil(this::shouldEnd, () -> search(lane));
    } finally {
      isOver = true;
    }
  }

  private boolean shouldEnd() {
    return isOver || lowerBound >= cover.length || context.shouldStop();
  }

  private void search(int lane) {
    CoreGuidedSearch cores =
        new CoreGuidedSearch(
            matrix, () -> new Sat4jFormula(context.settings()), context.seed() + lane);
    Budget unlimited = new Budget(Long.MAX_VALUE);
    for (raise(cores.lowerBound()); !shouldEnd(); raise(cores.lowerBound())) {
      cores.step(unlimited, chosen -> offer(Greedy.complete(matrix, chosen)));
    }
  }

  private synchronized void offer(int[] found) {
    cover = found.length < cover.length ? found : cover;
  }

  private synchronized void raise(int bound) {
    lowerBound = Math.max(lowerBound, bound);
  }
}
