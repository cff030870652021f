package org.stringattractors.internal.backend.bnb;

import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Version;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/** Our own branch and bound, for callers that hold a bare set-cover instance. */
public final class BnbBackend implements Backend {
  @Override
  public String name() {
    return "bnb";
  }

  @Override
  public String description() {
    return "branch and bound with local search, in pure Java";
  }

  @Override
  public String version() {
    return Version.current();
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    CoverSearch.State best =
        new CoverSearch(Matrix.of(instance), context.seed()).finish(Stop.when(context::shouldStop));
    return BackendResult.feasible(best.cover(), best.lowerBound());
  }
}
