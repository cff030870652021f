package org.stringattractors.internal.cover.search;

import java.util.Optional;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.VertexSource;
import org.stringattractors.internal.cover.bound.WeightedRows;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** Finds one vertex after another for a component that is too large for our own simplex method. */
final class LargeVertices {
  private final Matrix matrix;
  private final Simplex simplex;
  private final long seed;
  private final VertexSource source;
  private boolean screens;

  LargeVertices(Node node, Simplex simplex, long seed) {
    matrix = node.matrix;
    this.simplex = simplex;
    this.seed = seed;
    source = new VertexSource(matrix, node.cover, simplex, seed);
    screens =
        matrix.rowCount() >= Tuning.FEWEST_ROWS_TO_SCREEN
            && !source.isWide()
            && Tuning.SCREENING.isOn();
  }

  /** Returns nothing if the simplex code gives up. */
  Optional<WeightedRows> next(Workers workers) {
    Optional<WeightedRows> screened =
        screens ? Screening.solve(matrix, simplex, seed, workers) : Optional.empty();
    screens = false;
    return screened.or(() -> source.solve(workers));
  }
}
