package org.stringattractors.internal.exact.listed;

import java.util.Arrays;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Problem;

/** Lazy rows without their excluded columns, and without the rows that included ones meet. */
public final class ConditionedRows implements LazyRows {
  private final LazyRows source;
  private final int[] included;
  private final int[] excluded;

  private ConditionedRows(LazyRows source, Problem conditions) {
    this.source = source;
    included = conditions.included();
    excluded = conditions.excluded();
  }

  /** Takes conditions that leave every row a column. */
  public static LazyRows of(LazyRows source, Problem conditions) {
    return conditions.included().length + conditions.excluded().length == 0
        ? source
        : new ConditionedRows(source, conditions);
  }

  static int[] without(int[] values, int[] ascending) {
    return Arrays.stream(values)
        .filter(value -> Arrays.binarySearch(ascending, value) < 0)
        .toArray();
  }

  @Override
  public int columnCount() {
    return source.columnCount();
  }

  @Override
  public int[] columnsOf(int row) {
    return without(source.columnsOf(row), excluded);
  }

  @Override
  public int[] firstRows() {
    int[] open = IntSets.sortedDistinct(source.missedBy(included));
    return Arrays.stream(source.firstRows())
        .filter(row -> Arrays.binarySearch(open, row) >= 0)
        .toArray();
  }

  @Override
  public int[] missedBy(int[] columns) {
    return source.missedBy(withIncluded(columns));
  }

  @Override
  public int[] allMissedBy(int[] columns) {
    return source.allMissedBy(withIncluded(columns));
  }

  @Override
  public int[] redundantIn(int[] cover) {
    return without(source.redundantIn(withIncluded(cover)), included);
  }

  private int[] withIncluded(int[] columns) {
    return IntSets.sortedDistinct(IntSets.concat(columns, included));
  }
}
