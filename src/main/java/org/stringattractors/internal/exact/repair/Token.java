package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** A position that can move, with its <i>duties</i>: the rows of which it is the witness. */
final class Token {
  /** In place of another position: the row had no other at the last look. */
  static final int SOLE = -1;

  /** In place of another position, or of an offset: nobody has looked. */
  static final int UNKNOWN = -2;

  private static final int FIELDS = 3;

  int at;

  /** How often its duties have been brought up to date. */
  int looks;

  private int[] duties = {};
  private int count;

  Token(int at) {
    this.at = at;
  }

  int dutyCount() {
    return count;
  }

  int row(int duty) {
    return duties[FIELDS * duty];
  }

  /** Returns how far into an occurrence of the row the token stands. A sole duty knows that. */
  int offset(int duty) {
    return duties[FIELDS * duty + 1];
  }

  /** Returns where another position met the row at the last look. */
  int other(int duty) {
    return duties[FIELDS * duty + 2];
  }

  void add(int row, int offset, int other) {
    duties = IntArrays.grow(duties, FIELDS * (count + 1));
    duties[FIELDS * count] = row;
    set(count++, offset, other);
  }

  void set(int duty, int offset, int other) {
    duties[FIELDS * duty + 1] = offset;
    duties[FIELDS * duty + 2] = other;
  }

  /** The last duty takes its number. */
  void remove(int duty) {
    System.arraycopy(duties, FIELDS * --count, duties, FIELDS * duty, FIELDS);
  }

  void swap(int duty, int with) {
    for (int field = 0; field < FIELDS; field++) {
      IntArrays.swap(duties, FIELDS * duty + field, FIELDS * with + field);
    }
  }
}
