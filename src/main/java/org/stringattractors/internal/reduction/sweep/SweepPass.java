package org.stringattractors.internal.reduction.sweep;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;

/**
 * One pass of a {@link Sweep}, which takes the intervals in the order of their ends.
 *
 * <p>A column is kept where a live interval ends and one has begun since the last kept column; any
 * other is dominated by a neighbour. A single interval takes out the rows of all later ones that
 * contain it. Neither can be predicted, so a step uses masks in place of branches.
 */
final class SweepPass {

  private static final int NO_END = Integer.MAX_VALUE;

  private final SweptRows rows;
  private final UniqueRows unique;
  private final Intervals intervals;
  private final int intervalCount;
  private int fetched;

  /** It is followed by an interval with no end. */
  private final Intervals batch;

  private int read;
  private final long[] isStart;

  // The kept columns, to count those before a start. Both are filled up to the current word.
  private final long[] isKept;
  private final int[] keptBeforeWord;
  private int word;
  private int lastStartBeforeWord = -1;

  /** All ones if a kept column is named by the first that lies in the same intervals. */
  private final int namesFirstAlike;

  private int keptInEarlierStretches;

  /** The name of the latest kept column. A name compares with starts as its column does. */
  private int lastKept = -1;

  /** The first kept column of the latest single interval. One that starts by then contains it. */
  private int barrier = -1;

  /** Takes intervals that are sorted by end, over so many columns. */
  SweepPass(
      UniqueRows unique,
      Intervals intervals,
      SweptRows rows,
      int columnCount,
      boolean namesFirstAlike) {
    this.namesFirstAlike = namesFirstAlike ? -1 : 0;
    this.unique = unique;
    this.intervals = intervals;
    this.rows = rows;
    intervalCount = intervals.size;
    batch = new Intervals(Math.min(Tuning.SWEEP_BATCH, intervalCount) + 1);
    isStart = Bits.forLength(columnCount);
    isKept = new long[isStart.length];
    keptBeforeWord = new int[isStart.length];
    unique.markStarts(isStart);
    intervals.markStarts(isStart);
    fetch();
  }

  /**
   * Goes on to the end, or past so many kept columns to a forced one. No live interval crosses
   * that, so the stretch is complete. Returns whether there is more.
   *
   * @param stretch gets what is left. With no unique rows it may hold the list that the pass reads.
   */
  boolean advance(int leastKept, Stretch stretch) {
    stretch.columnCount = 0;
    stretch.intervals.size = 0;
    do {
      stretch.columns = IntArrays.grow(stretch.columns, stretch.columnCount + Tuning.SWEEP_BATCH);
      stretch.intervals.makeRoom(stretch.intervals == intervals ? 0 : Tuning.SWEEP_BATCH);
      // Near the end of a stretch any step may be its last.
      if (!take(stretch.columnCount < leastKept ? Tuning.SWEEP_BATCH : 1, stretch)) {
        return false;
      }
      if (read == batch.size) {
        fetch();
      }
    } while (stretch.columnCount < leastKept || barrier < lastKept);
    keptInEarlierStretches += stretch.columnCount;
    return true;
  }

  private void fetch() {
    do {
      int end = fetched + Math.min(Tuning.SWEEP_BATCH, intervalCount - fetched);
      batch.size = intervals.copyLive(fetched, end, rows, batch);
      fetched = end;
    } while (batch.size == 0 && fetched < intervalCount);
    batch.to[batch.size] = NO_END;
    read = 0;
  }

  /**
   * Takes up to so many intervals, listed or unique, until the batch is used up. Returns false if
   * none is left.
   */
  private boolean take(int steps, Stretch stretch) {
    Intervals survivors = stretch.intervals;
    int[] kept = stretch.columns;
    int lastRead = fetched < intervalCount ? batch.size - 1 : batch.size;
    int next = read;
    int size = survivors.size;
    int count = stretch.columnCount;
    int last = lastKept;
    int passed = barrier;
    int end = 0;
    for (int step = 0; step < steps && next <= lastRead; step++) {
      int ownStart = unique.startFrom(passed + 1);
      int ownEnd = ownStart == PositionSet.FAR ? NO_END : unique.endOf(ownStart);
      int ownRow = ~(rows.listedCount() + ownStart);
      end = Math.min(ownEnd, batch.to[next]);
      if (end == NO_END) {
        break;
      }
      int isListed = end - ownEnd >> 31;
      int start = ownStart ^ (ownStart ^ batch.from[next]) & isListed;
      int row = ownRow ^ (ownRow ^ batch.row[next]) & isListed;
      next -= isListed;
      int isLive = passed - start >> 31 & ~rows.goneMask(row);
      rows.setGone(row, ~isLive);

      while (word < end >>> 6) {
        enterNextWord(count);
      }
      int lastStart = lastStartUpTo(end);
      int keeps = last - lastStart >> 31 & isLive;
      kept[count] = end + (lastStart - end & namesFirstAlike);
      last += kept[count] - last & keeps;
      count -= keeps;
      isKept[word] |= (keeps & 1L) << end;

      int first = keptBefore(start) & isLive;
      passed += kept[first] - passed & isLive & row >> 31;
      survivors.set(size, first, count - 1, row);
      size -= isLive;
    }
    read = next;
    survivors.size = size;
    stretch.columnCount = count;
    lastKept = last;
    barrier = passed;
    return end != NO_END;
  }

  private int lastStartUpTo(int column) {
    int zeros = Zeros.leading(isStart[word] << ~column);
    return Math.max(lastStartBeforeWord, column - zeros | -(zeros >>> 6));
  }

  private int keptBefore(int column) {
    int inWord = Long.bitCount(isKept[column >>> 6] & ~(-1L << column));
    return keptBeforeWord[column >>> 6] + inWord - keptInEarlierStretches;
  }

  private void enterNextWord(int keptSoFar) {
    lastStartBeforeWord = lastStartUpTo(word << 6 | 63);
    keptBeforeWord[++word] = keptInEarlierStretches + keptSoFar;
  }
}
