package org.stringattractors.internal.exact;

import java.util.BitSet;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.Backbone;
import org.stringattractors.internal.reduction.RowCovers;
import org.stringattractors.problem.ModelKind;

/** A text or a tree as a set cover whose rows are too many to work on at once. */
interface LazyModel {
  RowCovers covers();

  /** Returns the positions that every answer holds. No row that they meet is ever activated. */
  PositionSet included();

  /** Returns the rows to start with besides the backbone, which may be none. */
  int[] firstRows();

  /** Returns rows that are active from the start. */
  default Backbone backbone() {
    return Backbone.NONE;
  }

  /**
   * How the rounds stand.
   *
   * @param work what the latest kernel of all active rows took to make
   * @param isOneHardBlock whether most active rows form one component that is far from solved
   */
  record Standing(Groups groups, long work, boolean isOneHardBlock) {
    static final Standing AT_START = new Standing(Groups.NONE, 0, false);
  }

  /** Returns at least one of some missed rows, and perhaps other inactive ones. */
  int[] nextRows(int[] missed, BitSet active, Standing standing);

  /** Returns the active rows with those that are cheap enough to meet in any small region. */
  BitSet withCheapRows(BitSet active);

  /** Returns those of some rows, outside the backbone, that some positions miss. */
  int[] othersMissedAmong(BitSet some, PositionSet positions);

  /**
   * Positions after a look at all rows.
   *
   * @param positions those looked at, or as many others that miss fewer rows
   * @param missed the rows that they miss
   * @param attractor positions that miss none
   * @param conflicts about how many of the missed rows no small change meets; 0 if that is unknown
   */
  record Repaired(PositionSet positions, int[] missed, PositionSet attractor, int conflicts) {}

  /** Takes positions that meet the active rows. */
  Repaired repair(PositionSet positions, BitSet active, Standing standing);

  /** Returns an attractor that is no larger than either of two. */
  default PositionSet combined(PositionSet old, PositionSet fresh) {
    return fresh.size() < old.size() ? fresh : old;
  }

  /** Returns the rows of a model that the included positions miss, with nothing reduced. */
  Submatrix whole(ModelKind kind);
}
