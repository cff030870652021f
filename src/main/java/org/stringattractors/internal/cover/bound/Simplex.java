package org.stringattractors.internal.cover.bound;

import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.cover.matrix.Matrix;

/** A code that solves the linear relaxation of a covering problem to a vertex. */
public interface Simplex {
  /** What 1 is in a vertex. It is divisible by 1 to 16, so that the usual fractions are exact. */
  int ONE = 720_720;

  /**
   * Choose amounts of the columns, as little as possible in all, so that each row gets its demand.
   *
   * @param basis the columns, and after them the rows, that are basic at the start; none for a cold
   *     start
   * @param mostSteps how many pivots it may take
   */
  record Program(Matrix matrix, double[] demands, BitSet basis, int mostSteps) {}

  /**
   * Where the code ended. No bound rests on its accuracy.
   *
   * @param amounts for each column
   * @param weights for each row, its dual value
   */
  record Vertex(int[] amounts, int[] weights, BitSet basis) {}

  /** Returns an optimal vertex, or nothing if the code ran out of steps or is missing. */
  Optional<Vertex> solve(Program program);
}
