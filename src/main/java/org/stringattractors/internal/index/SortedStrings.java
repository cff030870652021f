package org.stringattractors.internal.index;

/** Strings in lexicographic order, which is all that a walk over their trie needs. */
public interface SortedStrings {
  int length();

  /** Returns the length of the string of a rank. */
  int depth(int rank);

  /** Returns the prefix that a rank shares with the one below; 0 at rank 0 and at the length. */
  int lcp(int rank);

  /** Returns the one length that is required in a sharp problem, and otherwise 0. */
  int sharpLength();
}
