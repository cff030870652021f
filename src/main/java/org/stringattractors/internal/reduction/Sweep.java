package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.problem.Text;

/**
 * Applies the kernel's three rules to intervals, with no matrix, in passes that alternate in
 * direction. A pass is linear, and renumbers the columns that it keeps.
 *
 * <p>A column is kept where an interval ends and one has begun since the last kept column; any
 * other is dominated by a neighbour. When the only interval of a row ends, each interval that
 * contains it takes its own row out, and if it spans one column, that column is forced.
 */
final class Sweep {
  /** A live row with several intervals. */
  static final byte SCATTERED = 0;

  /** A live row with one interval. */
  static final byte SINGLE = 1;

  private static final byte GONE = 2;

  /** Passes go on while they drop at least one interval in so many. */
  private static final int WORTHWHILE_SHARE = 12;

  private final byte[] rowState;
  private final IntArrayList forcedPositions = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();

  /** Sorted by start. */
  private Intervals intervals;

  /** For each column its text position; absent while they are the same. */
  private int @Nullable [] positions;

  // These two are rings over the columns within reach of the pass, so that they stay in cache.

  /** For a column ahead, one more than the last interval that ends there. */
  private int[] endingAt = {};

  /** For a column behind, how many were kept before it. */
  private int[] keptBefore = {};

  private int ringMask;

  /** For each interval, one more than the previous interval with the same end. */
  private final int[] sameEnd;

  private IntArrayList keptPositions = new IntArrayList();
  private Intervals survivors = new Intervals(0);

  /** How many intervals have begun. */
  private int opened;

  /** Whether a live interval has begun since the last kept column. */
  private boolean begun;

  /** Intervals before this one can contain no interval that ends from now on. */
  private int oldestOpen;

  /** The single interval that ended last, and the column where it did. */
  private int lastSingle;

  private int lastSingleEnd;

  /** The last kept column, in the old numbering. */
  private int keptAt;

  /** The last forced column, in the old numbering. */
  private int lastForced;

  /** Takes intervals sorted by start, which it leaves unchanged, and takes over the row states. */
  Sweep(Intervals intervals, byte[] rowState, int @Nullable [] positions) {
    this.positions = positions;
    this.intervals = intervals;
    this.rowState = rowState;
    this.sameEnd = new int[intervals.size];
  }

  /** Returns the kernel, in terms of text positions and the rows of the intervals. */
  Kernel kernel(Stop stop) {
    int passes = 0;
    for (boolean worthwhile = true; worthwhile || passes % 2 == 1; passes++) {
      int before = intervals.size;
      pass();
      worthwhile = before - intervals.size > before / WORTHWHILE_SHARE && !stop.isDue();
    }
    Submatrix rest = ColumnMerger.merge(intervals, keptPositions.toIntArray(), rowState);
    Kernel inner = Kernel.of(rest.matrix(), stop).within(rest);
    return new Kernel(
        IntSets.concat(forcedPositions.toIntArray(), inner.forcedColumns()),
        IntSets.concat(forcingRows.toIntArray(), inner.forcingRows()),
        inner.components());
  }

  private void pass() {
    // A pass looks back twice the longest interval at most, and never past the first column.
    long longest = intervals.longest();
    long lastStart = intervals.size == 0 ? 0 : intervals.from[intervals.size - 1];
    long reach = Math.min(Math.min(2 * longest, lastStart + longest), Text.MAX_LENGTH);
    ringMask = 2 * Integer.highestOneBit((int) reach) - 1;
    endingAt = new int[ringMask + 1];
    keptBefore = new int[ringMask + 1];
    keptPositions = new IntArrayList();
    survivors = new Intervals(0);
    oldestOpen = 0;
    opened = 0;
    lastSingleEnd = -1;
    lastForced = -1;
    while (opened < intervals.size) {
      if (!forceAhead()) {
        sweepFrom(intervals.from[opened]);
      }
    }
    mirror();
  }

  /**
   * The common case, when no interval is open: if the first to end is the only one of its row, its
   * last column is forced, and covers all that have begun by then.
   */
  private boolean forceAhead() {
    int end = Integer.MAX_VALUE;
    int owner = -1;
    int next = opened;
    for (; next < intervals.size && intervals.from[next] <= end; next++) {
      if (intervals.to[next] < end && rowState[intervals.row[next]] != GONE) {
        end = intervals.to[next];
        owner = intervals.row[next];
      }
    }
    if (owner >= 0) {
      if (rowState[owner] != SINGLE) {
        return false;
      }
      forcedPositions.add(positionOf(end));
      forcingRows.add(owner);
    }
    for (; opened < next; opened++) {
      rowState[intervals.row[opened]] = GONE;
    }
    oldestOpen = opened;
    return true;
  }

  private int positionOf(int column) {
    return positions == null ? column : positions[column];
  }

  /** Goes on while a live interval may be open. Dead ones left in the ring do no harm. */
  private void sweepFrom(int start) {
    for (int column = start, end = start; column <= end; column++) {
      end = Math.max(end, visit(column));
      if (lastForced == column) {
        return;
      }
    }
  }

  /** Returns the furthest end of the live intervals that begin at a column. */
  private int visit(int column) {
    int furthest = 0;
    for (; opened < intervals.size && intervals.from[opened] == column; opened++) {
      if (rowState[intervals.row[opened]] != GONE) {
        int end = intervals.to[opened];
        sameEnd[opened] = endingAt[end & ringMask];
        endingAt[end & ringMask] = opened + 1;
        furthest = Math.max(furthest, end);
        begun = true;
      }
    }
    keptBefore[column & ringMask] = keptPositions.size();
    for (int next = endingAt[column & ringMask]; next != 0; next = sameEnd[next - 1]) {
      close(next - 1, column);
    }
    endingAt[column & ringMask] = 0;
    return furthest;
  }

  private void close(int interval, int column) {
    int row = intervals.row[interval];
    if (rowState[row] == GONE) {
      return;
    }
    if (begun) {
      keptPositions.add(positionOf(column));
      keptAt = column;
      begun = false;
    }
    int first = keptBefore[intervals.from[interval] & ringMask];
    int last = keptPositions.size() - 1;
    if (rowState[row] == SINGLE) {
      closeSingle(row, first, last);
    }
    if (rowState[row] != GONE) {
      survivors.add(first, last, row);
    }
  }

  private void closeSingle(int row, int first, int last) {
    if (lastSingleEnd == last) {
      rowState[lastSingle] = GONE;
    }
    lastSingle = row;
    lastSingleEnd = last;
    for (; oldestOpen < opened; oldestOpen++) {
      if (intervals.to[oldestOpen] >= keptAt) {
        if (keptBefore[intervals.from[oldestOpen] & ringMask] > first) {
          break;
        }
        rowState[intervals.row[oldestOpen]] = GONE;
      }
    }
    if (first == last) {
      forcedPositions.add(keptPositions.getInt(last));
      lastForced = keptAt;
      forcingRows.add(row);
    } else {
      rowState[row] = SINGLE;
    }
  }

  /** Turns the survivors round, which sorts them by start again. */
  private void mirror() {
    int columnCount = keptPositions.size();
    intervals = survivors;
    int size = 0;
    for (int i = 0; i < intervals.size; i++) {
      int first = intervals.from[i];
      intervals.from[size] = columnCount - 1 - intervals.to[i];
      intervals.to[size] = columnCount - 1 - first;
      intervals.row[size] = intervals.row[i];
      size += rowState[intervals.row[i]] == GONE ? 0 : 1;
    }
    intervals.size = size;
    IntArrays.reverse(intervals.from, 0, size);
    IntArrays.reverse(intervals.to, 0, size);
    IntArrays.reverse(intervals.row, 0, size);
    positions = IntArrays.reverse(keptPositions.elements(), 0, columnCount);
  }
}
