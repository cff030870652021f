package org.stringattractors.internal.reduction.sweep;

import org.stringattractors.internal.reduction.rows.UniqueRows;

/**
 * The rows of a {@link Sweep}. They are numbered from 0: the listed ones, and then those of the
 * unique rows by their start. An interval holds the number of its row, complemented if it is the
 * only one. Such a <i>single</i> row goes with its interval, so only the others have a state.
 */
final class SweptRows {
  private final int[] ids;
  private final UniqueRows unique;

  /** All ones for a row that has gone, at one more than its number. Entry 0 is a sink. */
  private final byte[] hasGone;

  SweptRows(int[] ids, UniqueRows unique) {
    this.ids = ids;
    this.unique = unique;
    hasGone = new byte[ids.length + 1];
  }

  /** Returns the same rows with a state of their own, for another thread. */
  SweptRows twin() {
    return new SweptRows(ids, unique);
  }

  /** Takes out the rows that have gone in a twin. */
  void addGone(SweptRows twin) {
    for (int i = 0; i < hasGone.length; i++) {
      hasGone[i] |= twin.hasGone[i];
    }
  }

  int listedCount() {
    return ids.length;
  }

  static int numberOf(int row) {
    return row ^ row >> 31;
  }

  int idOf(int row) {
    int number = numberOf(row);
    return number < ids.length ? ids[number] : unique.rowAt(number - ids.length);
  }

  void toIds(int[] rows, int count) {
    for (int i = 0; i < count; i++) {
      rows[i] = idOf(rows[i]);
    }
  }

  /** Returns all ones if the row has gone, and otherwise 0. */
  int goneMask(int row) {
    return hasGone[(row | row >> 31) + 1] & ~row >> 31;
  }

  /** Takes a mask that includes the row's {@link #goneMask}. */
  void setGone(int row, int mask) {
    hasGone[(row | row >> 31) + 1] = (byte) mask;
  }
}
