package org.stringattractors.internal.backend.enumerate;

import org.stringattractors.internal.backend.OwnBackend;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.enumerate.MinimalSearch;
import org.stringattractors.internal.reduction.covers.ColumnClasses;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/**
 * Finds a minimum among the minimal covers of the candidates, one column from each class of equal
 * ones (Kempa, Policriti, Prezza and Rotenberg, 2018, Theorem 3.12). For a fixed alphabet and k
 * their number does not depend on the text's length, so the time is linear in it.
 */
public final class EnumerateBackend extends OwnBackend {
  public EnumerateBackend() {
    super("enumerate", "search through the minimal attractors, for small alphabets and k");
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    ColumnClasses classes = ColumnClasses.of(instance);
    MinimalSearch search = new MinimalSearch(classes.matrix());
    int[] firstMembers = classes.firstMembers();
    int lowerBound = search.columnsStillNeeded();
    int[][] best = {startOf(Matrix.of(instance), context)};
    boolean hasEnded =
        Cancellation.runUntil(
            context::shouldStop,
            () -> {
              search.limitSize(best[0].length - 1);
              while (best[0].length > lowerBound && search.advance()) {
                best[0] = IntSets.lookUp(firstMembers, search.cover());
                search.limitSize(best[0].length - 1);
              }
            });
    return BackendResult.feasible(best[0], hasEnded ? best[0].length : lowerBound);
  }
}
