package org.stringattractors.internal.exact.rounds;

import java.util.BitSet;

/** Chooses the active rows. Any choice is sound, and a good one spares rounds. */
public interface RowPolicy {
  /** Returns the rows to start with, which may be none. */
  int[] first();

  /** Returns at least one of the rows that the state's positions miss, and perhaps others. */
  int[] next(SearchState state);

  /** Returns the rows that are cheap enough to meet in any small region, active or not. */
  default BitSet cheap() {
    return new BitSet();
  }
}
