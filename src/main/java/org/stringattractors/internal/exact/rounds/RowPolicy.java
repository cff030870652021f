package org.stringattractors.internal.exact.rounds;

/** Chooses the active rows. Any choice is sound, and a good one spares rounds. */
public interface RowPolicy {
  /** Returns the rows to start with, which may be none. */
  int[] first();

  /** Returns at least one of the rows that the latest cover misses, if any, and perhaps others. */
  int[] next(SearchState state);
}
