package org.stringattractors.internal.reduction.sweep;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.reduction.covers.ModelLimit;
import org.stringattractors.internal.tuning.Tuning;

/** Turns intervals into a matrix, keeping the leftmost of each set of equal columns. */
final class ColumnMerger {

  private final Intervals intervals;
  private final SweptRows rows;
  private final int[] rowIds;
  private int rowCount;

  /**
   * For each listed row, one more than its number in the matrix, or 0 before its first interval.
   */
  private final int[] localRow;

  /** For each row of the matrix, the last column of its latest interval. */
  private final int[] openUntil;

  /** The rows of the current column, ascending. */
  private int[] openRows = {};

  private int openCount;

  /** Up to this column a row of one interval is open, so no column elsewhere can be equal. */
  private int uniqueUntil = -1;

  // For each column that is kept: where its rows start among the entries, and its position.
  private final int[] starts;
  private final int[] columnIds;
  private int columnCount;
  private int[] entries;
  private final Long2IntOpenHashMap columnByHash = new Long2IntOpenHashMap();

  private ColumnMerger(int columns, Intervals intervals, SweptRows rows) {
    this.intervals = intervals;
    this.rows = rows;
    int mostRows = Math.min(rows.listedCount() + intervals.singleCount(), intervals.size);
    localRow = new int[rows.listedCount()];
    rowIds = new int[mostRows];
    openUntil = new int[mostRows];
    long room = Math.min(intervals.totalLength(), (long) Tuning.USUAL_INTERVAL * intervals.size);
    entries = new int[(int) Math.min(room, Integer.MAX_VALUE / 2)];
    starts = new int[columns + 1];
    columnIds = new int[columns];
    columnByHash.defaultReturnValue(-1);
  }

  /**
   * Takes intervals sorted by start, over columns that stand for these positions, and empties them.
   */
  static Submatrix merge(int[] positions, Intervals intervals, SweptRows rows) {
    ColumnMerger merger = new ColumnMerger(positions.length, intervals, rows);
    merger.take(positions);
    intervals.free();
    Matrix matrix =
        Matrix.ofAscendingColumns(
            Arrays.copyOf(merger.starts, merger.columnCount + 1), merger.entries, merger.rowCount);
    return new Submatrix(
        matrix,
        Arrays.copyOf(merger.rowIds, merger.rowCount),
        Arrays.copyOf(merger.columnIds, merger.columnCount));
  }

  private void take(int[] positions) {
    for (int column = 0, next = 0; column < positions.length; column++) {
      next = take(column, positions[column], next);
    }
  }

  /** Takes and returns the next interval to open. */
  private int take(int column, int position, int firstInterval) {
    int next = firstInterval;
    for (; next < intervals.size && intervals.from[next] == column; next++) {
      open(next, column);
    }
    if (openCount > 0 && (column <= uniqueUntil || !repeatsEarlierColumn())) {
      keep(position);
    }
    closeAt(column);
    return next;
  }

  private void open(int interval, int column) {
    int id = intervals.row[interval];
    int end = intervals.to[interval];
    int row = id < 0 ? -1 : localRow[id] - 1;
    if (row < 0) {
      row = rowCount++;
      rowIds[row] = rows.idOf(id);
      openUntil[row] = -1;
      if (id >= 0) {
        localRow[id] = rowCount;
      }
    }
    // Two intervals of a row can come to share a column when those between them are dropped.
    if (openUntil[row] < column) {
      openRows = IntArrays.grow(openRows, openCount + 1);
      int at = openCount++;
      for (; at > 0 && openRows[at - 1] > row; at--) {
        openRows[at] = openRows[at - 1];
      }
      openRows[at] = row;
    }
    openUntil[row] = Math.max(openUntil[row], end);
    if (id < 0 && end - column < Tuning.LONG_INTERVAL) {
      uniqueUntil = Math.max(uniqueUntil, end);
    }
  }

  private void closeAt(int column) {
    int size = 0;
    for (int i = 0; i < openCount; i++) {
      int row = openRows[i];
      openRows[size] = row;
      size += column - openUntil[row] >>> 31;
    }
    openCount = size;
  }

  private boolean repeatsEarlierColumn() {
    long hash = 0;
    for (int i = 0; i < openCount; i++) {
      hash = (hash + openRows[i] + 1) * 0x9E3779B97F4A7C15L;
    }
    int earlier = columnByHash.putIfAbsent(hash, columnCount);
    return earlier >= 0 && hasOpenRows(earlier);
  }

  /** A plain loop gives the compiler less to inline than {@code Arrays.equals} on ranges. */
  private boolean hasOpenRows(int column) {
    int differences = starts[column + 1] - starts[column] ^ openCount;
    for (int i = 0; differences == 0 && i < openCount; i++) {
      differences = entries[starts[column] + i] ^ openRows[i];
    }
    return differences == 0;
  }

  private void keep(int position) {
    int start = starts[columnCount];
    ModelLimit.check((long) start + openCount);
    entries = IntArrays.grow(entries, start + openCount);
    System.arraycopy(openRows, 0, entries, start, openCount);
    columnIds[columnCount++] = position;
    starts[columnCount] = start + openCount;
  }
}
