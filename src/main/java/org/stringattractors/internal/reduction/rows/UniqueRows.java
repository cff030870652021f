package org.stringattractors.internal.reduction.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Short rows that occur once, in text order and in a byte a symbol. In a genome they are half of
 * all rows, and nearly all active ones. They are never listed: a row's number gives its start, and
 * every round reads them as they are.
 *
 * <p>No such row lies strictly inside another, so their ends ascend like their starts.
 */
public final class UniqueRows {
  public static final UniqueRows NONE = new UniqueRows();

  /** The number of a row that starts at 0. It is past the listed rows, and begins a word. */
  private final int firstRow;

  /** A row ends at the sum of its start, its entry here and the offset. */
  private final byte[] lengths;

  private final int offset;
  private final PositionSet starts;

  private final PositionSet cover;

  private UniqueRows() {
    firstRow = Integer.MAX_VALUE;
    lengths = new byte[0];
    offset = 0;
    starts = PositionSet.NONE;

    cover = starts;
  }

  /** Takes for each position by how much its row is longer than a length, or 0. */
  UniqueRows(int listedRows, byte[] lengths, int tooShort, PositionSet excluded, Workers workers) {
    int n = lengths.length;
    firstRow = listedRows + Long.SIZE - 1 & -Long.SIZE;
    this.lengths = lengths;
    offset = tooShort - 1;
    long[] bits = Bits.forLength(n);
    workers.forRanges(n, (from, to) -> findStarts(bits, from, to));
    starts = PositionSet.ofBits(bits, n);
    cover = positionsInRows().without(excluded);
  }

  private void findStarts(long[] bits, int from, int to) {
    for (int first = from; first < to; first += Long.SIZE) {
      bits[first >>> 6] = startsIn(first, Math.min(to, first + Long.SIZE));
    }
  }

  private long startsIn(int from, int to) {
    long bits = 0;
    for (int position = from; position < to; position++) {
      bits |= (long) (-lengths[position] >>> 31) << position;
    }
    return bits;
  }

  private PositionSet positionsInRows() {
    long[] bits = Bits.forLength(lengths.length);
    for (int first = startFrom(0); first != PositionSet.FAR; ) {
      int last = lastReachedFrom(first);
      Bits.setRun(bits, first, last);
      first = startFrom(last + 1);
    }
    return PositionSet.ofBits(bits, lengths.length);
  }

  private int lastReachedFrom(int start) {
    int last = start;
    for (int reached = -1; reached < last; ) {
      reached = last;
      last = endOf(starts.lastUpTo(last));
    }
    return last;
  }

  public int count() {
    return starts.size();
  }

  /** Returns whether a row is one of its own, and not a listed one. */
  public boolean has(int row) {
    return row >= firstRow;
  }

  /** Returns whether one of its rows starts at a position. */
  public boolean startsAt(int position) {
    return count() > 0 && starts.contains(position);
  }

  public int rowAt(int start) {
    return firstRow + start;
  }

  public int startOf(int row) {
    return row - firstRow;
  }

  public int lengthOf(int row) {
    return lengths[row - firstRow] + offset + 1;
  }

  /** Returns a length that none of its rows exceeds. */
  public int longest() {
    return offset + 1 + Tuning.SHORT_ROW;
  }

  /** Returns the last position of the row at a start. */
  public int endOf(int start) {
    return start + lengths[start] + offset;
  }

  /** Returns the first start at or after a position, or {@link PositionSet#FAR}. */
  public int startFrom(int position) {
    return lengths.length == 0 ? PositionSet.FAR : starts.nextFrom(position);
  }

  /** Does the same, but passes over rows that lie far from all members of a set. */
  private int startNear(int position, PositionSet set) {
    int next = Math.min(lengths.length, set.nextFrom(position));
    return startFrom(Math.max(position, next - offset - Tuning.SHORT_ROW));
  }

  /** Returns the last start up to a position whose row ends before another. There must be one. */
  public int lastStartOfRowBefore(int position, int bound) {
    int start = starts.lastUpTo(position);
    while (endOf(start) >= bound) {
      start = starts.lastUpTo(start - 1);
    }
    return start;
  }

  /** Sets the bits of the positions where its rows start. */
  public void markStarts(long[] bits) {
    if (count() > 0) {
      starts.copyRun(0, starts.textLength() - 1, bits);
    }
  }

  /** Returns the allowed positions in its rows. */
  public PositionSet cover() {
    return cover;
  }

  /** Adds its rows to a set. */
  public void addTo(BitSet some) {
    if (count() > 0) {
      long[] bits = Bits.forLength(starts.textLength());
      markStarts(bits);
      long[] rows = new long[firstRow / Long.SIZE + bits.length];
      System.arraycopy(bits, 0, rows, firstRow / Long.SIZE, bits.length);
      some.or(BitSet.valueOf(rows));
    }
  }

  /** Returns those of some rows that are not its own. */
  public BitSet others(BitSet some) {
    return some.get(0, firstRow);
  }

  /** Returns the fewest positions that meet the rows that some others miss. */
  public int[] completionOf(PositionSet positions) {
    IntArrayList added = new IntArrayList();
    for (int start = startFrom(0); start != PositionSet.FAR; ) {
      int met = positions.nextFrom(start);
      if (met > endOf(start)) {
        met = endOf(start);
        added.add(met);
      }
      start = startFrom(met + 1);
    }
    return added.toIntArray();
  }

  /**
   * Reports the rows that some positions miss, each as the members of a second set that it holds,
   * by their ranks. A row that holds all those of another is left out.
   */
  public void forEachMissed(PositionSet positions, PositionSet columns, Rows.RunConsumer ranks) {
    int first = -1;
    int last = -1;
    for (int start = startNear(0, columns); start != PositionSet.FAR; ) {
      int end = endOf(start);
      int distance = positions.distanceFrom(start);
      if (distance > end - start) {
        int newLast = columns.countBelow(end + 1) - 1;
        if (newLast > last && first >= 0) {
          ranks.accept(first, last);
        }
        first = columns.countBelow(start);
        last = newLast;
        distance = columns.distanceFrom(start);
      }
      start = startNear(start + distance + 1, columns);
    }
    if (first >= 0) {
      ranks.accept(first, last);
    }
  }
}
