package org.stringattractors.internal.exact.rounds;

import java.util.Arrays;
import java.util.BitSet;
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

  /** Makes the rows inactive that the latest cover meets often. Rows of the groups stay. */
  void release(SearchState state, RowCovers covers, Workers workers) {
    if (!Tuning.SLACK_ROWS.isOn()) {
      return;
    }
    BitSet candidates = covers.unique().others(state.active);
    candidates.andNot(released);
    state.groups.forEachRow(candidates::clear);
    Arrays.stream(state.contested()).forEach(candidates::clear);
    int[] rows = IntSets.of(candidates);
    PositionSet positions = state.latest.positions();
    for (int i :
        workers.select(rows.length, at -> covers.holds(rows[at], Tuning.SLACK_TIMES, positions))) {
      released.set(rows[i]);
      state.active.clear(rows[i]);
    }
  }
}
