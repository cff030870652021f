package org.stringattractors.internal.cover.matrix;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.spi.SetCover;

/** An immutable set-cover instance, held by rows and by columns in 8 bytes an entry. */
public final class Matrix implements SetCover {
  /** For each row, its columns. */
  public final Adjacency rows;

  /** For each column, its rows. */
  public final Adjacency columns;

  private Matrix(Adjacency rows, Adjacency columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Takes over the same entries by rows and by columns. */
  public static Matrix of(Adjacency rows, Adjacency columns) {
    return new Matrix(rows, columns);
  }

  /** Takes over packed rows: row r has the ascending columns from start[r] up to start[r + 1]. */
  public static Matrix ofRows(int[] start, int[] columns, int columnCount) {
    Adjacency rows = new Adjacency(start, columns);
    return new Matrix(rows, rows.transpose(columnCount));
  }

  /** Takes packed columns, each with distinct rows in any order. */
  public static Matrix ofColumns(int[] start, int[] rows, int rowCount) {
    Adjacency byRow = new Adjacency(start, rows).transpose(rowCount);
    return new Matrix(byRow, byRow.transpose(start.length - 1));
  }

  /** Takes over packed columns, each with ascending rows. */
  public static Matrix ofAscendingColumns(int[] start, int[] rows, int rowCount) {
    Adjacency columns = new Adjacency(start, rows);
    return new Matrix(columns.transpose(rowCount), columns);
  }

  /** Takes one array of ascending columns for each row. */
  public static Matrix ofRows(List<int[]> rows, int columnCount) {
    Adjacency lists = Adjacency.of(rows);
    return new Matrix(lists, lists.transpose(columnCount));
  }

  /** Returns the instance as a matrix, without copying if it is one. */
  public static Matrix of(SetCover instance) {
    if (instance instanceof Matrix matrix) {
      return matrix;
    }
    return ofRows(
        IntStream.range(0, instance.rowCount()).mapToObj(instance::columnsOf).toList(),
        instance.columnCount());
  }

  @Override
  public int rowCount() {
    return rows.count();
  }

  @Override
  public int columnCount() {
    return columns.count();
  }

  public int entryCount() {
    return rows.entries();
  }

  @Override
  public int[] columnsOf(int row) {
    return rows.copyOf(row);
  }

  @Override
  public int[] rowsOf(int column) {
    return columns.copyOf(column);
  }

  public int rowSize(int row) {
    return rows.size(row);
  }

  public int columnSize(int column) {
    return columns.size(column);
  }

  /** Returns the i-th column of a row. */
  public int columnAt(int row, int i) {
    return rows.items[rows.start[row] + i];
  }

  /** Returns the i-th row of a column. */
  public int rowAt(int column, int i) {
    return columns.items[columns.start[column] + i];
  }

  /** Returns some ascending columns with the rows that have no other column. */
  public Submatrix inside(int[] someColumns) {
    IntArrayList touched = new IntArrayList();
    for (int column : someColumns) {
      touched.addElements(
          touched.size(), columns.items, columns.start[column], columns.size(column));
    }
    int[] sorted = touched.toIntArray();
    Arrays.sort(sorted);
    IntArrayList rowIds = new IntArrayList();
    List<int[]> lists = new ArrayList<>();
    for (int first = 0, end = 0; first < sorted.length; first = end) {
      while (end < sorted.length && sorted[end] == sorted[first]) {
        end++;
      }
      if (end - first == rowSize(sorted[first])) {
        int[] list = columnsOf(sorted[first]);
        Arrays.setAll(list, i -> Arrays.binarySearch(someColumns, list[i]));
        rowIds.add(sorted[first]);
        lists.add(list);
      }
    }
    return new Submatrix(ofRows(lists, someColumns.length), rowIds.toIntArray(), someColumns);
  }

  /** Returns all rows with only some ascending columns, which are numbered anew. */
  public Matrix restrictedTo(int[] someColumns) {
    if (someColumns.length == columnCount()) {
      return this;
    }
    Adjacency kept = Adjacency.of(Arrays.stream(someColumns).mapToObj(this::rowsOf).toList());
    return new Matrix(kept.transpose(rowCount()), kept);
  }

  /** Returns whether these are columns of this matrix and every row has one of them. */
  public boolean isCoveredBy(int[] chosen) {
    BitSet covered = new BitSet(rowCount());
    for (int column : chosen) {
      if (column < 0 || column >= columnCount()) {
        return false;
      }
      for (int i = columns.start[column]; i < columns.start[column + 1]; i++) {
        covered.set(columns.items[i]);
      }
    }
    return covered.cardinality() == rowCount();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && columnCount() == that.columnCount()
        && Arrays.equals(rows.start, that.rows.start)
        && Arrays.equals(rows.items, 0, entryCount(), that.rows.items, 0, entryCount());
  }

  @Override
  public int hashCode() {
    int hash = Arrays.hashCode(rows.start);
    for (int i = 0; i < entryCount(); i++) {
      hash = 31 * hash + rows.items[i];
    }
    return hash;
  }

  @Override
  public String toString() {
    return IntStream.range(0, Math.min(rowCount(), 50))
        .mapToObj(row -> Arrays.toString(columnsOf(row)))
        .collect(Collectors.joining(" ", rowCount() + "x" + columnCount() + " ", ""));
  }
}
