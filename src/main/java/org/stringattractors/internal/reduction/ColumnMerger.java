package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;

/** Turns intervals into a matrix, keeping the leftmost of each set of equal columns. */
final class ColumnMerger {
  private final Intervals intervals;
  private final IntArrayList rowIds = new IntArrayList();

  /** For each row, one more than its number in the matrix, or 0 before its first interval. */
  private final int[] localRow;

  /** For each row of the matrix, the last column of its latest interval. */
  private final IntArrayList openUntil = new IntArrayList();

  private final IntArrayList openRows = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList entries = new IntArrayList();
  private final IntArrayList columnIds = new IntArrayList();
  private final Long2IntOpenHashMap columnByHash = new Long2IntOpenHashMap();
  private long hash;

  private ColumnMerger(Intervals intervals, int rowBound) {
    this.intervals = intervals;
    localRow = new int[rowBound];
    columnByHash.defaultReturnValue(-1);
  }

  /** Takes intervals sorted by start, over columns that stand for these positions. */
  static Submatrix merge(Intervals intervals, int[] positions, int rowBound) {
    ColumnMerger merger = new ColumnMerger(intervals, rowBound);
    for (int column = 0, next = 0; column < positions.length; column++) {
      for (; next < intervals.size && intervals.from[next] == column; next++) {
        merger.open(next, column);
      }
      if (!merger.openRows.isEmpty() && !merger.repeatsEarlierColumn(column)) {
        merger.keep(positions[column]);
      }
      merger.closeAt(column);
    }
    Matrix matrix =
        Matrix.ofColumns(
            merger.starts.toIntArray(), merger.entries.elements(), merger.rowIds.size());
    return new Submatrix(matrix, merger.rowIds.toIntArray(), merger.columnIds.toIntArray());
  }

  private void open(int interval, int column) {
    int id = intervals.row[interval];
    if (localRow[id] == 0) {
      rowIds.add(id);
      openUntil.add(-1);
      localRow[id] = rowIds.size();
    }
    int row = localRow[id] - 1;
    // Two intervals of a row can come to share a column when those between them are dropped.
    if (openUntil.getInt(row) < column) {
      openRows.add(row);
      hash += HashCommon.murmurHash3(row + 1L);
    }
    openUntil.set(row, Math.max(openUntil.getInt(row), intervals.to[interval]));
  }

  private void closeAt(int column) {
    int[] rows = openRows.elements();
    int size = 0;
    for (int i = 0; i < openRows.size(); i++) {
      if (openUntil.getInt(rows[i]) > column) {
        rows[size++] = rows[i];
      } else {
        hash -= HashCommon.murmurHash3(rows[i] + 1L);
      }
    }
    openRows.size(size);
  }

  private boolean repeatsEarlierColumn(int column) {
    int earlier = columnByHash.putIfAbsent(hash, columnIds.size());
    if (earlier < 0 || starts.getInt(earlier + 1) - starts.getInt(earlier) != openRows.size()) {
      return false;
    }
    for (int i = starts.getInt(earlier); i < starts.getInt(earlier + 1); i++) {
      if (openUntil.getInt(entries.getInt(i)) < column) {
        return false;
      }
    }
    return true;
  }

  private void keep(int position) {
    ModelLimit.check((long) entries.size() + openRows.size());
    entries.addElements(entries.size(), openRows.elements(), 0, openRows.size());
    starts.add(entries.size());
    columnIds.add(position);
  }
}
