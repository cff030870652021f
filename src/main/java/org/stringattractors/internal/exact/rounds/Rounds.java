package org.stringattractors.internal.exact.rounds;

import java.util.Arrays;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.groups.GroupExchange;
import org.stringattractors.internal.exact.improve.Recombination;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds a minimum while most rows stay inactive. An attractor and the groups of the {@link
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
  private final Schedule schedule;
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
    state = new SearchState(instance, bestPositions(), best.groups());
    schedule = new Schedule(covers.positionCount());
  }

  private PositionSet bestPositions() {
    return best.ownAttractor().orElse(covers.included());
  }

  /** Runs until the bounds are close enough, or the components would need more than an effort. */
  public void run(int mostEffort) {
    boolean isExhausted = false;
    while (!best.isSettled() && !isExhausted && schedule.effort() <= mostEffort) {
      Scope scope = chooseRows();
      shrink(scope);
      solveComponents(scope);
      raiseBound(scope);
      takeCover(scope);
      long work = ejectSurplus(scope);
      schedule.afterRound(scope, work, state, best.upperBound() - best.lowerBound());
      assert state.check();
      journal.endRound(best, state.active.cardinality(), state.solution);
      isExhausted = kernels.isExhaustive() && scope.isAll() && state.latest.missed().length == 0;
    }
  }

  /** Step 1. */
  private Scope chooseRows() {
    Cancellation.check();
    journal.beginRound();
    journal.enter(Phase.CHOOSE);
    state.round++;
    // It has done its work, and takes much memory.
    best.stopFollowing();
    CoreState cores = state.cores;
    Scope scope = cores != null && schedule.takesCore() ? cores.next() : allActiveRows();
    journal.count(scope.size());
    return scope;
  }

  private Scope allActiveRows() {
    RowPolicy policy = instance.policy();
    Arrays.stream(state.round == 1 ? policy.first() : policy.next(state))
        .forEach(state.active::set);
    // With no new row, the searches of the last round must go on.
    if (state.latest.missed().length > 0) {
      slackRows.release(state, covers, workers);
    }
    // These have done their work, and take much memory.
    state.solution = KernelSolution.NONE;
    state.cores = null;
    return Scope.ofAll(covers, state.active, state.groups);
  }

  /** Step 2. */
  private void shrink(Scope scope) {
    journal.enter(Phase.INTERVALS);
    IntervalModel rows = new IntervalModel(covers, scope.unique(), scope.rows(), workers);
    journal.count(rows.intervalCount());
    journal.enter(Phase.KERNEL);
    Kernel kernel = rows.kernel();
    journal.count(rows.work());
    journal.enter(Phase.FOLD);
    state.solution = kernels.start(kernel, bestPositions()::contains, scope.isAll());
    state.solution.searches().forEach(search -> journal.count(search.matrix().entryCount()));
    schedule.noteKernel(scope, rows.work() + scope.listingWork(covers));
    if (scope.isAll()) {
      best.follow(state.solution);
      journal.noteModel(state.solution);
    }
  }

  /** Step 3. */
  private void solveComponents(Scope scope) {
    KernelSolution solution = state.solution;
    if (scope.isAll() && (instance.searchIfDense(state, best) || isCloseEnough(solution))) {
      return;
    }
    journal.enter(Phase.COMPONENTS);
    long before = solution.work();
    if (!(scope.isAll() && kernels.reaches(solution, state.groups.bound()))) {
      kernels.improve(solution, scope.isAll() ? schedule.effort() : 1);
    }
    schedule.noteComponents(solution.work());
    for (int effort = 2; effort <= schedule.mostEffortOnCore() && isBlocked(scope); effort++) {
      kernels.improve(solution, effort);
    }
    journal.count(solution.work() - before);
  }

  /** Tells a core that has neither a higher bound nor a better cover yet, but must have one. */
  private boolean isBlocked(Scope scope) {
    CoreState cores = state.cores;
    KernelSolution solution = state.solution;
    if (cores == null || solution.open().isEmpty() || solution.lowerBound() > scope.old().bound()) {
      return false;
    }
    int unpaid = solution.coverSize() - scope.old().bound();
    return unpaid >= best.upperBound() - best.lowerBound()
        || solution.coverSize() >= cores.positionsIn(scope).size();
  }

  /** A backend may take any time, so it is spared where the greedy covers are within the gap. */
  private boolean isCloseEnough(KernelSolution solution) {
    if (best.acceptsGap() && kernels.isExhaustive()) {
      best.offer(instance.completed(solution.cover(), workers));
      return best.isSettled();
    }
    return false;
  }

  /** Step 4. */
  private void raiseBound(Scope scope) {
    journal.enter(Phase.BOUND);
    Groups found = state.solution.groups().sorted();
    journal.count(found.count());
    int gain = found.bound() - scope.old().bound();
    boolean isSolved = state.solution.open().isEmpty();
    if (scope.isAll() && gain >= 0 && (isSolved || scope.old().count() == 0)) {
      state.groups = found;
    } else if (gain > 0 || !isSolved) {
      state.exchange(GroupExchange.of(covers, scope.old(), found, workers));
    }
    best.offer(state.groups);
  }

  /** Step 5. */
  private void takeCover(Scope scope) {
    journal.enter(Phase.RECOMBINE);
    CoreState cores = state.cores;
    if (best.isSettled()) {
      state.latest = Repaired.of(bestPositions());
    } else if (cores == null) {
      repairCover(scope);
    } else if (schedule.trades()) {
      journal.count(scope.size());
      cores.trade(scope, state.solution.cover());
    }
  }

  private void repairCover(Scope all) {
    PositionSet positions = covers.included().with(state.solution.cover());
    if (best.ownAttractor().isPresent() && Tuning.RECOMBINATION.isOn()) {
      journal.count(all.size());
      positions =
          Recombination.of(covers, all.rows(), all.unique(), bestPositions(), positions, workers);
    }
    state.latest = instance.repair(positions);
    best.offer(state.latest.attractor());
    best.noteRepair(state.latest.attractor().size() - positions.size());
    if (!instance.searchIfDense(state, best) && !best.isSettled()) {
      state.cores =
          instance
              .ejectionSearch(state.latest, state.groups)
              .map(search -> new CoreState(covers, search, workers))
              .orElse(null);
    }
  }

  /** Step 6. Returns the work that it took. */
  private long ejectSurplus(Scope scope) {
    CoreState cores = state.cores;
    if (cores == null || best.isSettled()) {
      return 0;
    }
    journal.enter(Phase.EJECT);
    long work = cores.eject(scope.area(), schedule);
    state.latest = state.latest.improvedTo(cores.attractor());
    best.offer(cores.attractor());
    journal.count(work);
    return work;
  }
}
