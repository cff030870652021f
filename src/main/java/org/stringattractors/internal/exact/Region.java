package org.stringattractors.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.RowCovers;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/**
 * The part of the problem that a round solves again. Positions are minimum if each group holds
 * exactly as many as its bound, and none lies outside. Those that break this are <i>unpaid</i>.
 * They are freed, and so, layer by layer, are the positions near the rows that are then open.
 *
 * @param kept the positions that stay
 * @param openRows the active rows that they miss
 */
record Region(PositionSet kept, int[] openRows) {
  /** How far along the text a layer reaches. Further takes fewer rounds, each of more rows. */
  private static final int REACH = Integer.getInteger("reach", 100);

  private static final int LAYERS = Integer.getInteger("layers", 2);

  /** Freeing more than one position in so many is little cheaper than freeing all. */
  private static final int LARGEST_SHARE = Integer.getInteger("share", 3);

  /**
   * Returns the region, or nothing if it would be too much of the problem.
   *
   * @param stalls how many rounds in a row have gained nothing; each adds a layer
   */
  static Optional<Region> around(
      LazyModel model,
      BitSet active,
      PositionSet positions,
      GroupExchange bound,
      int stalls,
      Workers workers) {
    RowCovers covers = model.covers();
    PositionSet movable = positions.without(model.included());
    PositionSet unpaid = unpaid(covers, movable, bound.groups(), workers);
    PositionSet tied = covers.surroundings(bound.rowsTiedTo(covers, unpaid), 0, workers);
    PositionSet freed = unpaid.combine(tied, (a, b) -> a | b);
    Region region = null;
    for (int layer = 0; layer <= LAYERS + stalls / 2; layer++) {
      if (region != null) {
        PositionSet near =
            covers.surroundings(
                region.openRows,
                (int) Math.min(covers.positionCount(), (long) REACH << 2 * Math.min(stalls, 12)),
                workers);
        freed = freed.combine(near, (a, b) -> a | b);
      }
      PositionSet kept = positions.without(freed.without(model.included()));
      if (positions.size() - kept.size() > movable.size() / LARGEST_SHARE) {
        return layer <= 1 || stalls > 0 ? Optional.empty() : Optional.ofNullable(region);
      }
      if (stalls > LAYERS && region != null && kept.size() == region.kept.size()) {
        return Optional.empty();
      }
      region = new Region(kept, model.missedAmong(active, kept));
    }
    return Optional.ofNullable(region);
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
    Rows.RunConsumer collect =
        (first, last) ->
            positions.forEachIn(
                first,
                last,
                position -> {
                  if (!Bits.get(paid, position)) {
                    Bits.set(paid, position);
                    held.add(position);
                  }
                });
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
