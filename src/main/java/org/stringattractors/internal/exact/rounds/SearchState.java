package org.stringattractors.internal.exact.rounds;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.answer.BoundCheck;
import org.stringattractors.internal.exact.groups.GroupExchange;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.support.Workers;

/** All that the rounds keep from one to the next. {@link #check} has its invariants. */
public final class SearchState {
  final BitSet active = new BitSet();
  int round;
  Groups groups;

  /** The latest cover of all active rows. */
  Repaired latest;

  /** Absent in a round on all active rows, and for inputs that have no ejection chains. */
  @Nullable CoreState cores;

  /** The components of the latest kernel. */
  KernelSolution solution = KernelSolution.NONE;

  private final Instance instance;
  private int checkedBound;

  /** Takes an attractor or just the included positions, and groups that are known to hold. */
  SearchState(Instance instance, PositionSet start, Groups groups) {
    this.instance = instance;
    latest = Repaired.of(start);
    this.groups = groups;
    groups.forEachRow(active::set);
    instance.covers().unique().addTo(active);
  }

  /** Returns the active rows, in a set that must not be changed. */
  public BitSet active() {
    return active;
  }

  /** Returns the missed rows, or those that ejection chains have shown to matter, ascending. */
  public int[] contested() {
    return cores == null ? latest.missed() : cores.contested();
  }

  public int round() {
    return round;
  }

  public Groups groups() {
    return groups;
  }

  public Repaired latest() {
    return latest;
  }

  public KernelSolution solution() {
    return solution;
  }

  void exchange(GroupExchange exchange) {
    exchange.taken().forEachRow(active::set);
    groups = groups.without(exchange.dropped()).with(exchange.taken());
    if (cores != null) {
      cores.groups().exchange(exchange, groups);
    }
  }

  /** Returns by how much some positions outnumber the bound. */
  public int gapOf(PositionSet positions) {
    return positions.size() - instance.covers().included().size() - groups().bound();
  }

  /** Throws unless the invariants hold, as they must after every round. Always returns true. */
  boolean check() {
    RowCovers covers = instance.covers();
    PositionSet positions = latest.positions();
    PositionSet attractor = latest.attractor();
    require(groups().bound() >= checkedBound, "the bound never falls");
    checkedBound = groups().bound();
    require(Arrays.stream(groups().rows()).allMatch(active::get), "groups have only active rows");
    BoundCheck.boundOf(groups(), covers, attractor, Workers.SERIAL);
    require(covers.included().without(attractor).size() == 0, "the included positions stay");
    require(attractor.without(covers.allowed()).size() == 0, "no position is excluded");
    BitSet met = (BitSet) active.clone();
    Arrays.stream(latest.missed()).forEach(met::clear);
    require(
        met.stream().allMatch(row -> covers.meets(row, positions)),
        "an active row is met, or known to be missed");
    require(
        instance.isAttractor(attractor.toArray(), Workers.SERIAL), "the attractor meets every row");
    return true;
  }

  private static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new IllegalStateException("it no longer holds that " + invariant);
    }
  }
}
