package org.stringattractors.internal.exact.rounds;

import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.improve.Recombination;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds a minimum while most rows stay inactive. The positions and the groups of the {@link
 * SearchState} bound it from both sides, and each round solves again where the two disagree.
 */
public final class Rounds {
  private final Instance instance;
  private final RowCovers covers;
  private final KernelSolver kernels;
  private final BestKnown best;
  private final Journal journal;
  private final Workers workers;
  private final SearchState state;
  private final Schedule schedule = new Schedule();
  private final SlackRows slackRows = new SlackRows();

  /** It goes on from the attractor and the groups that are known. */
  public Rounds(
      Instance instance, KernelSolver kernels, BestKnown best, Journal journal, Workers workers) {
    this.instance = instance;
    this.kernels = kernels;
    this.best = best;
    this.journal = journal;
    this.workers = workers;
    covers = instance.covers();
    state = new SearchState(instance, best.ownAttractor().orElse(covers.included()), best.groups());
  }

  /** Runs until the bounds are close enough, or the components would need more than an effort. */
  public void run(int mostEffort) {
    boolean isExhausted = false;
    while (!best.isSettled() && !isExhausted && schedule.effort() <= mostEffort) {
      boolean hasNewRows = activateRows();
      Region region = chooseRegion();
      long work = shrink(region);
      solveComponents(region, work);
      PositionSet positions = keepWhatIsBetter(region, work);
      findMissedRows(positions);
      schedule.afterRound(region.isAll(), work, state, hasNewRows);
      assert state.check();
      journal.endRound(best, state.active.cardinality(), state.solution);
      isExhausted = region.isAll() && state.latest.missed().length == 0 && kernels.isExhaustive();
    }
  }

  /** Step 1. Returns whether there were any to activate. */
  private boolean activateRows() {
    Cancellation.check();
    journal.beginRound();
    journal.enter(Phase.ACTIVATE);
    boolean isFirst = ++state.round == 1;
    if (!isFirst && state.latest.missed().length == 0) {
      return false;
    }
    int[] rows = isFirst ? instance.policy().first() : instance.policy().next(state);
    for (int row : rows) {
      state.active.set(row);
    }
    journal.count(rows.length);
    return true;
  }

  /** Step 2. */
  private Region chooseRegion() {
    journal.enter(Phase.REGION);
    Optional<PositionSet> kept =
        schedule.prefersAll(state) || !Tuning.REGIONS.isOn()
            ? Optional.empty()
            : Neighbourhood.positionsKept(instance, state, schedule, workers);
    schedule.noteFreed(kept.map(stay -> state.latest.positions().size() - stay.size()).orElse(0));
    // After a stall the cheap rows would make the components far harder than in the whole.
    Region region =
        kept.isPresent()
            ? Region.leftBy(kept.get(), schedule.stalls() == 0, instance, state, workers)
            : allActiveRows();
    journal.count(region.rows().length + region.unique().count());
    return region;
  }

  private Region allActiveRows() {
    // With no new row, the searches of the last round must go on.
    if (state.latest.missed().length > 0 && Tuning.SLACK_ROWS.isOn()) {
      BitSet listed = covers.unique().others(state.active);
      state.active.andNot(
          slackRows.takeFrom(listed, covers, state.latest.positions(), state.groups(), workers));
    }
    // The last kernel has done its work, and its many folds slow each garbage collection.
    state.solution = KernelSolution.NONE;
    best.stopFollowing();
    return Region.ofAll(covers, state.active);
  }

  /** Step 3. Returns the work that it took. */
  private long shrink(Region region) {
    journal.enter(Phase.INTERVALS);
    IntervalModel rows = new IntervalModel(covers, region.unique(), region.rows(), workers);
    journal.count(rows.intervalCount());
    journal.enter(Phase.KERNEL);
    Kernel kernel = rows.kernel();
    journal.count(rows.work());
    journal.enter(Phase.FOLD);
    state.solution = kernels.start(kernel, state.latest.attractor()::contains, region.isAll());
    state.solution.searches().forEach(search -> journal.count(search.matrix().entryCount()));
    if (region.isAll()) {
      state.workOfAll = rows.work();
      best.follow(state.solution);
      journal.noteModel(state.solution);
    }
    return rows.work();
  }

  /** Step 4. */
  private void solveComponents(Region region, long work) {
    KernelSolution solution = state.solution;
    if (searchIfDense() || (region.isAll() && isCloseEnough(solution))) {
      return;
    }
    journal.enter(Phase.COMPONENTS);
    long before = solution.work();
    if (!(region.isAll() && kernels.reaches(solution, state.groups().bound()))) {
      kernels.improve(solution, schedule.effort());
      schedule.finishIfAfforded(
          work,
          solution,
          best.upperBound() - best.lowerBound(),
          effort -> kernels.improve(solution, effort));
    }
    journal.count(solution.work() - before);
  }

  private boolean searchIfDense() {
    boolean isDense = instance.searchIfDense(state, best);
    if (isDense) {
      state.adopt(best.ownAttractor().orElseThrow());
    }
    return isDense;
  }

  /** A backend may take any time, so it is spared where the greedy covers are within the gap. */
  private boolean isCloseEnough(KernelSolution solution) {
    if (best.acceptsGap() && kernels.isExhaustive()) {
      best.offer(instance.completed(solution.cover(), workers));
      state.adopt(best.ownAttractor().orElseThrow());
      return best.isSettled();
    }
    return false;
  }

  /** Step 5. Returns positions that meet the active rows. */
  private PositionSet keepWhatIsBetter(Region region, long work) {
    journal.enter(Phase.BOUND);
    PositionSet fresh = region.kept().with(state.solution.cover());
    raiseBound(region, work, fresh);
    best.offer(state.groups());
    if (best.ownAttractor().isEmpty() || !Tuning.RECOMBINATION.isOn()) {
      return fresh;
    }
    journal.enter(Phase.RECOMBINE);
    PositionSet old = state.latest.attractor();
    PositionSet common = old.combine(fresh, (a, b) -> a & b);
    journal.count(old.size() + fresh.size() - 2L * common.size());
    int[] open = instance.missedAmong(covers.unique().others(region.considered()), common);
    return Recombination.of(covers, open, old, fresh, workers);
  }

  private void raiseBound(Region region, long work, PositionSet fresh) {
    Groups found = state.solution.groups().sorted();
    found.forEachRow(state.active::set);
    journal.count(found.count());
    if (region.isAll()
        && found.bound() >= state.groups().bound()
        && state.solution.open().isEmpty()) {
      state.bound = GroupExchange.ofAll(found);
    } else if (region.isAll()
        || schedule.needsBound(work, state.solution, fresh.size(), state.gapOf(fresh))) {
      state.bound = GroupExchange.of(covers, state.groups(), found, workers);
    }
  }

  /** Step 6. */
  private void findMissedRows(PositionSet positions) {
    if (best.isSettled()) {
      state.latest = Repaired.of(best.ownAttractor().orElseThrow());
      return;
    }
    state.latest = instance.repair(positions, state);
    best.offer(state.latest.attractor());
    best.noteRepair(state.latest.attractor().size() - positions.size());
    searchIfDense();
  }
}
