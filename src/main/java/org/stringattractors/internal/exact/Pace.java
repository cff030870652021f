package org.stringattractors.internal.exact;

import java.util.List;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.KernelSolution;

/**
 * Decides how hard the next round works: how far its region reaches, whether it takes all active
 * rows instead, and the effort on components. It counts rows and not time, so runs repeat.
 */
final class Pace {
  /**
   * A row that is left after folding costs as much as this many intervals that the rules remove.
   */
  private static final int COMPONENT_ROW_COST = 200;

  /** The scans of a round on a region cost as much as this many intervals for each position. */
  private static final int SCAN_COST = 3;

  /** The next effort takes four times the work, and may take a quarter of the round's. */
  private static final int FINISHING_SHARE = 16;

  private int effort = 1;

  /** By how much the positions outnumber the bound. */
  private int gap;

  /** How many rounds on a region have failed to halve that gap. */
  private int stalls;

  /** How many positions the latest region freed. */
  private int freed;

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

  int freed() {
    return freed;
  }

  void noteFreed(int positions) {
    freed = positions;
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
  void afterAll(long work, KernelSolution solution, int newGap, boolean needsEffort) {
    costOfAll = costOf(work, solution.searches());
    gap = newGap;
    stalls = 0;
    spent = 0;
    expected = 0;
    effort += needsEffort ? 1 : 0;
  }

  /** Takes note of missed rows that no small change meets. Each takes about one region. */
  void noteConflicts(int rows, int positions) {
    expected = (long) rows * SCAN_COST * positions;
  }

  /** Guesses what a round on all active rows costs, in a search that begins with a region. */
  void withoutRoundOnAll(int activeRows) {
    costOfAll = activeRows;
  }

  void afterRegion(
      long work, int positions, KernelSolution solution, int newGap, boolean hadNewRows) {
    long cost = costOfRegion(work, solution, positions);
    if (newGap == 0) {
      stalls = 0;
    } else if (2 * newGap > gap && (gap > 0 || !hadNewRows)) {
      stalls++;
    }
    gap = newGap;
    spent = gap == 0 ? 0 : spent + cost;
    expected = cost * roundsToClose(gap);
  }

  /** Returns whether the gap that a region leaves is to be closed by more rounds on regions. */
  boolean needsBound(long work, KernelSolution solution, int positions, int newGap) {
    return newGap > 0
        && spent + costOfRegion(work, solution, positions) * (1 + roundsToClose(newGap))
            <= costOfAll;
  }

  /** Returns whether more effort on the open components costs far less than their kernel did. */
  static boolean isCheapToFinish(long work, KernelSolution solution) {
    return work > FINISHING_SHARE * costOf(0, solution.open());
  }

  /** Most of a gap closes in one round, but about one unit in ten needs a far larger region. */
  private static int roundsToClose(int gap) {
    return (gap + 1) / 2;
  }

  private static long costOfRegion(long work, KernelSolution solution, int positions) {
    return costOf(work, solution.searches()) + (long) SCAN_COST * positions;
  }

  private static long costOf(long work, List<CoverSearch> searches) {
    long cost = work;
    for (CoverSearch search : searches) {
      cost += (long) COMPONENT_ROW_COST * search.matrix().rowCount();
    }
    return cost;
  }
}
