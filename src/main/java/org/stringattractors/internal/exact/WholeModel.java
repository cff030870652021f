package org.stringattractors.internal.exact;

import java.util.List;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.exact.engine.KernelSolution;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.exact.repair.Repair;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/** Solves all rows at once, with no lazy rows and no kernel. */
final class WholeModel {
  private WholeModel() {}

  static void solve(
      TextCovers covers, KernelSolver rounds, BestKnown ledger, Workers workers, Stop stop) {
    TextIndex index = covers.rows().index();
    int[] included = index.problem().included();
    ledger.enter("model");
    Submatrix model = covers.wholeModel(MissedRows.of(covers.rows(), included, workers));
    KernelSolution round = rounds.startUnreduced(included, model, index.positionSet(included));
    ledger.begin(round);
    ledger.enter("search");
    ledger.offer(index.positionSet(round.positions()));
    int effort = 1;
    do {
      rounds.improve(effort++);
      ledger.offer(index.positionSet(round.positions()));
    } while (!ledger.isSettled() && !stop.isDue() && !rounds.areExhaustive());
  }

  /** For k = 1, where the rows are the symbols and share no position. */
  static void solveSymbols(TextCovers covers, BestKnown ledger, Workers workers) {
    TextIndex index = covers.rows().index();
    int[] included = index.problem().included();
    int[] missed = MissedRows.of(covers.rows(), included, workers);
    Kernel kernel = new Kernel(Repair.of(covers, missed), missed, List.of());
    KernelSolution round = new KernelSolution(included, kernel, Folding.none(kernel), List.of());
    ledger.begin(round);
    ledger.offer(index.positionSet(round.positions()));
  }
}
