package org.stringattractors.internal.cover.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;

/**
 * A vertex of the relaxation. Its rows of positive weight are joined where they share a column. At
 * a vertex they are few, so they fall into many small groups, each of whose totals can be rounded
 * up.
 */
public final class WeightedRows {

  private final int[] weights;
  private final int[] amounts;
  private final int[] loads;

  /** The weighted rows as disjoint sets, and for each loaded column one of its own. */
  private final int[] parents;

  private final int[] rowOf;

  /**
   * Weighted rows that hang together.
   *
   * @param columns all that they have, ascending; no other cluster has any of them
   */
  public record Cluster(Proof proof, int[] columns) {}

  /** Takes weights that are not negative. */
  public WeightedRows(Matrix matrix, int[] weights, int[] amounts) {
    this(matrix, weights, amounts, column -> false);
  }

  /** Does the same, as if some columns were not there. */
  public WeightedRows(Matrix matrix, int[] weights, int[] amounts, IntPredicate isBanned) {

    this.weights = weights;
    this.amounts = amounts;
    loads = new int[matrix.columnCount()];
    rowOf = new int[matrix.columnCount()];
    parents = IntSets.range(weights.length);
    for (int row = 0; row < weights.length; row++) {
      for (int i = 0; weights[row] > 0 && i < matrix.rowSize(row); i++) {
        if (!isBanned.test(matrix.columnAt(row, i))) {
          load(matrix.columnAt(row, i), row);
        }
      }
    }
  }

  private void load(int column, int row) {
    if (loads[column] == 0) {
      rowOf[column] = row;
    } else {
      DisjointSets.join(parents, row, rowOf[column]);
    }
    loads[column] = Math.addExact(loads[column], weights[row]);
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

  /** Returns the proof in which each cluster is rounded up alone. */
  public Proof proof() {
    return Proof.split(new int[0], clusters().stream().map(Cluster::proof).toList());
  }

  public List<Cluster> clusters() {
    Adjacency rows = byRoot(weights, row -> row);
    Adjacency columns = byRoot(loads, column -> rowOf[column]);
    List<Cluster> clusters = new ArrayList<>();
    for (int root = 0; root < weights.length; root++) {
      if (rows.size(root) > 0) {
        int[] own = columns.copyOf(root);
        clusters.add(new Cluster(proofOf(rows.copyOf(root), own), own));
      }
    }
    return clusters;
  }

  /** Lists the lines that have weight by their cluster, and the others after all of those. */
  private Adjacency byRoot(int[] lineWeights, IntUnaryOperator member) {
    int[] roots = new int[lineWeights.length];
    for (int line = 0; line < roots.length; line++) {
      roots[line] =
          lineWeights[line] > 0
              ? DisjointSets.rootOf(parents, member.applyAsInt(line))
              : weights.length;
    }
    return new Adjacency(IntSets.range(roots.length + 1), roots).transpose(weights.length + 1);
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
