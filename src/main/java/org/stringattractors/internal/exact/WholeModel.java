package org.stringattractors.internal.exact;

import java.util.List;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.exact.repair.Repair;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;

/** Solves all rows at once, with no lazy rows and no kernel. */
final class WholeModel {
  private WholeModel() {}

  static void solve(
      LazyModel model, ModelKind kind, KernelSolver kernels, BestKnown best, Stop stop) {
    best.enter("model");
    Submatrix whole = model.whole(kind);
    PositionSet included = model.included();
    KernelSolution solution = kernels.startUnreduced(whole, best.ownAttractor().orElse(included));
    best.beginRound();
    best.follow(solution);
    best.enter("search");
    best.offer(included.with(solution.cover()));
    int effort = 1;
    do {
      kernels.improve(solution, effort++);
      best.offer(included.with(solution.cover()));
    } while (!best.isSettled() && !stop.isDue() && !kernels.isExhaustive());
    best.endRound(whole.rowIds().length, solution, stop.elapsed());
  }

  /** For k = 1, where the rows are the symbols and share no position. */
  static void solveSymbols(TextCovers covers, BestKnown best, Workers workers, Stop stop) {
    TextIndex index = covers.rows().index();
    int[] included = index.problem().included();
    int[] missed = MissedRows.of(covers.rows(), included, workers);
    Kernel kernel = new Kernel(Repair.of(covers, missed), missed, List.of());
    KernelSolution solution = new KernelSolution(Folding.none(kernel), List.of());
    best.beginRound();
    best.follow(solution);
    best.offer(index.positionSet(included).with(solution.cover()));
    best.endRound(missed.length, solution, stop.elapsed());
  }
}
