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
   * Receives an edge as the substring from the root to its first symbol, or as the k-gram in a
   * sharp problem. Its occurrences are the suffixes of ranks first to last, both included.
   */
  void edge(int first, int last, int length, long value);
}
