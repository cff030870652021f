package org.stringattractors.internal.reduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Bits;

/**
 * The positions worth a column in repetitive text. If all rows through a position are at most r
 * long, and the r - 1 symbols on each side of it occur together further left, the copy there lies
 * in all the same rows. Radii are rounded up to a few tiers, each of which costs one linear scan.
 */
final class NovelColumns {
  private static final int SMALLEST_RADIUS = 16;
  private static final int TIER_GROWTH = 4;

  private final TextIndex index;

  /** For each radius, a bit for each position whose window occurs nowhere further left. */
  private final Map<Long, long[]> novelByRadius = new HashMap<>();

  private final long[] useful;

  NovelColumns(TextIndex index) {
    this.index = index;
    useful = Bits.forLength(index.length());
  }

  /** Returns the bits of the positions that a row of this length can make useful. */
  long[] novelFor(int rowLength) {
    long radius = SMALLEST_RADIUS;
    while (radius < rowLength) {
      radius *= TIER_GROWTH;
    }
    return novelByRadius.computeIfAbsent(radius, this::findNovel);
  }

  private long[] findNovel(long radius) {
    long[] novel = new long[useful.length];
    Arrays.fill(novel, -1);
    int n = index.length();
    int leftmost = n == 0 ? 0 : index.suffix(0);
    for (int rank = 1; rank < n; rank++) {
      int start = index.suffix(rank);
      if (index.lcp(rank) >= 2 * radius - 1) {
        long centre = Math.max(start, leftmost) + radius - 1;
        if (centre < n) {
          novel[(int) (centre >>> 6)] &= ~(1L << centre);
        }
        start = Math.min(start, leftmost);
      }
      leftmost = start;
    }
    return novel;
  }

  /** Takes in a run of a row's cover, given what {@link #novelFor} returned for the row. */
  void add(long[] novel, int from, int to) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      useful[word] |= novel[word] & Bits.ofRun(word, from, to);
    }
  }

  /** Returns positions among which each position in the runs so far has one at least as good. */
  PositionSet useful() {
    return PositionSet.ofBits(useful.clone(), index.length());
  }
}
