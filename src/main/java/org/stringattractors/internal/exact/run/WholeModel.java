package org.stringattractors.internal.exact.run;

import java.util.function.IntPredicate;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.rounds.Instance;
import org.stringattractors.internal.index.PositionSet;

/** Solves all rows at once, with no rounds. */
final class WholeModel {
  private WholeModel() {}

  static void solve(
      Kernel whole, Instance instance, KernelSolver kernels, BestKnown best, Journal journal) {
    PositionSet included = instance.covers().included();
    journal.beginRound();
    journal.enter(Phase.COMPONENTS);
    IntPredicate previous = best.ownAttractor().orElse(included)::contains;
    KernelSolution solution =
        instance.foldsWhole()
            ? kernels.start(whole, previous, true)
            : kernels.startUnfolded(whole, previous);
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
