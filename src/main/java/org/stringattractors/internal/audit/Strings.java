package org.stringattractors.internal.audit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * An input as one string from each position: up to the end of its record, once round a circular
 * text, or from an edge up to the root. The substrings are the prefixes of these.
 */
abstract class Strings {
  /** What follows the last position of a string. */
  static final int END = -1;

  /** The distance where no chosen position follows. */
  static final int FAR = Integer.MAX_VALUE;

  abstract int count();

  /** Returns how many positions can be chosen. The strings of a second strand come after those. */
  int positionCount() {
    return count();
  }

  /** Returns the length of the longest substring that counts at a position. */
  int longestAt(int position) {
    return length(position);
  }

  abstract int symbolAt(int position);

  /** Returns the second position of a string, or {@link #END}. */
  abstract int next(int position);

  abstract int length(int position);

  /** Returns for each string the number of steps to its first chosen position. */
  abstract int[] distancesTo(BitSet chosen);

  /**
   * Adds the positions inside all occurrences of a substring, each once. May reorder the starts.
   */
  abstract void addCover(int[] starts, int length, IntArrayList cover);

  /** Throws unless unequal neighbours share what an order claims. The order itself is right. */
  abstract void auditPrefixes(AuditedOrder order, Slicer slicer);
}
