package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Bits;

/**
 * One pass of a {@link Sweep}, which takes the intervals in the order of their ends.
 *
 * <p>A column is kept where a live interval ends and one has begun since the last kept column; any
 * other is dominated by a neighbour. The only interval of a row takes out the rows of all intervals
 * that contain it, and if it spans one kept column, that column is forced.
 */
final class SweepPass {
  /** The kept columns, ascending. */
  final IntArrayList kept = new IntArrayList();

  /** The numbers of the forced ones among them. */
  final IntArrayList forced = new IntArrayList();

  final IntArrayList forcingRows = new IntArrayList();

  private final SweptRows rows;
  private final Intervals intervals;
  private final Intervals survivors;
  private final Backbone backbone;
  private final long[] isStart;

  // The kept columns again, to count those before a start. Both end at the word of the last one.
  private final long[] isKept;
  private final int[] keptBeforeWord;

  private int lastKept = -1;

  /** The first start after the last kept column. */
  private int nextStart;

  /** The first kept column of the latest single interval. One that starts by then contains it. */
  private int barrier = -1;

  /** The survivors that end at the last kept column begin here. */
  private int firstAtLastKept;

  /** Those up to here came before the latest single interval, and may contain it too. */
  private int beforeSingle;

  private int singleFrom;

  /**
   * Takes intervals that are sorted by end, over so many columns.
   *
   * @param survivors gets those that are left, over the kept columns. Some are of rows that go
   *     later.
   */
  SweepPass(
      Backbone backbone,
      Intervals intervals,
      SweptRows rows,
      int columnCount,
      Intervals survivors) {
    this.survivors = survivors;
    survivors.size = 0;
    this.backbone = backbone;
    this.intervals = intervals;
    this.rows = rows;
    isStart = Bits.forLength(columnCount + 1);
    isKept = new long[isStart.length];
    keptBeforeWord = new int[isStart.length];
    backbone.markStarts(isStart);
    for (int i = 0; i < intervals.size; i++) {
      Bits.set(isStart, intervals.from[i]);
    }
    Bits.set(isStart, columnCount);
    nextStart = startFrom(0);
    run();
  }

  private void run() {
    int read = 0;
    for (int start = backbone.startFrom(0); start != PositionSet.FAR; ) {
      int place = backbone.placeFrom(start);
      int end = backbone.endAt(place);
      read = takeBefore(read, end);
      if (start > barrier) {
        takeSingle(start, end, backbone.rowAt(place), -1);
      }
      start = backbone.startFrom(barrier + 1);
    }
    takeBefore(read, Integer.MAX_VALUE);
    finishColumn();
  }

  /** Takes the intervals from one on that end before a column, and returns the next. */
  private int takeBefore(int first, int column) {
    int i = first;
    for (; i < intervals.size && intervals.to[i] < column; i++) {
      take(intervals.from[i], intervals.to[i], intervals.row[i]);
    }
    return i;
  }

  private void take(int start, int end, int row) {
    byte state = rows.states[row];
    if (start <= barrier) {
      rows.states[row] = SweptRows.GONE;
    } else if (state == SweptRows.SINGLE) {
      takeSingle(start, end, rows.ids[row], row);
    } else if (state == SweptRows.SCATTERED) {
      int from = keepFor(start, end);
      survivors.add(from, kept.size() - 1, row);
    }
  }

  /** A row of the backbone comes with no number, and gets one only if it survives. */
  private void takeSingle(int start, int end, int id, int number) {
    int from = keepFor(start, end);
    barrier = kept.getInt(from);
    singleFrom = from;
    beforeSingle = survivors.size;
    if (barrier == lastKept) {
      forced.add(from);
      forcingRows.add(id);
    } else {
      survivors.add(from, kept.size() - 1, number < 0 ? rows.addSingle(id) : number);
    }
  }

  /** Keeps the end of an interval if that is needed. Returns the number of its first column. */
  private int keepFor(int start, int end) {
    if (nextStart <= end) {
      keep(end);
    }
    return keptBeforeWord[start >>> 6] + Long.bitCount(isKept[start >>> 6] & ~(-1L << start));
  }

  private void keep(int column) {
    finishColumn();
    for (int word = (lastKept >> 6) + 1; word <= column >>> 6; word++) {
      keptBeforeWord[word] = kept.size();
    }
    Bits.set(isKept, column);
    kept.add(column);
    lastKept = column;
    nextStart = startFrom(column + 1);
  }

  private void finishColumn() {
    for (int i = firstAtLastKept; i < beforeSingle; i++) {
      if (survivors.from[i] <= singleFrom) {
        rows.states[survivors.row[i]] = SweptRows.GONE;
      }
    }
    firstAtLastKept = survivors.size;
  }

  /** Returns for each kept column the first that lies in the same intervals. */
  int[] firstsAlike() {
    int[] firsts = kept.toIntArray();
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = Bits.lastUpTo(isStart, firsts[i]);
    }
    return firsts;
  }

  /** There is a start past the last column, so this ends. */
  private int startFrom(int column) {
    int word = column >>> 6;
    long bits = isStart[word] & -1L << column;
    while (bits == 0) {
      bits = isStart[++word];
    }
    return word * 64 + Long.numberOfTrailingZeros(bits);
  }
}
