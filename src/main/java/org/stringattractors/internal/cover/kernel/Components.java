package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;

/** Splits the live rows and columns of a matrix into connected parts, in linear time. */
final class Components {
  private final LiveLines rows;
  private final LiveLines columns;
  private final boolean[] rowSeen;
  private final boolean[] columnSeen;
  private final int[] localColumn;
  private final IntArrayList foundRows = new IntArrayList();
  private final IntArrayList foundColumns = new IntArrayList();

  private Components(LiveLines rows, LiveLines columns) {
    this.rows = rows;
    this.columns = columns;
    rowSeen = rows.removedLines();
    columnSeen = columns.removedLines();
    localColumn = new int[columnSeen.length];
  }

  static List<Submatrix> of(LiveLines rows, LiveLines columns) {
    Components search = new Components(rows, columns);
    List<Submatrix> parts = new ArrayList<>();
    for (int row = 0; row < search.rowSeen.length; row++) {
      if (!search.rowSeen[row]) {
        search.explore(row);
        parts.add(search.extract());
      }
    }
    return parts;
  }

  private void explore(int firstRow) {
    foundRows.clear();
    foundColumns.clear();
    foundRows.add(firstRow);
    rowSeen[firstRow] = true;
    for (int nextRow = 0, nextColumn = 0; nextRow < foundRows.size(); ) {
      addUnseen(rows.lists, foundRows.getInt(nextRow++), columnSeen, foundColumns);
      while (nextColumn < foundColumns.size()) {
        addUnseen(columns.lists, foundColumns.getInt(nextColumn++), rowSeen, foundRows);
      }
    }
  }

  private static void addUnseen(Adjacency lists, int line, boolean[] seen, IntArrayList found) {
    for (int i = lists.start[line]; i < lists.start[line + 1]; i++) {
      int item = lists.items[i];
      if (!seen[item]) {
        seen[item] = true;
        found.add(item);
      }
    }
  }

  private Submatrix extract() {
    int[] rowIds = foundRows.toIntArray();
    int[] columnIds = foundColumns.toIntArray();
    Arrays.sort(rowIds);
    Arrays.sort(columnIds);
    for (int i = 0; i < columnIds.length; i++) {
      localColumn[columnIds[i]] = i;
    }
    int[] start = new int[rowIds.length + 1];
    for (int i = 0; i < rowIds.length; i++) {
      start[i + 1] = start[i] + rows.degree[rowIds[i]];
    }
    int[] items = new int[start[rowIds.length]];
    int size = 0;
    Adjacency lists = rows.lists;
    for (int row : rowIds) {
      for (int i = lists.start[row]; i < lists.start[row + 1]; i++) {
        if (!columns.isRemoved(lists.items[i])) {
          items[size++] = localColumn[lists.items[i]];
        }
      }
    }
    return new Submatrix(Matrix.ofRows(start, items, columnIds.length), rowIds, columnIds);
  }
}
