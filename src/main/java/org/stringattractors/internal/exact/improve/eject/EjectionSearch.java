package org.stringattractors.internal.exact.improve.eject;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/** An attractor that is made smaller by {@linkplain EjectionChain ejection chains}. */
public final class EjectionSearch {

  private final TextCovers covers;
  private final GroupMap groups;
  private final PositionSet pinned;
  private final Placement placement;
  private final EjectionChain chain;
  private PositionSet positions;
  private boolean looksAhead;

  /** The positions to try first where a group holds too many. */
  private int[] suspects;

  /** Takes positions that the watch has turned to. No row that they meet is ever lost. */
  public EjectionSearch(
      TextCovers covers, GroupMap groups, RowWatch watch, PositionSet positions, int[] suspects) {
    this.covers = covers;
    this.groups = groups;
    this.positions = positions;

    this.suspects = suspects;
    // An occurrence that is met only after it has wrapped round holds the first position.
    pinned =
        covers.rows().index().problem().isCircular() && positions.size() > 0
            ? covers.included().with(new int[] {positions.nextFrom(0)})
            : covers.included();
    placement = new Placement(covers.rows(), positions);
    chain = new EjectionChain(covers, groups, watch, placement, pinned);
  }

  public PositionSet positions() {
    return positions;
  }

  public GroupMap groups() {
    return groups;
  }

  public long work() {
    return chain.work();
  }

  /** Returns those of some rows that a core has room for. */
  public int[] affordable(int[] rows) {
    return covers.withinRoom(rows, Tuning.DEPTH_OF_CORES);
  }

  /**
   * Adds some positions, and suspects others. Returns the rows that would be missed without those.
   */
  public int[] trade(int[] coming, int[] going) {
    Arrays.stream(coming).forEach(placement::flip);
    placement.commit();
    suspects = going;
    positions = placement.positions();
    return chain.lostWithout(Arrays.stream(going).filter(at -> !pinned.contains(at)).toArray());
  }

  /**
   * Tries to remove each position that the groups do not pay for. Returns the rows that resisted.
   *
   * @param area holds all such positions, and of each group either all or nothing
   * @param level from 0; each lets the chains go on for longer
   * @param leastWork what they share before any gives up
   * @param mostWork what they share at most
   */
  public int[] run(PositionSet area, int level, long leastWork, long mostWork) {
    IntLinkedOpenHashSet surplus =
        new IntLinkedOpenHashSet(groups.surplusOf(positions.within(area), suspects));
    int chains = Math.max(1, surplus.size());
    // A wake can mislead, so a position that resists is tried each way in turn.
    looksAhead = !looksAhead && covers.traits().isMostlyUnique() && Tuning.WAKES.isOn();
    EjectionChain.Limits limits =
        new EjectionChain.Limits(level, leastWork / chains, mostWork / chains, looksAhead);
    IntOpenHashSet staying = new IntOpenHashSet();
    IntArrayList contested = new IntArrayList();
    while (!surplus.isEmpty()) {
      int position = surplus.removeFirstInt();
      if (!pinned.contains(position) && removes(position, limits, contested)) {
        for (Move move : chain.moves()) {
          follow(move, surplus);
          follow(move, staying);
        }
      } else {
        staying.add(position);
      }
    }
    suspects = IntSets.sortedDistinct(staying.toIntArray());
    positions = placement.positions();
    return IntSets.sortedDistinct(contested.toIntArray());
  }

  private boolean removes(int position, EjectionChain.Limits limits, IntArrayList contested) {
    chain.remove(position);
    return chain.finishes(limits, contested);
  }

  private static void follow(Move move, IntSet some) {
    if (some.remove(move.position())) {
      some.add(move.place());
    }
  }

  /** Tries to meet each set of missed rows by moves alone. Returns the rows that resisted. */
  public int[] meet(List<int[]> missed) {
    IntArrayList contested = new IntArrayList();
    for (int[] rows : missed) {

      chain.open(rows);
      chain.finishes(new EjectionChain.Limits(0, 0, Long.MAX_VALUE, false), contested);
    }
    positions = placement.positions();
    return IntSets.sortedDistinct(contested.toIntArray());
  }
}
