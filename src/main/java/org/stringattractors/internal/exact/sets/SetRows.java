package org.stringattractors.internal.exact.sets;

import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Workers;

/** The rows of a matrix as they were given, against which a bound is checked. */
record SetRows(Matrix matrix, PositionSet allowed, PositionSet included) implements RowCovers {
  SetRows(Matrix matrix) {
    this(
        matrix,
        PositionSet.all(matrix.columnCount()),
        new PositionSet(new int[0], matrix.columnCount(), false));
  }

  @Override
  public int positionCount() {
    return matrix.columnCount();
  }

  @Override
  public void forEachRun(int row, Rows.RunConsumer runs) {
    for (int column : matrix.columnsOf(row)) {
      runs.accept(column, column);
    }
  }

  @Override
  public PositionSet candidates(int[] rows, Workers workers) {
    return coverOf(rows, workers);
  }
}
