package org.stringattractors.internal.exact.improve.relocate;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** A position that can move, with its <i>watches</i>: the rows of which it is the witness. */
final class Marker {
  /** In place of another position: the row had no other at the last look. */
  static final int SOLE = -1;

  /** In place of another position, or of an offset: nobody has looked. */
  static final int UNKNOWN = -2;

  private static final int FIELDS = 3;

  int at;

  /** How often its watches have been brought up to date. */
  int looks;

  private int[] watches = {};
  private int count;

  Marker(int at) {
    this.at = at;
  }

  int watchCount() {
    return count;
  }

  int row(int watch) {
    return watches[FIELDS * watch];
  }

  /** Returns how far into an occurrence of the row the marker stands. A sole watch knows that. */
  int offset(int watch) {
    return watches[FIELDS * watch + 1];
  }

  /** Returns where another position met the row at the last look. */
  int other(int watch) {
    return watches[FIELDS * watch + 2];
  }

  void add(int row, int offset, int other) {
    watches = IntArrays.grow(watches, FIELDS * (count + 1));
    watches[FIELDS * count] = row;
    set(count++, offset, other);
  }

  void set(int watch, int offset, int other) {
    watches[FIELDS * watch + 1] = offset;
    watches[FIELDS * watch + 2] = other;
  }

  /** The last watch takes its number. */
  void remove(int watch) {
    System.arraycopy(watches, FIELDS * --count, watches, FIELDS * watch, FIELDS);
  }

  void swap(int watch, int with) {
    for (int field = 0; field < FIELDS; field++) {
      IntArrays.swap(watches, FIELDS * watch + field, FIELDS * with + field);
    }
  }
}
