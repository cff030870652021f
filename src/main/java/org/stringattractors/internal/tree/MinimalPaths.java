package org.stringattractors.internal.tree;

import org.stringattractors.internal.index.PathOrder;
import org.stringattractors.problem.Tree;

/**
 * Tells in constant time whether a path is implied by itself without its last edge. That is so when
 * every occurrence of the shorter path goes on with the same label. It carries the minimal
 * substrings of Bannai et al. (ESA 2022) over to trees.
 */
final class MinimalPaths {
  private final Tree tree;
  private final PathOrder order;

  /** For each edge, the first and the last rank of those that read the same up to the root. */
  private final int[] firstAlike;

  private final int[] lastAlike;

  /** For each rank, how often the parent has changed up to it. */
  private final int[] parentChanges;

  MinimalPaths(Tree tree, PathOrder order) {
    this.tree = tree;
    this.order = order;
    int count = tree.edgeCount();
    firstAlike = new int[count];
    lastAlike = new int[count];
    parentChanges = new int[count];
    for (int rank = 1; rank < count; rank++) {
      firstAlike[order.edgeAt(rank)] = repeats(rank) ? firstAlike[order.edgeAt(rank - 1)] : rank;
      parentChanges[rank] =
          parentChanges[rank - 1] + (parentAt(rank) == parentAt(rank - 1) ? 0 : 1);
    }
    for (int rank = count - 1; rank >= 0; rank--) {
      boolean goesOn = rank + 1 < count && repeats(rank + 1);
      lastAlike[order.edgeAt(rank)] = goesOn ? lastAlike[order.edgeAt(rank + 1)] : rank;
    }
  }

  /** A rank that ends within the one before would have been sorted first, unless they are equal. */
  private boolean repeats(int rank) {
    return order.sharedAt(rank) == tree.depthOf(order.edgeAt(rank));
  }

  private int parentAt(int rank) {
    return tree.parentOf(order.edgeAt(rank));
  }

  /** Takes the ranks at which all occurrences of a path end, and its length. */
  boolean isImplied(int first, int last, int length) {
    if (length == 1) {
      return false;
    }
    int from = firstAlike[parentAt(first)];
    int to = lastAlike[parentAt(last)];
    return parentChanges[last] - parentChanges[first] == to - from
        && order.sharedAt(from) < length - 1
        && order.sharedAt(to + 1) < length - 1;
  }
}
