package org.stringattractors.internal.reduction.covers;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Text;

/**
 * The positions worth a column in repetitive text. If all rows through a position are at most r
 * long, and the r - 1 symbols on each side of it occur together further left, the copy there lies
 * in all the same rows. A text of z phrases has O(zr) other positions, which are called novel.
 *
 * <p>Radii are rounded up to tiers. A tier costs one scan of the index and a bit a symbol, so it is
 * made only once the rows of its length have enough occurrences to repay that.
 */
final class NovelColumns {
  private static final int TIERS = 64;

  private final Rows rows;
  private final TextIndex index;
  private final PositionSet excluded;
  private final @Nullable PositionSet[] novelByTier = new PositionSet[TIERS];

  /** From this tier on, too many positions are novel. */
  private int firstUseless = TIERS;

  NovelColumns(Rows rows, PositionSet excluded) {
    this.rows = rows;
    this.index = rows.index();
    this.excluded = excluded;
  }

  private static int tierOf(int length) {
    if (length <= Tuning.COARSE_RADIUS) {
      return length <= Tuning.SMALLEST_RADIUS ? 0 : (length - 5) / 4;
    }
    return Bits.widthOf(length - 1) - 2;
  }

  private static long radiusOf(int tier) {
    return tier <= 2 ? Tuning.SMALLEST_RADIUS + 4L * tier : (long) Tuning.COARSE_RADIUS << tier - 2;
  }

  /** Makes the tiers that these rows repay. */
  void prepareFor(int[] someRows, Workers workers) {
    if (firstUseless == 0 || !Tuning.NOVEL_COLUMNS.isOn()) {
      return;
    }
    long[] copies = new long[TIERS];
    for (int row : someRows) {
      if (!rows.unique().has(row)) {
        int length = rows.length(row);
        copies[tierOf(length)] +=
            Math.min(index.positionCount(), (rows.occurrences(row) - 1L) * length);
      }
    }
    for (int tier = 0; tier < firstUseless; tier++) {
      if (novelByTier[tier] == null
          && copies[tier] > index.positionCount() / Tuning.SUFFIXES_PER_COLUMN) {
        PositionSet novel = findNovel(radiusOf(tier), workers);
        if (10L * novel.size() <= (long) Tuning.MOST_NOVEL_TENTHS * index.positionCount()) {
          novelByTier[tier] = novel;
        } else if (radiusOf(tier) <= Tuning.COARSE_RADIUS
            && Arrays.stream(novelByTier).allMatch(Objects::isNull)) {
          firstUseless = 0;
        } else {
          firstUseless = tier;
        }
      }
    }
  }

  /** Returns whether the text has turned out to have too few copies for any tier. */
  boolean areAll() {
    return firstUseless == 0;
  }

  /** Returns positions that include the novel ones for a row, or null if that is all of them. */
  @Nullable PositionSet novelFor(int row) {
    return rows.unique().has(row) || rows.occurrences(row) == 1
        ? null
        : novelByTier[tierOf(rows.length(row))];
  }

  private PositionSet findNovel(long radius, Workers workers) {
    int n = index.positionCount();
    int side = (int) Math.min(n, radius - 1);
    PositionSet windows =
        PositionSet.marked(
            n, index.length(), workers, (bits, from, to) -> markFirstCopies(side, bits, from, to));
    // These have no whole window before them.
    long[] bits = Bits.forLength(n);
    Text text = index.text();
    for (int record = 0; record < text.recordCount(); record++) {
      int start = text.recordStart(record);
      if (start < n) {
        Bits.setRun(bits, start, (int) Math.min(n, start + radius) - 1);
      }
    }
    return windows.combine(PositionSet.ofBits(bits, n), (a, b) -> a | b);
  }

  /** Of each run of suffixes that share a window, marks the leftmost allowed centre. */
  private void markFirstCopies(int side, long[] bits, int from, int to) {
    int n = index.positionCount();
    int window = 2 * side + 1;
    boolean hasMirror = index.length() > n;
    int[] centres = new int[Tuning.CACHE_BATCH];
    int leftmost = n;
    for (int rank = from; rank < to; ) {
      int count = 0;
      // No branch on where the runs end, which is unpredictable in a few genomes.
      for (int end = Math.min(to, rank + Tuning.CACHE_BATCH); rank < end; rank++) {
        int centre = index.suffix(rank) + side;
        if (hasMirror) {
          centre = centre < 2 * n ? Math.min(centre, 2 * n - 1 - centre) : n;
        }
        if (excluded.size() > 0 && centre < n && excluded.contains(centre)) {
          centre = n;
        }
        leftmost += centre - leftmost & centre - leftmost >> 31;
        centres[count] = leftmost;
        int runEnds = index.uncutLcp(rank + 1) - window >> 31;
        count -= runEnds;
        leftmost += n - leftmost & runEnds;
      }
      for (int i = 0; i < count; i++) {
        Bits.set(bits, centres[i]);
      }
    }
    // A run that goes on into the next slice gets a mark in each, which does no harm.
    Bits.set(bits, leftmost);
    bits[n >>> 6] &= ~(1L << n);
  }
}
