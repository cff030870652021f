package org.stringattractors.internal.backend.bnb;

import org.stringattractors.internal.backend.OwnBackend;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Stop;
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
    CoverSearch search = new CoverSearch(matrix, context.seed());
    search.offerCover(startOf(matrix, context));
    search.advanceTo(
        Integer.MAX_VALUE, null, new Workers(context.threads()), Stop.when(context::shouldStop));
    CoverSearch.State best = search.state();
    return BackendResult.feasible(best.cover(), best.lowerBound());
  }
}
