package org.stringattractors.internal.support;

/** Union-find on an array of parents, in which a root is its own. */
public final class DisjointSets {
  private DisjointSets() {}

  /** Returns the root of a member's set, and halves the way there. */
  public static int rootOf(int[] parents, int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public static void join(int[] parents, int first, int second) {
    parents[rootOf(parents, first)] = rootOf(parents, second);
  }
}
