package org.stringattractors.internal.cover.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Solves the linear relaxation of a component to one optimal vertex after another. Each solve
 * starts from the basis of the last.
 */
public final class VertexSource {
  private final Matrix matrix;
  private final Simplex simplex;
  private BitSet basis = new BitSet();
  private long seed;

  public VertexSource(Matrix matrix, Simplex simplex, long seed) {
    this.matrix = matrix;
    this.simplex = simplex;
    this.seed = seed;
  }

  /** Returns nothing if the simplex code gives up. Each call tilts the demands anew. */
  public Optional<WeightedRows> solve() {
    SplittableRandom random = new SplittableRandom(++seed);
    double[] demands = new double[matrix.rowCount()];
    Arrays.setAll(demands, row -> 1 - Tuning.TILT * random.nextDouble());
    Optional<Simplex.Vertex> vertex =
        simplex.solve(
            new Simplex.Program(matrix, demands, basis, Tuning.PIVOTS_PER_ROW * demands.length));
    basis = vertex.map(Simplex.Vertex::basis).orElse(basis);
    return vertex.map(found -> new WeightedRows(matrix, found.weights(), found.amounts()));
  }
}
