package org.stringattractors.spi;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stringattractors.problem.InputException;

/**
 * An immutable unweighted set-cover instance: choose the fewest columns so that every row has one.
 * Rows and columns are numbered from 0, and every row has a column. Only the library implements it.
 */
public interface SetCover {
  /**
   * Returns an instance for testing a backend. Each row lists its columns, in any order.
   *
   * @throws InputException if a row is empty or names a column that is not there
   */
  static SetCover of(int columnCount, int[]... rows) {
    List<int[]> sorted =
        Stream.of(rows).map(row -> IntStream.of(row).distinct().sorted().toArray()).toList();
    if (columnCount < 0
        || sorted.stream()
            .anyMatch(row -> row.length == 0 || row[0] < 0 || row[row.length - 1] >= columnCount)) {
      throw new InputException(
          "each row needs one or more of the " + columnCount + " columns, counted from 0");
    }
    return new ListedCover(sorted, columnCount);
  }

  /** Returns the number of rows. */
  int rowCount();

  /** Returns the number of columns. */
  int columnCount();

  /** Returns the columns that cover a row, ascending, in a new array. */
  int[] columnsOf(int row);

  /** Returns the rows that a column covers, ascending, in a new array. */
  int[] rowsOf(int column);
}
