package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.engine.AutoEngine;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.exact.repair.Repair;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.RoundReport;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.spi.Backend;

/** Runs one search on a text: picks the method, and draws the answer from what it established. */
public final class Solver {
  private final Problem problem;
  private final SolveOptions options;
  private final Workers workers;
  private final BestKnown best;
  private final ComponentEngine engine;
  private final Supervisor supervisor;
  private final AttractorFeed feed;
  private final Optional<PositionSet> start;

  /** Ends everything. */
  private final Stop deadline;

  /** Ends the search for the minimum. */
  private final Stop stop;

  private volatile @Nullable TextCovers indexed;
  private volatile @Nullable SearchResult contradiction;
  private volatile @Nullable SafetyNet safetyNet;

  private final ProofSearch proof;

  /** What earlier searches have left to this one. */
  private @Nullable TextIndex givenIndex;

  private @Nullable Groundwork groundwork;

  private Solver(
      Problem problem, SolveOptions options, @Nullable Backend backend, boolean willProve) {
    this.problem = problem;
    this.options = options;
    workers = Workers.upTo(options.threads());
    best = new BestKnown(problem, options);
    proof = new ProofSearch(problem, options, best, willProve);
    feed = new AttractorFeed(options, problem, best);
    start =
        options
            .start()
            .map(positions -> new PositionSet(positions, problem.text().length(), false));
    supervisor = new Supervisor(options, best);
    deadline = supervisor.stop();
    stop = new Stop(proof.timeBefore(), this::mustEnd);
    engine = ComponentEngine.chosenBy(options, backend, problem, stop, best::notice);
  }

  /** Solves with the given backend, or with the one that the options name. */
  public static SearchResult solve(
      Problem problem, SolveOptions options, @Nullable Backend backend) {
    if (backend == null && suitsWordSolver(problem, options)) {
      Optional<SearchResult> answer =
          Cancellation.under(() -> false, () -> solveWord(problem, options));
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    Solver solver = new Solver(problem, options, backend, false);
    return solver.supervise(solver::search).answer();
  }

  /** Solves the problem of an index that is already built. */
  public static SearchResult solveOn(TextIndex index, SolveOptions options) {
    return solveOn(index, options, null, unused -> {});
  }

  /** Also goes on from the bound of a smaller k, and hands on its own if it got as far as rows. */
  static SearchResult solveOn(
      TextIndex index,
      SolveOptions options,
      @Nullable Groundwork earlier,
      Consumer<Groundwork> heir) {
    Solver solver = new Solver(index.problem(), options, null, false);
    solver.givenIndex = index;
    solver.groundwork = earlier;
    if (earlier != null) {
      solver.best.offerBoundAside(earlier.lowerBound());
    }
    SearchResult answer = solver.supervise(solver::search).answer();
    TextCovers covers = solver.indexed;
    if (covers != null) {
      heir.accept(new Groundwork(covers.rows(), solver.best.groups(), answer.lowerBound()));
    }
    return answer;
  }

  private static Optional<SearchResult> solveWord(Problem problem, SolveOptions options) {
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    Rows rows = Rows.minimal(index, Workers.SERIAL);
    return WordSolver.solve(rows)
        .map(
            minimum -> {
              int size = minimum.length;
              Verifier.require(index, minimum, Workers.SERIAL);
              SearchResult answer = SearchResult.of(minimum, size);
              options
                  .roundListener()
                  .accept(new RoundReport(1, Duration.ZERO, size, size, rows.count(), 0, 0));
              options.attractorListener().ifPresent(listener -> listener.accept(answer));
              options.progress().accept(new Progress("done", size, size, Duration.ZERO));
              return answer;
            });
  }

  /** Solves, and returns the proof with the answer. */
  public static Evidence prove(Problem problem, SolveOptions options) {
    Solver solver = new Solver(problem, options, null, true);
    Conclusion end = solver.supervise(solver::searchAndProve);
    TextCovers covers = solver.indexed;
    return new Evidence(
        end.answer(),
        end.attractor(),
        solver.proof.groups(),
        row -> Objects.requireNonNull(covers).rows().substring(row));
  }

  private static boolean suitsWordSolver(Problem problem, SolveOptions options) {
    return problem.text().length() <= WordSolver.MAX_LENGTH
        && options.backend().equals(Backends.AUTO)
        && options.model() == ModelKind.KERNEL
        && options.start().isEmpty()
        && options.backendSettings().isEmpty()
        && !TextCovers.hasConditions(problem);
  }

  /** The search's threads ask this often, which gives the safety net its moment. */
  private boolean mustEnd() {
    SafetyNet net = safetyNet;
    if (net != null) {
      net.castIfDue();
    }
    return deadline.isDue();
  }

  private Conclusion supervise(Runnable work) {
    Optional<StopReason> reason = supervisor.run(work, this::mustEnd, this::look);
    if (reason.equals(Optional.of(StopReason.OUT_OF_MEMORY))) {
      best.stopFollowing();
    }
    best.reportRounds(options);
    SearchResult infeasible = contradiction;
    Conclusion end =
        infeasible == null
            ? Cancellation.under(() -> false, () -> Conclusion.of(problem, indexed, best, workers))
            : new Conclusion(infeasible, null);
    if (best.hasAttractor()) {
      feed.handOn(end.answer());
    }
    options
        .progress()
        .accept(
            new Progress("done", end.answer().lowerBound(), best.upperBound(), deadline.elapsed()));
    return new Conclusion(end.answer().stoppedBy(reason), end.attractor());
  }

  private void look() {
    best.report(options, deadline.elapsed());
    TextCovers covers = indexed;
    if (covers != null) {
      feed.look(
          () -> {
            if (best.hasAttractor()) {
              Conclusion.repairLatest(covers, best, Workers.SERIAL);
            }
          },
          positions -> Conclusion.verify(covers.rows().index(), positions, Workers.SERIAL));
    }
  }

  private TextIndex indexAndVerifyStart() {
    TextIndex index = givenIndex == null ? TextIndex.of(problem, workers) : givenIndex;
    start.ifPresent(
        positions ->
            best.offerStart(
                positions, problem, fitted -> Verifier.verify(index, fitted, workers).isValid()));
    return index;
  }

  private void search() {
    TextIndex index = supervisor.open(this::indexAndVerifyStart);
    contradiction = Conditions.contradiction(index, workers).orElse(null);
    if (contradiction != null) {
      return;
    }
    best.enter("rows");
    boolean isAuto = options.backend().equals(Backends.AUTO) && engine instanceof AutoEngine;
    // A matching takes the whole graph faster than the rules can shrink it.
    boolean isMatching =
        problem.isSharp()
            && problem.k().orElse(0) == 2
            && (isAuto || options.backend().equals(Backends.EDGE_COVER));
    boolean isWhole = options.model() != ModelKind.KERNEL || isMatching;
    boolean isSymbols = isAuto && problem.k().orElse(0) == 1;
    TextCovers covers =
        new TextCovers(
            isWhole || isSymbols
                ? Rows.of(options.model(), index, workers)
                : Rows.withBackbone(options.model(), index, workers));
    // Once begun, the repair of a start is not given up.
    start.ifPresent(
        positions ->
            best.offer(
                Cancellation.under(
                    () -> false, () -> Repair.completed(covers, positions.toArray(), workers))));
    if (groundwork != null) {
      best.offer(groundwork.groupsAmong(covers.rows()));
    }
    indexed = covers;
    if (engine instanceof AutoEngine && problem.excluded().length == 0) {
      safetyNet = new SafetyNet(covers.rows(), options.model(), best, workers, deadline);
    }
    if (isWhole) {
      KernelSolver kernels = new KernelSolver(engine, options.seed(), workers, stop);
      WholeModel.solve(new LazyText(covers, workers, stop), options.model(), kernels, best, stop);
    } else if (isSymbols) {
      WholeModel.solveSymbols(covers, best, workers, stop);
    } else if (isAuto && Density.hasOnlyShortRows(problem)) {
      searchShortRows(covers);
    } else {
      rounds(covers).run();
    }
  }

  private MinimumSearch rounds(TextCovers covers) {
    KernelSolver kernels = new KernelSolver(engine, options.seed(), workers, stop);
    MinimumSearch search =
        new MinimumSearch(new LazyText(covers, workers, stop), kernels, best, workers, stop);
    return groundwork == null ? search : search.goingOnFrom(best.groups());
  }

  /** A dense model leaves the rounds for a search of its own, and comes back if that stalls. */
  private void searchShortRows(TextCovers covers) {
    if (turnsOutDense(covers)) {
      new DenseSearch(covers.rows(), options, best, workers, stop).run();
      if (!best.isSettled() && !stop.isDue()) {
        rounds(covers).run();
      }
    }
  }

  private boolean turnsOutDense(TextCovers covers) {
    MinimumSearch search = rounds(covers).leavingIfDense();
    search.run();
    return search.isDense() && !best.isSettled() && !stop.isDue();
  }

  private void searchAndProve() {
    search();
    TextCovers covers = indexed;
    if (covers != null) {
      proof.runIfNeeded(() -> new LazyText(covers, workers, deadline), workers, deadline);
    }
  }
}
