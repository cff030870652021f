package org.stringattractors.internal.exact;

import java.util.BitSet;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.RowCovers;

/** A text or a tree as a set cover whose rows are too many to work on at once. */
interface LazyModel {
  RowCovers covers();

  /** Returns the positions that every answer holds. No row that they meet is ever activated. */
  PositionSet included();

  /** Returns the rows to start with, which may be none. */
  int[] firstRows();

  /** Returns at least one of some missed rows, and perhaps other inactive ones. */
  int[] nextRows(int[] missed, BitSet active, boolean isOneHardBlock);

  /** Returns the active rows with those that are cheap enough to meet in any small region. */
  BitSet withCheapRows(BitSet active);

  /** Returns those of the active or cheap rows given that some positions miss, ascending. */
  int[] missedAmong(BitSet some, PositionSet positions);

  /**
   * Positions after a look at all rows.
   *
   * @param positions those looked at, or as many others that meet at least the same rows
   * @param missed the rows that they miss
   * @param attractor positions that miss none
   */
  record Repaired(PositionSet positions, int[] missed, PositionSet attractor) {}

  /** Takes positions that meet the active rows. */
  Repaired repair(PositionSet positions, BitSet active);

  /** Returns all rows that the included positions miss, with nothing reduced. */
  Submatrix whole();
}
