package org.stringattractors.internal.cover.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.IntSets;

/**
 * A vertex of a {@link CutRelaxation}. Its rows and cuts of positive weight are joined where they
 * share a column. At a vertex they are few, so they fall into many small groups, each of whose
 * totals can be rounded up.
 */
public final class WeightedRows {
  private final Matrix constraints;
  private final List<Proof> cuts;
  private final int[] weights;
  private final int[] amounts;
  private final int[] loads;

  /**
   * Weighted rows and cuts that hang together.
   *
   * @param columns all that they have, ascending; no other cluster has any of them
   */
  public record Cluster(Proof proof, int[] columns) {}

  /** Takes a matrix whose last rows stand for the cuts, and weights that are not negative. */
  public WeightedRows(Matrix constraints, List<Proof> cuts, int[] weights, int[] amounts) {
    this.constraints = constraints;
    this.cuts = cuts;
    this.weights = weights;
    this.amounts = amounts;
    loads = new int[constraints.columnCount()];
    for (int row = 0; row < weights.length; row++) {
      for (int i = 0; weights[row] > 0 && i < constraints.rowSize(row); i++) {
        int column = constraints.columnAt(row, i);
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
    for (int[] members : constraints.connectedSetsOf(weighted)) {
      int[] columns = constraints.columnsOfAny(members);
      clusters.add(new Cluster(proofOf(members, columns), columns));
    }
    return clusters;
  }

  /** The scale is the largest load that there really is, so any weights give a true bound. */
  private Proof proofOf(int[] members, int[] columns) {
    int firstCut = constraints.rowCount() - cuts.size();
    if (members.length == 1) {
      return members[0] < firstCut
          ? Proof.split(members, List.of())
          : cuts.get(members[0] - firstCut);
    }
    int scale = 1;
    for (int column : columns) {
      scale = Math.max(scale, loads[column]);
    }
    int plain = IntSets.countBelow(members, firstCut);
    int[] rows = Arrays.copyOf(members, plain);
    int[] cutMembers = Arrays.copyOfRange(members, plain, members.length);
    return Proof.blend(
        new Proof.Weights(rows, IntSets.lookUp(weights, rows), scale),
        Arrays.stream(cutMembers).mapToObj(cut -> cuts.get(cut - firstCut)).toList(),
        IntSets.lookUp(weights, cutMembers));
  }
}
