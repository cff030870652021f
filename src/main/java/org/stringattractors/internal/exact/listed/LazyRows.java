package org.stringattractors.internal.exact.listed;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** A set-cover instance that may be too large to list, but can tell which rows a choice misses. */
public interface LazyRows {
  int columnCount();

  /** Returns the columns of a row, ascending and at least one. */
  int[] columnsOf(int row);

  /** Returns the rows to start a search with, which may be none. */
  int[] firstRows();

  /** Returns rows that the columns miss, the most telling first. None means they are a cover. */
  int[] missedBy(int[] columns);

  /** Does the same, but also returns the rows that others imply, if the source leaves any out. */
  default int[] allMissedBy(int[] columns) {
    return missedBy(columns);
  }

  /** Returns the columns of a cover that can each be dropped alone, ascending. */
  int[] redundantIn(int[] cover);

  /** Returns a way to add to any columns until they are a cover, in linear time, on any thread. */
  default Optional<UnaryOperator<int[]>> quickCompletion() {
    return Optional.empty();
  }

  /** Decides whether columns are a cover. A source with a verifier of its own asks that. */
  default boolean isCover(int[] columns) {
    return missedBy(columns).length == 0;
  }
}
