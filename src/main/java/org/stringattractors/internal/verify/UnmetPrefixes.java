package org.stringattractors.internal.verify;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;

/**
 * Goes through the suffixes in order, and keeps the lengths of the current one's prefixes that no
 * occurrence so far has met. Such a prefix is missed if the next suffix does not share it.
 *
 * <p>Invariant: the lengths form disjoint ranges, ascending on a stack.
 */
final class UnmetPrefixes {
  static final long NO_MISS = Long.MAX_VALUE;

  private static final int GATHERED = 1024;

  private final TextIndex index;
  private final PositionSet attractor;

  /** Prefixes up to this length need not be met. */
  private final int exempt;

  /** For some suffixes, the length of the longest prefix that holds no position. */
  private final int[] clear;

  // Each range has the lengths above its first value, up to its second. An empty one is lowest.
  private int[] above = {-1};
  private int[] upTo = {-1};
  private int top;

  private long shortest = NO_MISS;

  UnmetPrefixes(TextIndex index, PositionSet attractor) {
    this.index = index;
    this.attractor = attractor;
    exempt = Math.max(0, index.sharpLength() - 1);
    clear = new int[Math.min(GATHERED, index.length())];
  }

  /**
   * Looks at the substrings whose first rank lies in a half-open range. Returns the shortest missed
   * one, with its length in the high half and its last rank in the low half.
   */
  long shortestMiss(int from, int to) {
    for (int rank = from; rank < to || top > 0; ) {
      int count = Math.min(GATHERED, (rank < to ? to : index.length()) - rank);
      Cancellation.checkAt(rank | GATHERED - 1);
      gather(rank, count);
      above = IntArrays.grow(above, top + count + 2);
      upTo = IntArrays.grow(upTo, top + count + 2);
      pass(rank, count, rank < to ? exempt : Integer.MAX_VALUE);
      rank += count;
    }
    return shortest;
  }

  /** In a loop of their own the cache misses overlap. */
  private void gather(int first, int count) {
    index.copySuffixes(first, count, clear);
    attractor.toDistances(clear, count);
  }

  /** A suffix brings the new prefixes that are longer than a least length. */
  private void pass(int first, int count, int least) {
    for (int i = 0, rank = first; i < count; i++, rank++) {
      int known = Math.max(least, index.lcp(rank));
      int length = clear[i];
      if (length > known) {
        above[top + 1] = known;
        upTo[top + 1] = Math.min(length, index.depth(rank));
        top += known - upTo[top + 1] >>> 31;
      } else {
        keepUpTo(length);
      }
      if (upTo[top] > index.lcp(rank + 1)) {
        noteMiss(rank);
      }
    }
  }

  private void keepUpTo(int length) {
    while (above[top] >= length) {
      top--;
    }
    upTo[top] = Math.min(upTo[top], length);
  }

  private void noteMiss(int rank) {
    int shared = index.lcp(rank + 1);
    int lowest = top;
    while (upTo[lowest - 1] > shared) {
      lowest--;
    }
    shortest = Math.min(shortest, Math.max(above[lowest], shared) + 1L << 32 | rank);
    keepUpTo(shared);
  }
}
