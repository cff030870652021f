package org.stringattractors.internal.reduction.watch;

import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.Bits;

/**
 * Where the positions must lie that meet the {@link UniqueRows} with the fewest. Two greedy covers,
 * one from each end of the text, pair off into disjoint <i>windows</i>, and every smallest cover
 * has one position in each.
 *
 * <p>If the unique rows cover most of the text, a minimum attractor has few positions more. So the
 * windows foretell which other rows it may miss. Nothing but the choice of rows rests on that.
 */
public final class Windows {
  private final PositionSet firsts;
  private final PositionSet lasts;

  /** Takes at least one row. */
  public Windows(UniqueRows unique) {
    int n = unique.cover().textLength();
    int[] latest = unique.completionOf(PositionSet.ofBits(Bits.forLength(n), n));
    lasts = new PositionSet(latest, n, false);
    long[] earliest = Bits.forLength(n);
    for (int i = latest.length - 1, next = n; i >= 0; i--) {
      next = unique.lastStartOfRowBefore(latest[i], next);
      Bits.set(earliest, next);
    }
    firsts = PositionSet.ofBits(earliest, n);
  }

  /** Returns 1 if the first 63 positions of an occurrence hold a whole window, and otherwise 0. */
  public long holdsOne(int start, int length) {
    long begins = firsts.bitsFrom(start);
    long ends = lasts.bitsFrom(start) & (begins | -begins) & ~(-1L << Math.min(length, 63));
    return -ends >>> 63;
  }

  /**
   * Returns how many positions a run holds on average, both ends included, if each lies anywhere in
   * its window.
   */
  public double expectedIn(int from, int to) {
    return expectedBelow(to + 1) - expectedBelow(from);
  }

  private double expectedBelow(int position) {
    int whole = lasts.countBelow(position);
    if (firsts.countBelow(position) == whole) {
      return whole;
    }
    int first = firsts.lastUpTo(position);
    return whole + (double) (position - first) / (lasts.nextFrom(position) - first + 1);
  }
}
