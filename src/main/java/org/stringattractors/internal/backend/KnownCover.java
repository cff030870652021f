package org.stringattractors.internal.backend;

import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendContext;

/** The cover that a built-in backend starts from. */
public final class KnownCover {
  private KnownCover() {}

  /** Returns the context's cover, or a greedy one if it has none. */
  public static int[] of(Matrix matrix, BackendContext context) {
    int[] cover = context.knownCover().orElseGet(() -> Greedy.cover(matrix));
    if (!matrix.isCoveredBy(cover)) {
      throw new InputException("the known cover is not a cover of the instance");
    }
    return cover;
  }
}
