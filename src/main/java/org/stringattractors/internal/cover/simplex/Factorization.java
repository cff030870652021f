package org.stringattractors.internal.cover.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.IntSets;

/**
 * Inverts a basis by Gaussian elimination. It takes pivots alone in their row or column first, and
 * then those of short lines (Markowitz, 1957). A column's entries are -1, and a slack's is 1.
 */
final class Factorization {
  /** A pivot is at least this share of the largest entry in its column. */
  private static final double THRESHOLD = 0.1;

  private static final int NONE = -1;

  private final Etas etas = new Etas();

  // For each basic column its entries; those in rows that are done come first.
  private final int[][] rowsOf;
  private final double[][] valuesOf;
  private final int[] done;
  private final int[] sizes;

  /** For each row that is left, the basic columns with an entry in it. Some may be done. */
  private final int[][] columnsOf;

  private final int[] listed;
  private final int[] degrees;
  private final int[] pivotRowOf;
  private final int[] placeOf;
  private final IntArrayList order = new IntArrayList();
  private final IntArrayList singleRows = new IntArrayList();
  private final IntArrayList singleColumns = new IntArrayList();
  private final IntArrayList left;
  private long work;

  /** Takes as many basic columns as there are rows whose slack is not basic. */
  Factorization(Matrix matrix, int[] columns, IntPredicate isSlackBasic) {
    rowsOf = new int[columns.length][];
    valuesOf = new double[columns.length][];
    done = new int[columns.length];
    sizes = new int[columns.length];
    pivotRowOf = new int[columns.length];
    Arrays.fill(pivotRowOf, NONE);
    left = IntArrayList.wrap(IntSets.range(columns.length));
    columnsOf = new int[matrix.rowCount()][];
    Arrays.fill(columnsOf, IntArrays.EMPTY_ARRAY);
    listed = new int[matrix.rowCount()];
    degrees = new int[matrix.rowCount()];
    placeOf = new int[matrix.rowCount()];
    for (int column = 0; column < columns.length; column++) {
      load(column, matrix.rowsOf(columns[column]), isSlackBasic);
    }
    for (int row = 0; row < degrees.length; row++) {
      if (degrees[row] == 1) {
        singleRows.add(row);
      }
    }
  }

  private void load(int column, int[] rows, IntPredicate isSlackBasic) {
    rowsOf[column] = rows;
    valuesOf[column] = new double[rows.length];
    Arrays.fill(valuesOf[column], -1);
    sizes[column] = rows.length;
    for (int i = 0; i < rows.length; i++) {
      if (isSlackBasic.test(rows[i])) {
        swap(column, i, done[column]++);
      } else {
        list(rows[i], column);
      }
    }
    if (degreeOf(column) == 1) {
      singleColumns.add(column);
    }
    work += rows.length;
  }

  private void list(int row, int column) {
    if (listed[row] == columnsOf[row].length) {
      columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * listed[row] + 4);
    }
    columnsOf[row][listed[row]++] = column;
    degrees[row]++;
  }

  private int degreeOf(int column) {
    return sizes[column] - done[column];
  }

  private void swap(int column, int i, int j) {
    int row = rowsOf[column][i];
    rowsOf[column][i] = rowsOf[column][j];
    rowsOf[column][j] = row;
    double value = valuesOf[column][i];
    valuesOf[column][i] = valuesOf[column][j];
    valuesOf[column][j] = value;
  }

  long work() {
    return work;
  }

  /** Returns the row of a basic column's pivot. */
  int rowOf(int column) {
    return pivotRowOf[column];
  }

  /** Returns the inverse, or null if the basis is as good as singular. */
  @Nullable Etas invert() {
    while (order.size() < sizes.length) {
      int column = nextColumn();
      int at = pivotIn(column);
      if (at == NONE) {
        return null;
      }
      swap(column, at, done[column]);
      eliminate(column);
    }
    for (int i = order.size() - 1; i >= 0; i--) {
      int column = order.getInt(i);
      for (int at = 0; at < done[column]; at++) {
        if (Math.abs(valuesOf[column][at]) > Etas.TINY) {
          etas.add(rowsOf[column][at], valuesOf[column][at]);
        }
      }
      etas.close(pivotRowOf[column], valuesOf[column][done[column]]);
    }
    return etas;
  }

  private int nextColumn() {
    while (!singleColumns.isEmpty()) {
      int column = singleColumns.popInt();
      if (pivotRowOf[column] == NONE) {
        return column;
      }
    }
    while (!singleRows.isEmpty()) {
      int row = singleRows.popInt();
      for (int i = 0; i < listed[row]; i++) {
        if (pivotRowOf[columnsOf[row][i]] == NONE) {
          return columnsOf[row][i];
        }
      }
    }
    return shortestColumn();
  }

  private int shortestColumn() {
    int best = NONE;
    for (int i = left.size() - 1; i >= 0 && (best == NONE || degreeOf(best) > 2); i--) {
      int column = left.getInt(i);
      if (pivotRowOf[column] != NONE) {
        left.set(i, left.topInt());
        left.popInt();
      } else if (best == NONE || degreeOf(column) < degreeOf(best)) {
        best = column;
      }
      work++;
    }
    return best;
  }

  private int pivotIn(int column) {
    double least = 1e-7;
    for (int i = done[column]; i < sizes[column]; i++) {
      least = Math.max(least, THRESHOLD * Math.abs(valuesOf[column][i]));
    }
    int best = NONE;
    for (int i = done[column]; i < sizes[column]; i++) {
      if (Math.abs(valuesOf[column][i]) >= least
          && (best == NONE || degrees[rowsOf[column][i]] < degrees[rowsOf[column][best]])) {
        best = i;
      }
    }
    return best;
  }

  /** Takes a column whose pivot is the first of its entries that are not done. */
  private void eliminate(int column) {
    int first = done[column];
    int row = rowsOf[column][first];
    pivotRowOf[column] = row;
    order.add(column);
    for (int i = first + 1; i < sizes[column]; i++) {
      valuesOf[column][i] /= valuesOf[column][first];
      etas.add(rowsOf[column][i], valuesOf[column][i]);
    }
    if (degreeOf(column) > 1) {
      etas.close(row, 1);
    }
    for (int i = 0; i < listed[row]; i++) {
      if (pivotRowOf[columnsOf[row][i]] == NONE) {
        subtract(column, columnsOf[row][i]);
      }
    }
    listed[row] = 0;
    for (int i = first + 1; i < sizes[column]; i++) {
      if (--degrees[rowsOf[column][i]] == 1) {
        singleRows.add(rowsOf[column][i]);
      }
    }
  }

  private void subtract(int pivotColumn, int column) {
    for (int i = done[column]; i < sizes[column]; i++) {
      placeOf[rowsOf[column][i]] = i + 1;
    }
    int at = placeOf[pivotRowOf[pivotColumn]] - 1;
    double factor = valuesOf[column][at];
    for (int i = done[pivotColumn] + 1;
        i < sizes[pivotColumn] && Math.abs(factor) > Etas.TINY;
        i++) {
      int row = rowsOf[pivotColumn][i];
      int place = placeOf[row] > 0 ? placeOf[row] - 1 : fillIn(row, column);
      valuesOf[column][place] -= factor * valuesOf[pivotColumn][i];
    }
    for (int i = done[column]; i < sizes[column]; i++) {
      placeOf[rowsOf[column][i]] = 0;
    }
    work += 2L * degreeOf(column) + degreeOf(pivotColumn);
    swap(column, at, done[column]++);
    if (degreeOf(column) == 1) {
      singleColumns.add(column);
    }
  }

  private int fillIn(int row, int column) {
    int place = sizes[column]++;
    if (place == rowsOf[column].length) {
      rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * place);
      valuesOf[column] = Arrays.copyOf(valuesOf[column], 2 * place);
    }
    rowsOf[column][place] = row;
    list(row, column);
    return place;
  }
}
