package org.stringattractors.internal.cover.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.IntSets;

/**
 * A vertex of the relaxation. Its rows of positive weight are joined where they share a column. At
 * a vertex they are few, so they fall into many small groups, each of whose totals can be rounded
 * up.
 */
public final class WeightedRows {
  private final Matrix matrix;

  private final int[] weights;
  private final int[] amounts;
  private final int[] loads;

  /**
   * Weighted rows that hang together.
   *
   * @param columns all that they have, ascending; no other cluster has any of them
   */
  public record Cluster(Proof proof, int[] columns) {}

  /** Takes weights that are not negative. */
  public WeightedRows(Matrix matrix, int[] weights, int[] amounts) {
    this.matrix = matrix;

    this.weights = weights;
    this.amounts = amounts;
    loads = new int[matrix.columnCount()];
    for (int row = 0; row < weights.length; row++) {
      for (int i = 0; weights[row] > 0 && i < matrix.rowSize(row); i++) {
        int column = matrix.columnAt(row, i);
        loads[column] = Math.addExact(loads[column], weights[row]);
      }
    }
  }

  /** Returns the fractional cover, in units of {@link Simplex#ONE}. */
  public int[] amounts() {
    return amounts;
  }

  public int weight(int row) {
    return weights[row];
  }

  int load(int column) {
    return loads[column];
  }

  public List<Cluster> clusters() {
    int[] weighted = IntStream.range(0, weights.length).filter(row -> weights[row] > 0).toArray();
    List<Cluster> clusters = new ArrayList<>();
    for (int[] members : matrix.connectedSetsOf(weighted)) {
      int[] columns = matrix.columnsOfAny(members);
      clusters.add(new Cluster(proofOf(members, columns), columns));
    }
    return clusters;
  }

  /** The scale is the largest load that there really is, so any weights give a true bound. */
  private Proof proofOf(int[] members, int[] columns) {
    if (members.length == 1) {
      return Proof.split(members, List.of());
    }
    int scale = 1;
    for (int column : columns) {
      scale = Math.max(scale, loads[column]);
    }
    return new Proof.Weights(members, IntSets.lookUp(weights, members), scale);
  }
}
