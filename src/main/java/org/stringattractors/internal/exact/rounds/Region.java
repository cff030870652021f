package org.stringattractors.internal.exact.rounds;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The part of the problem that a round solves again.
 *
 * @param isAll whether it is all active rows
 * @param kept the positions that stay as they are
 * @param considered the rows that the round takes care to meet
 * @param rows the listed ones among them that the kept positions leave open
 * @param unique the others that they leave open
 */
record Region(boolean isAll, PositionSet kept, BitSet considered, int[] rows, UniqueRows unique) {
  static Region ofAll(RowCovers covers, BitSet active) {
    UniqueRows unique = covers.unique();
    return new Region(true, covers.included(), active, IntSets.of(unique.others(active)), unique);
  }

  /**
   * Returns what some of the state's positions leave open. Few inactive rows are among that, and
   * meeting the cheap ones now spares rounds.
   */
  static Region leftBy(
      PositionSet kept,
      boolean takesCheapRows,
      Instance instance,
      SearchState state,
      Workers workers) {
    RowCovers covers = instance.covers();
    PositionSet positions = state.latest.positions();
    BitSet considered = (BitSet) state.active.clone();
    if (takesCheapRows && Tuning.CHEAP_ROWS.isOn()) {
      considered.or(instance.policy().cheap());
    }
    int[] open = instance.missedAmong(covers.unique().others(considered), kept);
    int[] inactive = Arrays.stream(open).filter(row -> !state.active.get(row)).toArray();
    considered.andNot(SlackRows.among(inactive, covers, positions, workers));
    return new Region(
        false,
        kept,
        considered,
        Arrays.stream(open).filter(considered::get).toArray(),
        covers.unique().missedBy(kept, positions.without(kept)));
  }
}
