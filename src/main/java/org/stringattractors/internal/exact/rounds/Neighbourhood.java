package org.stringattractors.internal.exact.rounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds the positions that a round frees, as in large neighbourhood search. Positions are minimum
 * if each group holds exactly as many as its bound, and none lies outside. Those that break this
 * are <i>unpaid</i>. They are freed, and so, layer by layer, are the positions near the active rows
 * that are then open.
 */
final class Neighbourhood {

  private Neighbourhood() {}

  /**
   * Returns the positions that stay, or nothing if the region would be too much of the problem.
   * Each round in a row that has gained little makes it reach further.
   */
  static Optional<PositionSet> positionsKept(
      Instance instance, SearchState state, Schedule schedule, Workers workers) {
    RowCovers covers = instance.covers();
    PositionSet positions = state.latest.positions();
    GroupExchange bound = state.bound;
    BitSet listed = covers.unique().others(state.active);
    int stalls = schedule.stalls();
    PositionSet movable = positions.without(covers.included());
    PositionSet unpaid =
        movable.size() == bound.groups().bound()
            ? movable.without(movable)
            : unpaid(covers, movable, bound.groups(), workers);
    PositionSet tied = covers.surroundings(bound.rowsTiedTo(covers, unpaid), 0, workers);
    PositionSet freed = unpaid.combine(tied, (a, b) -> a | b);
    int reach =
        (int)
            Math.min(
                covers.positionCount(),
                (long) Tuning.REGION_REACH << 2 * Math.min(stalls, Tuning.MOST_STALLS));
    PositionSet kept = positions.without(freed.without(covers.included()));
    for (int layer = 0; layer < Tuning.REGION_LAYERS + stalls / 2; layer++) {
      if (isTooFew(kept, positions, movable)) {
        return Optional.empty();
      }
      PositionSet near = covers.surroundings(instance.missedAmong(listed, kept), reach, workers);
      if (covers.unique().count() > 0) {
        UniqueRows open = covers.unique().missedBy(kept, positions.without(kept));
        near = near.combine(open.surroundings(reach), (a, b) -> a | b);
      }
      PositionSet fewer = kept.without(near.without(covers.included()));
      if (isTooFew(fewer, positions, movable)) {
        return layer == 0 || stalls > 0 ? Optional.empty() : Optional.of(kept);
      }
      kept = fewer;
      if (stalls > 0
          && positions.size() - kept.size() >= (long) Tuning.REGION_GROWTH * schedule.freed()) {
        break;
      }
    }
    return Optional.of(kept);
  }

  private static boolean isTooFew(PositionSet kept, PositionSet positions, PositionSet movable) {
    return positions.size() - kept.size() >= movable.size() / Tuning.LARGEST_REGION_SHARE;
  }

  /** Returns the positions outside all groups, and those in a group that holds too many. */
  static PositionSet unpaid(
      RowCovers covers, PositionSet positions, Groups groups, Workers workers) {
    PositionSet paid =
        PositionSet.marked(
            covers.positionCount(),
            groups.count(),
            workers,
            (bits, from, to) -> markPaid(covers, positions, groups, bits, from, to));
    return positions.without(paid);
  }

  private static void markPaid(
      RowCovers covers, PositionSet positions, Groups groups, long[] paid, int from, int to) {
    IntArrayList held = new IntArrayList();
    IntConsumer hold =
        position -> {
          if (!Bits.get(paid, position)) {
            Bits.set(paid, position);
            held.add(position);
          }
        };
    Rows.RunConsumer collect = (first, last) -> positions.forEachIn(first, last, hold);
    for (int group = from; group < to; group++) {
      held.clear();
      for (int i = 0; i < groups.sizeOf(group); i++) {
        covers.forEachRunMeeting(groups.rowOf(group, i), positions, collect);
      }
      for (int i = 0; i < held.size() && held.size() > groups.boundOf(group); i++) {
        Bits.clear(paid, held.getInt(i));
      }
    }
  }
}
