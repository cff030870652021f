package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.Optional;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.exact.engine.KernelSolution;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.exact.repair.Recombination;
import org.stringattractors.internal.exact.repair.Repair;
import org.stringattractors.internal.exact.repair.Twins;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.ActiveRows;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Proves a minimum with lazy rows.
 *
 * <p>A <i>round</i> solves all active rows, which gives a lower bound. The rows that its answer
 * misses are activated, and repaired, which gives an attractor. While such rows are few, a
 * <i>patch</i> solves only their surroundings again, at a fraction of the cost. It ends when the
 * bound meets the attractor.
 */
final class RowGeneration {
  /** An attractor with repairs for more than one position in so many is not worth keeping. */
  private static final int ROUGH_SHARE = 30;

  private static final int NEVER_ROUGH = 100;

  /** Looking for twins takes a scan of the index, which fewer long rows do not repay. */
  private static final int LONG_ROWS_WORTH_A_SCAN = 20;

  private final TextCovers covers;
  private final Rows rows;
  private final KernelSolver rounds;
  private final KernelSolver patches;
  private final BestKnown ledger;
  private final Workers workers;
  private final Stop stop;
  private final int[] included;
  private final ActiveRows active;
  private final RowWatch watch;

  /** The latest attractor, which need not be the smallest so far. */
  private PositionSet attractor;

  /** The rows that had to be repaired to make it one. */
  private int[] missed = {};

  private int effort = 1;

  RowGeneration(
      TextCovers covers,
      KernelSolver rounds,
      KernelSolver patches,
      BestKnown ledger,
      Workers workers,
      Stop stop) {
    this.covers = covers;
    this.rows = covers.rows();
    this.rounds = rounds;
    this.patches = patches;
    this.ledger = ledger;
    this.workers = workers;
    this.stop = stop;
    included = rows.index().problem().included();
    attractor = rows.index().positionSet(included);
    active = new ActiveRows(covers);
    active.addOnceOnly(RowChoice.first(rows, attractor), workers);
    watch = new RowWatch(rows, workers);
  }

  void run() {
    for (int number = 1; !stop.isDue() && !ledger.isSettled(); number++) {
      ledger.enter("round " + number);
      KernelSolution round = rounds.start(included, active.kernel(stop), attractor);
      ledger.begin(round);
      if (!solve(round, number == 1)) {
        return;
      }
      if (isOneHardBlock(round)) {
        activateAllLikeMissed();
      } else {
        activateAndPatch();
      }
    }
  }

  /** Works on a round until its answer misses a row. Returns whether there is reason to go on. */
  private boolean solve(KernelSolution round, boolean isFirst) {
    do {
      rounds.improve(effort);
      if (stop.isDue() || (!isFirst && ledger.isSettled())) {
        return false;
      }
      PositionSet fresh = rows.index().positionSet(round.positions());
      boolean isRough = isFirst || missed.length > attractor.size() / ROUGH_SHARE + NEVER_ROUGH;
      adopt(isRough ? fresh : Recombination.of(active, attractor, fresh, workers));
      if (ledger.isSettled() || (missed.length == 0 && rounds.areExhaustive())) {
        return false;
      }
      // More effort pays once the components' gap, not the missed rows, keeps the bounds apart.
      effort += missed.length < fresh.size() - round.lowerBound() ? 1 : 0;
    } while (missed.length == 0);
    return true;
  }

  /**
   * Returns whether most active rows form one component that stayed unsolved. Holding rows back
   * then shrinks nothing, and each new round would throw its search away.
   */
  private boolean isOneHardBlock(KernelSolution round) {
    for (CoverSearch search : round.searches()) {
      if (!search.state().isSolved() && 2L * search.matrix().rowCount() > active.count()) {
        return true;
      }
    }
    return false;
  }

  /** Activates the missed rows and all that are as long. Shorter ones are mostly met anyway. */
  private void activateAllLikeMissed() {
    int longest = Arrays.stream(missed).map(rows::length).max().orElseThrow();
    int[] unmet = MissedRows.of(rows, included, workers);
    int[] inactive =
        Arrays.stream(active.inactive())
            .filter(row -> rows.length(row) >= longest && Arrays.binarySearch(unmet, row) >= 0)
            .toArray();
    active.add(
        IntSets.sortedDistinct(
            IntSets.concat(RowChoice.next(rows, missed), RowChoice.next(rows, inactive))));
  }

  private void activateAndPatch() {
    while (missed.length > 0 && !stop.isDue() && !ledger.isSettled()) {
      int[] added = RowChoice.next(rows, missed);
      active.add(added);
      Optional<Neighbourhood> around = Neighbourhood.of(rows, added, attractor, active, workers);
      if (around.isEmpty()) {
        return;
      }
      patch(around.get());
    }
  }

  private void patch(Neighbourhood around) {
    KernelSolution round = patches.start(new int[0], around.open().kernel(stop), attractor);
    patches.improve(1);
    adopt(
        Recombination.of(around.open(), attractor, around.kept().with(round.positions()), workers));
  }

  /** Takes positions that cover the active rows, and repairs the others. */
  private void adopt(PositionSet positions) {
    missed = watch.missedBy(positions);
    PositionSet moved =
        isWorthMoving() ? Twins.moveInto(covers, missed, positions, watch) : positions;
    if (!moved.equals(positions)) {
      missed = watch.missedBy(moved);
    }
    attractor = moved.with(Repair.of(covers, missed));
    ledger.offer(attractor);
  }

  private boolean isWorthMoving() {
    int longRows = 0;
    for (int row : missed) {
      longRows += rows.length(row) > Twins.RADIUS ? 1 : 0;
    }
    return active.areFrequent() || longRows > missed.length / 4 + LONG_ROWS_WORTH_A_SCAN;
  }
}
