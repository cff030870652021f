package org.stringattractors.internal.cover.matrix;

import org.stringattractors.internal.support.IntSets;

/**
 * Some rows and columns of a larger instance, as a matrix of their own.
 *
 * @param rowIds for each row, its number in the larger instance
 * @param columnIds for each column, its number in the larger instance, ascending
 */
public record Submatrix(Matrix matrix, int[] rowIds, int[] columnIds) {
  /** Returns a matrix as a part of itself. */
  public static Submatrix whole(Matrix matrix) {
    return new Submatrix(
        matrix, IntSets.range(matrix.rowCount()), IntSets.range(matrix.columnCount()));
  }

  /** Returns this part with the numbers that its own larger instance has in a larger one still. */
  public Submatrix within(Submatrix parent) {
    return new Submatrix(
        matrix, IntSets.lookUp(parent.rowIds, rowIds), IntSets.lookUp(parent.columnIds, columnIds));
  }
}
