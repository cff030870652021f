package org.stringattractors.internal.exact.rounds;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Decides how hard the next round works: on a core or on all active rows, how long its ejection
 * chains may be, and the effort on components. It counts work and not time, so runs repeat.
 */
final class Schedule {
  private int effort = 1;
  private int level;
  private boolean takesCore;

  // The gap when it last halved, and the rounds since.
  private int halvedGap = Integer.MAX_VALUE;
  private int stalls;

  // The gap when it last fell noticeably, and the cost since.
  private int fallenGap = Integer.MAX_VALUE;
  private long costInVain;

  private long costOfAll;
  private int rowsOfAll;

  /** The work of the latest kernel, and what any round costs in scans of the positions. */
  private long kernelWork;

  /** Without the later stages of a core, whose hard component any other round would have too. */
  private long componentWork;

  private final long scanCost;

  Schedule(int positionCount) {
    scanCost = positionCount / Tuning.POSITIONS_PER_STEP;
  }

  int effort() {
    return effort;
  }

  int mostEffortOnCore() {
    return Tuning.HARDER_CORES.isOn() ? effort + Tuning.MORE_CORE_STAGES : 1;
  }

  /** Returns how hard the ejection chains try, from 0. */
  int level() {
    return level;
  }

  /**
   * Returns the work that the chains of a round may share. More would be better spent on all rows.
   */
  long chainAllowance() {
    return Tuning.CHAIN_ALLOWANCE * Tuning.WATCHES_PER_STEP * costOfAll;
  }

  /**
   * Returns the work that the chains of a round share before any gives up. The last few positions
   * go only by long chains, which cores would have to grow for dozens of rounds to hold.
   */
  long chainPatience() {
    return level == 0 || !Tuning.PATIENT_CHAINS.isOn() ? 0 : level * Tuning.CHAIN_PATIENCE;
  }

  boolean takesCore() {
    return takesCore;
  }

  /** Trades disturb a large core, whose chains have mostly just been too short. */
  boolean trades() {
    return (stalls >= Tuning.STALLS_BEFORE_TRADES || isTiny()) && Tuning.TRADES.isOn();
  }

  private boolean isTiny() {
    return Tuning.TINY_CORE_SHARE * kernelWork < scanCost;
  }

  void noteKernel(Scope scope, long work) {
    kernelWork = work;
    componentWork = 0;
    costOfAll = scope.isAll() ? work + Tuning.SCANS_OF_ALL * scanCost : costOfAll;
    level = scope.isAll() ? 0 : Math.min(level + 1, Tuning.HIGHEST_LEVEL);
  }

  void noteComponents(long work) {
    componentWork = work;
  }

  /** Takes note of a round that has ended, and of the work of its ejection chains. */
  void afterRound(Scope scope, long chainWork, SearchState state, int gap) {
    long cost = kernelWork + componentWork / Tuning.ENTRIES_PER_STEP + scanCost;
    if (scope.isAll()) {
      costOfAll += componentWork / Tuning.ENTRIES_PER_STEP;
      rowsOfAll = scope.size();
    }
    long chainCost = chainWork / Tuning.WATCHES_PER_STEP;
    noteGap(gap, scope.isAll(), cost + chainCost, state.cores);
    int coreSize = state.cores == null ? 0 : state.cores.size();
    takesCore =
        coreSize > 0
            && 2 * coreSize < rowsOfAll
            && (scope.isAll() || 2 * cost + chainCost < costOfAll)
            && costInVain < Tuning.CORE_PATIENCE * costOfAll
            && Tuning.CORES.isOn();
    // Where missed rows keep the bounds apart, more effort on components would be wasted.
    boolean needsRows =
        state.latest.missed().length > 0 && state.gapOf(state.latest.positions()) < gap;
    effort += takesCore || needsRows ? 0 : 1;
  }

  private void noteGap(int gap, boolean isAll, long cost, @Nullable CoreState cores) {
    costInVain += cost;
    if (isAll || gap <= fallenGap - Math.max(1, fallenGap / Tuning.NOTICEABLE_SHARE)) {
      fallenGap = gap;
      costInVain = 0;
    }
    if (isAll || 2L * gap <= halvedGap + 1L && gap < halvedGap) {
      halvedGap = gap;
      stalls = 0;
      if (cores != null) {
        cores.startAfresh();
      }
    } else {
      stalls++;
    }
  }
}
