package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A partial assignment, in the order in which it was made. Here the literal 2v says that variable v
 * is true, and 2v + 1 that it is false.
 */
final class Trail {
  /** The reason of a literal that was decided or assumed. No clause has this number. */
  static final int NO_REASON = 0;

  /** For each literal: 1 if it holds, -1 if its negation does, and else 0. */
  byte[] value = {};

  int[] literals = {};
  int size;

  /** So many literals have had their consequences drawn. */
  int propagated;

  // For each variable.
  int[] level = {};
  int[] reason = {};

  private final IntArrayList levelStarts = new IntArrayList();

  void grow(int variables) {
    value = Arrays.copyOf(value, 2 * variables);
    literals = Arrays.copyOf(literals, variables);
    level = Arrays.copyOf(level, variables);
    reason = Arrays.copyOf(reason, variables);
  }

  int depth() {
    return levelStarts.size();
  }

  void openLevel() {
    levelStarts.add(size);
  }

  /** Returns how many literals the levels up to this one have. */
  int endOf(int someLevel) {
    return someLevel < depth() ? levelStarts.getInt(someLevel) : size;
  }

  void assign(int literal, int clause) {
    value[literal] = 1;
    value[literal ^ 1] = -1;
    level[literal >> 1] = depth();
    reason[literal >> 1] = clause;
    literals[size++] = literal;
  }

  /** Takes back all levels above this one. */
  void cutTo(int someLevel) {
    for (int end = endOf(someLevel); size > end; size--) {
      value[literals[size - 1]] = 0;
      value[literals[size - 1] ^ 1] = 0;
    }
    propagated = Math.min(propagated, size);
    levelStarts.size(Math.min(someLevel, depth()));
  }
}
