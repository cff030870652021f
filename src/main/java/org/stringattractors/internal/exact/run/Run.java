package org.stringattractors.internal.exact.run;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.solve.ComponentEngine;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.exact.engine.Engines;
import org.stringattractors.internal.exact.rounds.Instance;
import org.stringattractors.internal.exact.rounds.Rounds;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.ThreadPool;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.spi.Backend;

/** One search on any kind of input: opens it, runs the rounds, and draws the answer. */
public final class Run<I extends Instance> {
  private static final String NO_REAL_ANSWER =
      "stopped before the first real answer, so the attractor is simply every position";

  private final Problem problem;
  private final SolveOptions options;
  private final Deadline deadline;
  private final Deadline searchDeadline;
  private final Journal journal;
  private final BestKnown best;
  private final ComponentEngine engine;
  private final Optional<AttractorFeed> feed;

  /** What our own search finds after a backend, whose word no certificate can hold. */
  private final @Nullable BestKnown proved;

  private volatile @Nullable I instance;

  private volatile @Nullable SearchResult contradiction;

  /** Makes the instance, within the time limit. */
  public interface Opener<I> {
    I open(BestKnown best, Journal journal, Workers workers);
  }

  /**
   * How it has ended.
   *
   * @param attractor verified, even if it is larger than the problem accepts
   * @param instance absent if the run was stopped before it had one
   */
  public record Outcome<I>(SearchResult answer, int @Nullable [] attractor, @Nullable I instance) {}

  /**
   * Starts the clock.
   *
   * @param problem has a position for each column, and the conditions
   * @param backend stands in for the one that the options name
   */
  public Run(Problem problem, SolveOptions options, @Nullable Backend backend, boolean willProve) {
    this.problem = problem;
    this.options = options;
    boolean needsProof = willProve && !Engines.isOurOwn(options.backend());
    deadline = new Deadline(options.timeLimit());
    searchDeadline =
        new Deadline(
            options
                .timeLimit()
                .map(all -> needsProof ? all.minus(all.dividedBy(Tuning.PROOF_SHARE)) : all));
    journal = new Journal(deadline);
    best = new BestKnown(problem, options.gap());
    proved = needsProof ? new BestKnown(problem, options.gap()) : null;
    engine =
        Engines.chosenBy(options, backend, problem, searchDeadline, willProve, journal::notice);
    feed = options.attractorListener().map(listener -> new AttractorFeed(listener, problem));
    options.start().ifPresent(start -> PositionSet.requireInside(start, problem.text().length()));
  }

  /** Returns a minimum, or the best attractor and lower bound when told to stop. */
  public Outcome<I> solve(Opener<I> opener) {
    Optional<StopReason> reason;
    Supervisor supervisor;
    try (ThreadPool pool = new ThreadPool()) {
      Workers workers = Workers.upTo(options.threads()).in(pool);
      supervisor = new Supervisor(pool, deadline, options.cancellation());
      reason = supervisor.run(() -> search(opener, workers), this::look, engine::isInPlugin);
    }
    if (!best.isWithin(0)) {
      Backends.endIdleProcesses();
    }
    supervisor.rethrowFailure(best.attractor().isPresent());
    journal.reportRounds(options.roundListener());
    return Cancellation.under(() -> false, () -> conclude(reason));
  }

  /** Returns the groups of the search, or those of the proof after it if they prove more. */
  public Groups groups() {
    Groups found = best.groups();
    Groups again = proved == null ? Groups.NONE : proved.groups();
    return again.provedBound() > found.provedBound() ? again : found;
  }

  private void search(Opener<I> opener, Workers workers) {
    // No stop cuts a start short, so that no answer is worse than it.
    BooleanSupplier isCancelled = Cancellation.current();
    Cancellation.runUnder(
        options.start().isPresent() ? () -> false : isCancelled, () -> open(opener, workers));
    I opened = instance;
    if (opened == null) {
      return;
    }
    if (!opened.completesQuickly() && best.attractor().isEmpty()) {
      journal.enter(Phase.REPAIR);
      best.offerAside(opened.completed(new int[0], workers));
    }
    KernelSolver kernels = new KernelSolver(engine, options.seed(), workers);
    Cancellation.runUntil(
        () -> isCancelled.getAsBoolean() || searchDeadline.isPast(),
        () -> minimise(opened, kernels, workers));
    if (proved != null) {
      best.ownAttractor().ifPresent(proved::offer);
      KernelSolver ours =
          new KernelSolver(Engines.auto(true, journal::notice), options.seed(), workers);
      new Rounds(opened, ours, proved, journal, workers)
          .run(options.timeLimit().isPresent() ? Integer.MAX_VALUE : Tuning.PROOF_EFFORT);
    }
  }

  private void open(Opener<I> opener, Workers workers) {
    I opened = opener.open(best, journal, workers);
    contradiction = opened.contradiction().orElse(null);
    if (contradiction == null) {
      options.start().ifPresent(start -> best.offer(opened.completed(start, workers)));
      instance = opened;
    }
  }

  private void minimise(I opened, KernelSolver kernels, Workers workers) {
    Optional<Kernel> whole = opened.whole();
    if (whole.isPresent()) {
      WholeModel.solve(whole.get(), opened, kernels, best, journal);
    } else {
      new Rounds(opened, kernels, best, journal, workers).run(Integer.MAX_VALUE);
    }
  }

  private void look() {
    journal.reportRounds(options.roundListener());
    report(journal.activity(), best.lowerBound());
    I opened = instance;
    if (opened != null) {
      feed.ifPresent(listening -> listening.look(new Conclusion(problem, opened, best), best));
    }
  }

  private void report(String activity, int bound) {
    options.progress().accept(new Progress(activity, bound, best.upperBound(), deadline.elapsed()));
  }

  private Outcome<I> conclude(Optional<StopReason> stop) {
    if (stop.equals(Optional.of(StopReason.OUT_OF_MEMORY))) {
      best.stopFollowing();
    }
    Workers workers = Workers.upTo(options.threads());
    I opened = instance;
    SearchResult answer = contradiction;
    int[] attractor = null;
    if (opened != null) {
      Conclusion conclusion = new Conclusion(problem, opened, best);
      journal.enter(Phase.VERIFY);
      if (best.isSettled()) {
        best.dropAside();
      } else {
        conclusion.completeLatest(workers);
      }
      PositionSet found = best.attractor().orElse(null);
      if (found != null) {
        journal.count(problem.text().length());
        SearchResult verified = conclusion.answerFor(found, workers);
        feed.ifPresent(listening -> listening.handOn(verified));
        answer = verified;
        attractor = found.toArray();
      }
    }
    if (answer == null && (opened != null || problem.excluded().length == 0)) {
      // With nothing to verify against, no other set is known to be an attractor.
      attractor = IntSets.complement(problem.excluded(), problem.text().length());
      int bound = Math.min(best.lowerBound(), Math.max(0, attractor.length - 1));
      answer =
          Conclusion.within(problem, attractor, Math.min(bound, problem.atMost().orElse(bound)));
      journal.notice(NO_REAL_ANSWER);
    }
    answer = journal.addTo(answer == null ? SearchResult.unknown(0) : answer);
    report("done", answer.lowerBound());
    Optional<StopReason> reason = best.isWithin(options.gap()) ? Optional.of(StopReason.GAP) : stop;
    return new Outcome<>(answer.stoppedBy(reason), attractor, opened);
  }
}
