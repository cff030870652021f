package org.stringattractors.internal.exact.rounds;

import java.util.Arrays;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.exact.improve.Recombination;
import org.stringattractors.internal.exact.improve.eject.EjectionSearch;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * What the rounds on cores keep, from one round on all active rows to the next: an attractor that
 * ejection chains work on, and the rows that have resisted them.
 */
final class CoreState {
  private final RowCovers covers;
  private final EjectionSearch search;
  private final Workers workers;

  // The rows that were contested: in the latest round, since the gap last halved, and in all.
  private int[] latest = {};
  private int[] recent = {};
  private int[] ever = {};

  private int[] lostByTrade = {};

  CoreState(RowCovers covers, EjectionSearch search, Workers workers) {
    this.covers = covers;
    this.search = search;
    this.workers = workers;
  }

  GroupMap groups() {
    return search.groups();
  }

  PositionSet attractor() {
    return search.positions();
  }

  /** Returns the positions of the attractor that a cover of a core could replace. */
  PositionSet positionsIn(Scope core) {
    return attractor().within(core.area()).without(covers.included());
  }

  /** Returns the rows that a round on all active ones should not be without. */
  int[] contested() {
    return Arrays.stream(ever).filter(row -> !covers.unique().has(row)).toArray();
  }

  /** Returns how many rows the next core begins with. */
  int size() {
    return latest.length == 0 ? 0 : recent.length;
  }

  /** Forgets the rows of earlier rounds, most of which are paid for by now. */
  void startAfresh() {
    recent = latest;
  }

  Scope next() {
    recent = search.affordable(recent);
    return Scope.ofCore(recent, groups(), covers, workers);
  }

  /**
   * Brings in what a core's cover has that the chains did not find. Either the old positions can
   * then go, or the rows that need them make the next core larger.
   */
  void trade(Scope core, int[] cover) {
    PositionSet old = positionsIn(core);
    PositionSet fresh = new PositionSet(cover, covers.positionCount(), false);
    PositionSet traded = Recombination.of(covers, core.rows(), core.unique(), old, fresh, workers);
    lostByTrade = search.trade(traded.without(old).toArray(), old.without(traded).toArray());
  }

  /** Removes what it can of the positions that the groups do not pay for. Returns the work. */
  long eject(PositionSet area, Schedule schedule) {
    long before = search.work();
    int[] resisting =
        search.run(area, schedule.level(), schedule.chainPatience(), schedule.chainAllowance());
    latest = IntSets.union(resisting, lostByTrade);
    lostByTrade = new int[0];
    recent = IntSets.union(recent, latest);
    ever = IntSets.union(ever, latest);
    return search.work() - before;
  }
}
