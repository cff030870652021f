package org.stringattractors.internal.exact.rounds;

import java.util.List;
import java.util.function.IntConsumer;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Decides how hard the next round works: how far its region reaches, whether it takes all active
 * rows instead, and the effort on components. It counts rows and not time, so runs repeat.
 */
final class Schedule {

  private int effort = 1;

  /** By how much the positions outnumber the bound. */
  private int gap;

  /** How many rounds on a region have failed to halve that gap. */
  private int stalls;

  /** How many positions the latest region freed. */
  private int freed;

  private long costOfAll;

  /** How much more work open components may take. */
  private long credit;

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
  boolean prefersAll(SearchState state) {
    if (state.round == 1) {
      // Only a search that goes on from the groups of another can begin with a region.
      costOfAll = state.active.cardinality();
      return state.groups().count() == 0;
    }
    return spent + expected > costOfAll
        || state.latest.missed().length > state.latest.positions().size() / Tuning.FEW_MISSED;
  }

  /** Takes note of a round that has ended, and of the work that its kernel took. */
  void afterRound(boolean isAll, long work, SearchState state, boolean hadNewRows) {
    int positions = state.latest.positions().size();
    int newGap = state.gapOf(state.latest.positions());
    if (!isAll) {
      afterRegion(work, positions, state.solution, newGap, hadNewRows);
      return;
    }
    costOfAll = costOf(work + positions, state.solution.searches());
    gap = newGap;
    stalls = 0;
    spent = 0;
    expected = 0;
    // More effort is due where the components' gap, and not missed rows, keeps the bounds apart.
    effort += state.latest.missed().length < gap && !hadNewRows ? 1 : 0;
  }

  private void afterRegion(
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

  /**
   * Gives the open components more effort, out of a share of all that the rounds have cost. A small
   * one that stays open would otherwise be solved again in round after round.
   *
   * @param wholeGap between the best attractor and the bound; they wait until it is mostly theirs
   */
  void finishIfAfforded(long work, KernelSolution solution, int wholeGap, IntConsumer improve) {
    credit += Tuning.FINISHING_CREDIT * work;
    for (int next = effort + 1;
        (long) Tuning.FINISHING_SHARE * (solution.coverSize() - solution.lowerBound()) >= wholeGap;
        next++) {
      long cost = 3 * solution.open().stream().mapToLong(CoverSearch::work).sum();
      if (cost == 0 || cost > credit || !Tuning.FINISHING.isOn()) {
        return;
      }
      long before = solution.work();
      improve.accept(next);
      credit -= solution.work() - before;
    }
  }

  /** Most of a gap closes in one round, but about one unit in ten needs a far larger region. */
  private static int roundsToClose(int gap) {
    return (gap + 1) / 2;
  }

  private static long costOfRegion(long work, KernelSolution solution, int positions) {
    return costOf(work, solution.searches()) + (long) Tuning.REGION_SCAN_COST * positions;
  }

  private static long costOf(long work, List<CoverSearch> searches) {
    long cost = work;
    for (CoverSearch search : searches) {
      cost += (long) Tuning.COMPONENT_ROW_COST * search.matrix().rowCount();
    }
    return cost;
  }
}
