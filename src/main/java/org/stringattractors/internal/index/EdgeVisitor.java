package org.stringattractors.internal.index;

/** Receives the edges of a suffix tree bottom-up, with a value folded over each edge's leaves. */
public interface EdgeVisitor {
  /** Returns the value of the suffix of this rank. */
  default long leaf(int rank) {
    return 0;
  }

  /** Returns the value of two neighbouring ranges of suffixes together. */
  default long merge(long left, long right) {
    return 0;
  }

  /**
   * Returns the end of a range of ranks, from this one on, inside which no edge is wanted. A walk
   * may leave those out, and their values with them.
   */
  default int unwantedUntil(int rank) {
    return rank;
  }

  /**
   * Receives an edge as the substring from the root to its first symbol, or as the k-gram in a
   * sharp problem. Its occurrences are the suffixes of ranks first to last, both included.
   */
  void edge(int first, int last, int length, long value);
}
