package org.stringattractors.internal.exact.rounds;

import java.util.BitSet;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Makes rows inactive again once the positions meet them several times over. Such a row bears on no
 * bound, yet it is listed in every copy that a long row brings in, and blocks the rules there.
 *
 * <p>A row is released only once, so the rounds cannot go in circles.
 */
final class SlackRows {

  private final BitSet released = new BitSet();

  /** Returns those of some active rows that can go. Rows of the groups stay. */
  BitSet takeFrom(
      BitSet some, RowCovers covers, PositionSet positions, Groups groups, Workers workers) {
    BitSet candidates = (BitSet) some.clone();
    candidates.andNot(released);
    groups.forEachRow(candidates::clear);
    BitSet slack = among(IntSets.of(candidates), covers, positions, workers);
    released.or(slack);
    return slack;
  }

  /** Returns those of some rows that are slack. */
  static BitSet among(int[] rows, RowCovers covers, PositionSet positions, Workers workers) {
    BitSet slack = new BitSet();
    for (int i :
        workers.select(rows.length, at -> covers.holds(rows[at], Tuning.SLACK_TIMES, positions))) {
      slack.set(rows[i]);
    }
    return slack;
  }
}
