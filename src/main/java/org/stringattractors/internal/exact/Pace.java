package org.stringattractors.internal.exact;

import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.KernelSolution;

/**
 * Decides how hard the next round works: how far its region reaches, whether it takes all active
 * rows instead, and the effort on components. It counts rows and not time, so runs repeat.
 */
final class Pace {
  /** A row that is left after folding costs as much as this many that the rules remove. */
  private static final int COMPONENT_ROW_COST = 100;

  /** The scans of a round on a region cost as much as solving one active row in so many. */
  private static final int SCAN_SHARE = 8;

  private int effort = 1;

  /** By how much the positions outnumber the bound. */
  private int gap;

  /** How many rounds on a region have failed to halve that gap. */
  private int stalls;

  private long costOfAll;

  /** What rounds on regions have cost since there was no gap, and what closing it may still. */
  private long spent;

  private long expected;

  int effort() {
    return effort;
  }

  int stalls() {
    return stalls;
  }

  /** Returns whether a round on all active rows is likely to close the gap for less. */
  boolean prefersAll() {
    return spent + expected > costOfAll;
  }

  /**
   * Takes note of a round on all active rows.
   *
   * @param needsEffort whether the components' gap, not missed rows, keeps the bounds apart
   */
  void afterAll(int rows, KernelSolution solution, int newGap, boolean needsEffort) {
    costOfAll = costOf(rows, solution);
    gap = newGap;
    stalls = 0;
    spent = 0;
    expected = 0;
    effort += needsEffort ? 1 : 0;
  }

  void afterRegion(
      int rows, int activeRows, KernelSolution solution, int newGap, boolean hadNewRows) {
    long cost = costOf(rows, solution) + activeRows / SCAN_SHARE;
    if (newGap == 0) {
      stalls = 0;
    } else if (2 * newGap > gap && (gap > 0 || !hadNewRows)) {
      stalls++;
    }
    gap = newGap;
    spent = gap == 0 ? 0 : spent + cost;
    // A round about halves the gap.
    expected = cost * (32 - Integer.numberOfLeadingZeros(gap));
  }

  private static long costOf(int rows, KernelSolution solution) {
    long cost = rows;
    for (CoverSearch search : solution.searches()) {
      cost += (long) COMPONENT_ROW_COST * search.matrix().rowCount();
    }
    return cost;
  }
}
