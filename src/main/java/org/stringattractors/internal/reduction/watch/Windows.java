package org.stringattractors.internal.reduction.watch;

import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Zeros;

/**
 * Where the positions must lie that meet the {@link UniqueRows} with the fewest. Two greedy covers,
 * one from each end of the text, pair off into disjoint <i>windows</i>, and every smallest cover
 * has one position in each.
 *
 * <p>If the unique rows cover most of the text, a minimum attractor has few positions more. So the
 * windows foretell which other rows it may miss. Nothing but the choice of rows rests on that.
 */
public final class Windows {
  private static final int FIRSTS = 0;
  private static final int LASTS = 1;

  /**
   * Words of the windows' first and last positions in turn, so that a look misses the cache once.
   * One of each comes before the text.
   */
  private final long[] ends;

  /** Takes at least one row. */
  public Windows(UniqueRows unique) {
    int n = unique.cover().textLength();
    int[] latest = unique.completionOf(PositionSet.ofBits(Bits.forLength(n), n));
    ends = new long[2 * (n / Long.SIZE + 3)];
    for (int i = latest.length - 1, next = n; i >= 0; i--) {
      next = unique.lastStartOfRowBefore(latest[i], next);
      ends[wordOf(FIRSTS, next)] |= 1L << next;
      ends[wordOf(LASTS, latest[i])] |= 1L << latest[i];
    }
  }

  private static int wordOf(int kind, int position) {
    return 2 * (position >> 6) + 2 + kind;
  }

  private long bitsFrom(int kind, int position) {
    int word = wordOf(kind, position);
    return ends[word] >>> position | ends[word + 2] << 1 << ~position;
  }

  /** Returns 1 if the first 63 positions of an occurrence hold a whole window, and otherwise 0. */
  public long holdsOne(int start, int length) {
    long begins = bitsFrom(FIRSTS, start);
    long held = bitsFrom(LASTS, start) & (begins | -begins) & ~(-1L << Math.min(length, 63));
    return -held >>> 63;
  }

  /**
   * Returns how many positions a run holds on average, both ends included, if each lies anywhere in
   * its window. Windows are at most 64 long.
   */
  public double expectedIn(int from, int to) {
    int whole = 0;
    for (int at = from; at <= to; at += Long.SIZE) {
      whole += Long.bitCount(bitsFrom(LASTS, at) << Math.max(0, at + 63 - to));
    }
    return whole + shareBefore(to + 1) - shareBefore(from);
  }

  /** Returns how much of the window that holds a position lies before it; 0 outside all. */
  private double shareBefore(int position) {
    int sinceFirst = Zeros.leading(bitsFrom(FIRSTS, position - Long.SIZE));
    if (Zeros.leading(bitsFrom(LASTS, position - Long.SIZE)) <= sinceFirst) {
      return 0;
    }
    return (sinceFirst + 1.0) / (sinceFirst + 2 + Zeros.trailing(bitsFrom(LASTS, position)));
  }
}
