package org.stringattractors.internal.exact.rounds;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.answer.BoundCheck;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.support.Workers;

/** All that the rounds keep from one to the next. {@link #check} has its invariants. */
public final class SearchState {
  final BitSet active = new BitSet();
  int round;
  GroupExchange bound;
  Repaired latest;

  /** The components of the latest kernel. */
  KernelSolution solution = KernelSolution.NONE;

  /** What the latest kernel of all active rows took to make. */
  long workOfAll;

  private final Instance instance;
  private int checkedBound;

  /** Takes an attractor or just the included positions, and groups that are known to hold. */
  SearchState(Instance instance, PositionSet start, Groups groups) {
    this.instance = instance;
    latest = Repaired.of(start);
    bound = GroupExchange.ofAll(groups);
    groups.forEachRow(active::set);
    instance.covers().unique().addTo(active);
  }

  /** Returns the active rows, in a set that must not be changed. */
  public BitSet active() {
    return active;
  }

  public int round() {
    return round;
  }

  public Groups groups() {
    return bound.groups();
  }

  public Repaired latest() {
    return latest;
  }

  public KernelSolution solution() {
    return solution;
  }

  public long workOfAll() {
    return workOfAll;
  }

  /** Takes an attractor that was found outside the rounds as the one to build on. */
  void adopt(PositionSet attractor) {
    latest = new Repaired(latest.positions(), latest.missed(), latest.contested(), attractor);
  }

  /** Returns by how much some positions outnumber the bound. */
  public int gapOf(PositionSet positions) {
    return positions.size() - instance.covers().included().size() - groups().bound();
  }

  /** Throws unless the invariants hold, as they must after every round. Always returns true. */
  boolean check() {
    RowCovers covers = instance.covers();
    PositionSet positions = latest.positions();
    require(groups().bound() >= checkedBound, "the bound never falls");
    checkedBound = groups().bound();
    require(Arrays.stream(groups().rows()).allMatch(active::get), "groups have only active rows");
    BoundCheck.boundOf(groups(), covers, latest.attractor(), Workers.SERIAL);
    require(covers.included().without(positions).size() == 0, "the included positions stay");
    require(latest.attractor().without(covers.allowed()).size() == 0, "no position is excluded");
    BitSet met = (BitSet) active.clone();
    Arrays.stream(latest.missed()).forEach(met::clear);
    require(
        met.stream().allMatch(row -> covers.meets(row, positions)),
        "an active row is met, or known to be missed");
    require(
        instance.isAttractor(latest.attractor().toArray(), Workers.SERIAL),
        "the attractor meets every row");
    return true;
  }

  private static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new IllegalStateException("it no longer holds that " + invariant);
    }
  }
}
