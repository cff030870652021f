package org.stringattractors.internal.tree;

import java.util.Arrays;
import org.stringattractors.internal.index.PathOrder;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.verify.SoleMarkers;
import org.stringattractors.problem.Tree;

/** For each edge of a tree, the nearest chosen one at or above it. */
final class ChosenAbove implements SoleMarkers.Ahead {
  private final Tree tree;
  private final PathOrder order;

  /** {@link Tree#ROOT} where there is none. */
  private final int[] nearest;

  ChosenAbove(Tree tree, PathOrder order, int[] chosen) {
    this.tree = tree;
    this.order = order;
    nearest = new int[tree.edgeCount()];
    Arrays.fill(nearest, Tree.ROOT);
    for (int edge : chosen) {
      nearest[edge] = edge;
    }
    for (int edge : order.topDown()) {
      if (nearest[edge] != edge && tree.parentOf(edge) != Tree.ROOT) {
        nearest[edge] = nearest[tree.parentOf(edge)];
      }
    }
  }

  @Override
  public int startAt(int rank) {
    return order.edgeAt(rank);
  }

  @Override
  public int distanceFrom(int edge) {
    return steps(edge, nearest[edge]);
  }

  @Override
  public int nearest(int edge, int distance) {
    return nearest[edge];
  }

  @Override
  public int gapAfter(int edge) {
    return steps(edge, tree.parentOf(edge) == Tree.ROOT ? Tree.ROOT : nearest[tree.parentOf(edge)]);
  }

  private int steps(int edge, int above) {
    return above == Tree.ROOT ? PositionSet.FAR : tree.depthOf(edge) - tree.depthOf(above);
  }
}
