package org.stringattractors.internal.reduction;

import java.util.Arrays;

/** The rows that a {@link Sweep} has come across, numbered from 0, and the state of each. */
final class SweptRows {
  /** A live row with several intervals. */
  static final byte SCATTERED = 0;

  /** A live row with one interval. */
  static final byte SINGLE = 1;

  static final byte GONE = 2;

  int[] ids;
  byte[] states;
  int count;

  SweptRows(int capacity) {
    ids = new int[capacity];
    states = new byte[capacity];
  }

  /** Returns the number of the new row. */
  int addSingle(int id) {
    if (count == ids.length) {
      ids = Arrays.copyOf(ids, count + count / 2 + 16);
      states = Arrays.copyOf(states, ids.length);
    }
    ids[count] = id;
    states[count] = SINGLE;
    return count++;
  }

  /** Returns 1 or 0, with no branch. */
  int countIfLive(int row) {
    return states[row] - GONE >>> 31;
  }
}
