package org.stringattractors.internal.backend.bnb;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.stringattractors.internal.backend.OwnBackend;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.search.Means;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.cover.solve.OwnEngine;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/** Our own branch and bound, for callers that hold a bare set-cover instance. */
public final class BnbBackend extends OwnBackend {
  public BnbBackend() {
    super("bnb", "branch and bound with local search, in pure Java");
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    Matrix matrix = Matrix.of(instance);
    int[] start = startOf(matrix, context);
    Workers workers = new Workers(context.threads());
    KernelSolver solver = new KernelSolver(new OwnEngine(Means.OWN), context.seed(), workers);
    KernelSolution[] found = {KernelSolution.NONE};
    Cancellation.runUntil(
        context::shouldStop,
        () -> {
          IntOpenHashSet isInStart = new IntOpenHashSet(start);
          found[0] = solver.start(Kernel.of(matrix, workers), isInStart::contains, true);
          solver.finish(found[0], () -> false);
        });
    int[] cover = found[0].cover();
    boolean isBetter = cover.length < start.length && matrix.isCoveredBy(cover);
    return BackendResult.feasible(isBetter ? cover : start, found[0].lowerBound());
  }
}
