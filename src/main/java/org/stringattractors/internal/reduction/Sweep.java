package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Applies the kernel's three rules to intervals, with no matrix, in passes that alternate in
 * direction. A pass is linear, and renumbers the columns that it keeps.
 *
 * <p>A column is kept where an interval ends and one has begun since the last kept column; any
 * other is dominated by a neighbour. When the only interval of a row ends, each interval that
 * contains it takes its own row out, and if it spans one column, that column is forced.
 */
final class Sweep {
  /** Passes go on while they drop at least one interval in so many. */
  private static final int WORTHWHILE_SHARE = 6;

  private final SweptRows rows;
  private final IntArrayList forcedPositions = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();

  // What a pass reads. The first works on text positions, and alone sees the backbone.
  private Backbone backbone;
  private Intervals intervals;
  private int @Nullable [] positions;

  /** A ring over the columns ahead: one more than the last begun interval that ends at each. */
  private int[] endingAt = {};

  /** The same ring with a bit for each column where one ends. */
  private long[] hasEnding = {};

  private int ringMask;

  /** The live intervals that have begun since none was open. They start at kept columns. */
  private final Intervals begun = new Intervals(0);

  /** For each of those, one more than the previous one with the same end. */
  private int[] sameEnd = {};

  private IntArrayList keptPositions = new IntArrayList();
  private Intervals survivors = new Intervals(0);

  /** How many intervals the pass has read. */
  private int read;

  /**
   * The next start in the backbone that matters. Of its rows that start between two kept columns,
   * the first is inside all others.
   */
  private int backboneStart;

  /** Whether a live interval has begun since the last kept column. */
  private boolean hasNew;

  /** Begun intervals before this one can contain no interval that ends from now on. */
  private int oldestOpen;

  /** The single interval that ended last, and the column where it did. */
  private int lastSingle;

  private int lastSingleEnd;

  /** The last kept column, in the old numbering. */
  private int keptAt;

  /** The last forced column, in the old numbering. */
  private int lastForced;

  private long work;

  /** Takes intervals that are sorted by start, and end at allowed positions. */
  Sweep(Backbone backbone, Intervals intervals, SweptRows rows) {
    this.backbone = backbone;
    this.intervals = intervals;
    this.rows = rows;
  }

  /** Returns the kernel, in terms of text positions and the ids of the rows. */
  Kernel kernel(Workers workers, Stop stop) {
    int passes = 0;
    for (boolean worthwhile = true; worthwhile || passes % 2 == 1; passes++) {
      int before = intervals.size + backbone.count();
      pass();
      worthwhile = before - intervals.size > before / WORTHWHILE_SHARE && !stop.isDue();
    }
    Submatrix rest = ColumnMerger.merge(intervals, keptPositions.toIntArray(), rows);
    work += rest.matrix().entryCount();
    Kernel inner = Kernel.of(rest.matrix(), workers, stop).within(rest);
    return new Kernel(
        IntSets.concat(forcedPositions.toIntArray(), inner.forcedColumns()),
        IntSets.concat(forcingRows.toIntArray(), inner.forcingRows()),
        inner.components());
  }

  /** Returns how many intervals and entries it has looked at. */
  long work() {
    return work;
  }

  private void pass() {
    work += intervals.size;
    int longest = Math.max(Long.SIZE, Math.max(intervals.longest(), backbone.longest()));
    ringMask = -1 >>> Integer.numberOfLeadingZeros(longest - 1);
    endingAt = new int[ringMask + 1];
    hasEnding = new long[endingAt.length / Long.SIZE];
    keptPositions = new IntArrayList();
    survivors = new Intervals(0);
    read = 0;
    backboneStart = backbone.startFrom(0);
    lastSingleEnd = -1;
    lastForced = -1;
    while (read < intervals.size || backboneStart != PositionSet.FAR) {
      if (!forceAhead()) {
        sweepFrom(Math.min(backboneStart, intervals.from[read]));
      }
    }
    backbone = Backbone.NONE;
    mirror();
  }

  /**
   * The common case, when no interval is open: if the first to end is the only one of its row, its
   * last column is forced, and covers all that have begun by then.
   */
  private boolean forceAhead() {
    int place = backboneStart == PositionSet.FAR ? -1 : backbone.placeFrom(backboneStart);
    int end = place < 0 ? Integer.MAX_VALUE : backbone.endAt(place);
    int owner = -1;
    int next = read;
    for (; next < intervals.size && intervals.from[next] <= end; next++) {
      if (intervals.to[next] < end && !rows.isGone(intervals.row[next])) {
        end = intervals.to[next];
        owner = intervals.row[next];
      }
    }
    if (owner >= 0 && rows.states[owner] != SweptRows.SINGLE) {
      return false;
    }
    if (end != Integer.MAX_VALUE) {
      forcedPositions.add(positionOf(end));
      forcingRows.add(owner < 0 ? backbone.rowAt(place) : rows.ids[owner]);
      backboneStart = backbone.startFrom(end + 1);
    }
    for (; read < next; read++) {
      rows.states[intervals.row[read]] = SweptRows.GONE;
    }
    return true;
  }

  private int positionOf(int column) {
    return positions == null ? column : positions[column];
  }

  /** Goes on while a live interval may be open. */
  private void sweepFrom(int start) {
    for (int column = start, end = start; column <= end; column = nextEvent(column + 1, end)) {
      end = Math.max(end, visit(column));
      if (lastForced == column) {
        break;
      }
    }
    for (int i = 0; i < begun.size; i++) {
      clearEnding(begun.to[i] & ringMask);
    }
    work += begun.size;
    begun.size = 0;
    oldestOpen = 0;
  }

  /** Returns the first column from one on where an interval begins or ends; or one past a last. */
  private int nextEvent(int from, int last) {
    int next = Math.min(last + 1, backboneStart);
    next = read < intervals.size ? Math.min(next, intervals.from[read]) : next;
    for (int column = from; column < next; column = (column | 63) + 1) {
      long ahead = hasEnding[(column & ringMask) >>> 6] >>> column;
      if (ahead != 0) {
        return Math.min(next, column + Long.numberOfTrailingZeros(ahead));
      }
    }
    return next;
  }

  private void clearEnding(int slot) {
    endingAt[slot] = 0;
    Bits.clear(hasEnding, slot);
  }

  /** Returns the furthest end of the live intervals that begin at a column. */
  private int visit(int column) {
    int furthest = 0;
    if (column == backboneStart) {
      int place = backbone.placeFrom(column);
      furthest = backbone.endAt(place);
      begin(furthest, rows.addSingle(backbone.rowAt(place)));
      backboneStart = PositionSet.FAR;
    }
    for (; read < intervals.size && intervals.from[read] == column; read++) {
      if (!rows.isGone(intervals.row[read])) {
        begin(intervals.to[read], intervals.row[read]);
        furthest = Math.max(furthest, intervals.to[read]);
      }
    }

    for (int next = endingAt[column & ringMask]; next != 0; next = sameEnd[next - 1]) {
      close(next - 1, column);
    }
    clearEnding(column & ringMask);
    return furthest;
  }

  private void begin(int end, int row) {
    begun.add(keptPositions.size(), end, row);
    if (begun.size > sameEnd.length) {
      sameEnd = Arrays.copyOf(sameEnd, begun.from.length);
    }
    sameEnd[begun.size - 1] = endingAt[end & ringMask];
    endingAt[end & ringMask] = begun.size;
    Bits.set(hasEnding, end & ringMask);
    hasNew = true;
  }

  private void close(int interval, int column) {
    int row = begun.row[interval];
    if (rows.isGone(row)) {
      return;
    }
    if (hasNew) {
      keptPositions.add(positionOf(column));
      keptAt = column;
      backboneStart = backbone.startFrom(column + 1);
      hasNew = false;
    }
    int first = begun.from[interval];
    int last = keptPositions.size() - 1;
    if (rows.states[row] == SweptRows.SINGLE) {
      closeSingle(row, first, last);
    }
    if (!rows.isGone(row)) {
      survivors.add(first, last, row);
    }
  }

  private void closeSingle(int row, int first, int last) {
    if (lastSingleEnd == last) {
      rows.states[lastSingle] = SweptRows.GONE;
    }
    lastSingle = row;
    lastSingleEnd = last;
    for (; oldestOpen < begun.size; oldestOpen++) {
      if (begun.to[oldestOpen] >= keptAt) {
        if (begun.from[oldestOpen] > first) {
          break;
        }
        rows.states[begun.row[oldestOpen]] = SweptRows.GONE;
      }
    }
    if (first == last) {
      forcedPositions.add(keptPositions.getInt(last));
      lastForced = keptAt;
      forcingRows.add(rows.ids[row]);
    } else {
      rows.states[row] = SweptRows.SINGLE;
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
      size += rows.isGone(intervals.row[i]) ? 0 : 1;
    }
    intervals.size = size;
    IntArrays.reverse(intervals.from, 0, size);
    IntArrays.reverse(intervals.to, 0, size);
    IntArrays.reverse(intervals.row, 0, size);
    positions = IntArrays.reverse(keptPositions.elements(), 0, columnCount);
  }
}
