package org.stringattractors.internal.reduction.covers;

import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/** Which positions cover which row, as runs of positions. Any thread may ask. */
public interface RowCovers {
  int positionCount();

  /** Returns the positions that are not excluded. */
  PositionSet allowed();

  /** Returns the positions that every answer holds. No row that they meet is ever activated. */
  PositionSet included();

  /** Returns the rows that are always active, and never listed. */
  default UniqueRows unique() {
    return UniqueRows.NONE;
  }

  /** Returns about how many runs a row has. */
  default int occurrences(int row) {
    return 1;
  }

  /** Reports a row's cover as runs, in any order. They may overlap, and hold excluded positions. */
  void forEachRun(int row, Rows.RunConsumer runs);

  /** Reports only those runs that hold a member of a set. */
  default void forEachRunMeeting(int row, PositionSet set, Rows.RunConsumer runs) {
    forEachRun(
        row,
        (from, to) -> {
          if (set.meets(from, to)) {
            runs.accept(from, to);
          }
        });
  }

  /** Returns whether one of a row's runs holds a member of a set. */
  default boolean meets(int row, PositionSet set) {
    return holds(row, 1, set);
  }

  /**
   * Returns whether a row's runs hold so many members of a set. Where they overlap, each counts.
   */
  default boolean holds(int row, int count, PositionSet set) {
    int[] held = {0};
    forEachRunMeeting(row, set, (from, to) -> held[0] += set.countIn(from, to));
    return held[0] >= count;
  }

  /**
   * Returns allowed positions that are worth a column for these rows. For every allowed position in
   * one of them, there is one that is in all the same ones.
   */
  PositionSet candidates(int[] rows, Workers workers);

  /** Returns the positions in the runs of some rows. */
  default PositionSet coverOf(int[] rows, Workers workers) {
    return PositionSet.marked(
        positionCount(),
        rows.length,
        workers,
        (bits, from, to) -> {
          Rows.RunConsumer mark = (first, last) -> Bits.setRun(bits, first, last);
          for (int i = from; i < to; i++) {
            forEachRun(rows[i], mark);
          }
        });
  }
}
