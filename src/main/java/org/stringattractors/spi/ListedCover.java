package org.stringattractors.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** What {@link SetCover#of} makes. It is for small instances: a column is found by a search. */
record ListedCover(List<int[]> rows, int columnCount) implements SetCover {
  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public int[] columnsOf(int row) {
    return rows.get(row).clone();
  }

  @Override
  public int[] rowsOf(int column) {
    Objects.checkIndex(column, columnCount);
    return IntStream.range(0, rows.size())
        .filter(row -> Arrays.binarySearch(rows.get(row), column) >= 0)
        .toArray();
  }
}
