package org.stringattractors.internal.reduction.covers;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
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
        if (leavesFew(radiusOf(tier))) {
          novelByTier[tier] = findNovel(radiusOf(tier), workers);
        } else if (radiusOf(tier) <= Tuning.COARSE_RADIUS
            && Arrays.stream(novelByTier).allMatch(Objects::isNull)) {
          firstUseless = 0;
        } else {
          firstUseless = tier;
        }
      }
    }
  }

  /** There are about as many novel positions as distinct windows, which a sample tells. */
  private boolean leavesFew(long radius) {
    int sample = Math.min(Tuning.SAMPLE, index.length());
    // Even steps could keep hitting the first of as many copies.
    SplittableRandom random = new SplittableRandom(0);
    int distinct = 0;
    for (int i = 0; i < sample; i++) {
      distinct += index.uncutLcp(random.nextInt(index.length())) < 2 * radius - 1 ? 1 : 0;
    }
    return 10 * distinct <= Tuning.MOST_NOVEL_TENTHS * sample;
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
    int[] centres = new int[Tuning.CACHE_BATCH + 1];
    int[] shared = new int[Tuning.CACHE_BATCH];
    int leftmost = n;
    for (int rank = from; rank < to; rank += Tuning.CACHE_BATCH) {
      int count = Math.min(Tuning.CACHE_BATCH, to - rank);
      index.copySuffixes(rank, count, centres);
      index.copyUncutLcp(rank + 1, count, shared);
      int offset = side;
      if (index.length() > n || excluded.size() > 0) {
        toAllowedCentres(centres, count, side);
        offset = 0;
      }
      int runs = keepLeftmost(centres, shared, count, offset, 2 * side + 1, leftmost);
      for (int i = 0; i < runs; i++) {
        Bits.set(bits, centres[i]);
      }
      leftmost = centres[runs];
    }
    // A run that goes on into the next slice gets a mark in each, which does no harm.
    Bits.set(bits, leftmost);
    bits[n >>> 6] &= ~(1L << n);
  }

  /** A centre that is excluded or past the end becomes the number of positions. */
  private void toAllowedCentres(int[] starts, int count, int side) {
    int n = index.positionCount();
    for (int i = 0; i < count; i++) {
      int centre = starts[i] + side;
      if (index.length() > n) {
        centre = centre < 2 * n ? Math.min(centre, 2 * n - 1 - centre) : n;
      }
      starts[i] = centre < n && excluded.size() > 0 && excluded.contains(centre) ? n : centre;
    }
  }

  /**
   * Keeps the least centre of each run that ends, and returns their number. That of the open run
   * follows them. There is no branch on where runs end, which is unpredictable in a few genomes.
   */
  private int keepLeftmost(
      int[] centres, int[] shared, int count, int offset, int window, int ofOpenRun) {
    int n = index.positionCount();
    int leftmost = ofOpenRun;
    int runs = 0;
    for (int i = 0; i < count; i++) {
      int lead = centres[i] + offset - leftmost;
      leftmost += lead & lead >> 31;
      centres[runs] = leftmost;
      int runEnds = shared[i] - window >> 31;
      runs -= runEnds;
      leftmost += n - leftmost & runEnds;
    }
    centres[runs] = leftmost;
    return runs;
  }
}
