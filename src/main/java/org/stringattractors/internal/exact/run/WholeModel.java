package org.stringattractors.internal.exact.run;

import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.index.PositionSet;

/** Solves all rows at once, with no rounds and no rules. */
final class WholeModel {
  private WholeModel() {}

  static void solve(
      Kernel whole, PositionSet included, KernelSolver kernels, BestKnown best, Journal journal) {
    journal.beginRound();
    journal.enter(Phase.COMPONENTS);
    KernelSolution solution =
        kernels.startUnfolded(whole, best.ownAttractor().orElse(included)::contains);
    best.follow(solution);
    journal.noteModel(solution);
    Runnable offerCover = () -> best.offer(included.with(solution.cover()));
    offerCover.run();
    try {
      if (!(best.acceptsGap() && best.isSettled())) {
        kernels.finish(
            solution,
            () -> {
              offerCover.run();
              return best.isSettled();
            });
      }
    } finally {
      offerCover.run();
      journal.count(solution.work());
    }
    int rows = whole.components().stream().mapToInt(part -> part.rowIds().length).sum();
    journal.endRound(best, rows + whole.forcingRows().length, solution);
  }
}
