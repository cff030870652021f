package org.stringattractors.internal.backend.bnb;

import java.util.Optional;
import org.stringattractors.internal.backend.KnownCover;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Version;
import org.stringattractors.internal.support.Workers;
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
  public Optional<String> whySettingRefused(String key, String value) {
    return Backends.NO_SETTINGS;
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    Matrix matrix = Matrix.of(instance);
    CoverSearch search = new CoverSearch(matrix, context.seed());
    search.offerCover(KnownCover.of(matrix, context));
    search.advanceTo(
        Integer.MAX_VALUE, null, new Workers(context.threads()), Stop.when(context::shouldStop));
    CoverSearch.State best = search.state();
    return BackendResult.feasible(best.cover(), best.lowerBound());
  }
}
