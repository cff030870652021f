package org.stringattractors.internal.audit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.RangeMinimum;
import org.stringattractors.problem.Tree;

/** The labels from each edge of a tree up to its root. So a path "starts" at its last edge. */
final class TreeStrings extends Strings {
  private static final int UNKNOWN = -1;

  private final Tree tree;

  /** All false between calls of {@link #addCover}. */
  private final boolean[] isAdded;

  TreeStrings(Tree tree) {
    this.tree = tree;
    isAdded = new boolean[tree.edgeCount()];
  }

  @Override
  int count() {
    return tree.edgeCount();
  }

  @Override
  int symbolAt(int edge) {
    return tree.labels().symbolAt(edge);
  }

  @Override
  int next(int edge) {
    return tree.parentOf(edge) == Tree.ROOT ? END : tree.parentOf(edge);
  }

  @Override
  int length(int edge) {
    return tree.depthOf(edge);
  }

  @Override
  int[] distancesTo(BitSet chosen) {
    int[] distances = new int[count()];
    Arrays.setAll(distances, edge -> chosen.get(edge) ? 0 : UNKNOWN);
    for (int start = 0; start < distances.length; start++) {
      int known = start;
      while (known != END && distances[known] == UNKNOWN) {
        known = next(known);
      }
      boolean isFar = known == END || distances[known] == FAR;
      for (int edge = start; edge != known; edge = next(edge)) {
        distances[edge] = isFar ? FAR : distances[known] + length(edge) - length(known);
      }
    }
    return distances;
  }

  /**
   * Shallow occurrences go first. They reach highest, so a later one can stop where it meets one.
   */
  @Override
  synchronized void addCover(int[] starts, int length, IntArrayList cover) {
    IntArrays.unstableSort(starts, (a, b) -> Integer.compare(length(a), length(b)));
    int first = cover.size();
    for (int start : starts) {
      for (int edge = start, left = length; left > 0 && !isAdded[edge]; edge = next(edge), left--) {
        isAdded[edge] = true;
        cover.add(edge);
      }
    }
    for (int i = first; i < cover.size(); i++) {
      isAdded[cover.getInt(i)] = false;
    }
  }

  /**
   * Neighbours with the same label share one symbol more than their parents do, and that is the
   * least claim between the parents' ranks. By induction on the length, only the truth satisfies
   * this.
   */
  @Override
  void auditPrefixes(AuditedOrder order, Slicer slicer) {
    int[] claims = new int[count()];
    Arrays.setAll(claims, order::sharedAt);
    RangeMinimum minimum = new RangeMinimum(claims);
    for (int rank = 0; rank < claims.length; rank++) {
      Cancellation.checkAt(rank);
      int edge = order.positionAt(rank);
      if (order.firstRankOf(edge) != rank) {
        continue;
      }
      int shared = 0;
      if (rank > 0 && symbolAt(order.positionAt(rank - 1)) == symbolAt(edge)) {
        int above = next(order.positionAt(rank - 1));
        int last = order.firstRankOf(next(edge));
        shared =
            above == END ? 1 : 1 + claims[minimum.indexOfLeast(order.firstRankOf(above) + 1, last)];
      }
      AuditedOrder.require(claims[rank] == shared, "a shared prefix", rank);
    }
  }
}
