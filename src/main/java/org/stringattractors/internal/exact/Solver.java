package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.exact.engine.AutoEngine;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.RoundReport;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.Backend;

/** Runs one search on a text: picks the method, and draws the answer from what it established. */
public final class Solver {
  /** How far our own search goes after a backend when there is no time limit. */
  private static final int PROOF_STAGES = 4;

  /** With a time limit, one part in so many is set aside for that search. */
  private static final int PROOF_SHARE = 5;

  private final Problem problem;
  private final SolveOptions options;
  private final Workers workers;
  private final BestKnown best;
  private final ComponentEngine engine;

  /** Ends everything. */
  private final Stop deadline;

  /** Ends the search for the minimum. */
  private final Stop stop;

  private volatile @Nullable TextCovers indexed;
  private volatile @Nullable SearchResult contradiction;

  /** What our own search proves after a backend, whose word no certificate can hold. */
  private final BestKnown proved;

  private Solver(
      Problem problem, SolveOptions options, @Nullable Backend backend, boolean willProve) {
    this.problem = problem;
    this.options = options;
    workers = new Workers(options.threads());
    deadline = new Stop(options.timeLimit(), options.cancellation());
    boolean needsOwnProof = willProve && !ComponentEngine.isOurOwn(options.backend());
    stop =
        needsOwnProof
            ? new Stop(
                options.timeLimit().map(limit -> limit.minus(limit.dividedBy(PROOF_SHARE))),
                deadline::isDue)
            : deadline;
    best = new BestKnown(problem);
    proved = new BestKnown(problem);
    engine = ComponentEngine.chosenBy(options, backend, problem, stop, best::notice);
  }

  /** Solves with the given backend, or with the one that the options name. */
  public static SearchResult solve(
      Problem problem, SolveOptions options, @Nullable Backend backend) {
    if (backend == null && suitsWordSolver(problem, options)) {
      TextIndex index = TextIndex.of(problem, Workers.SERIAL);
      Rows rows = Rows.minimal(index, Workers.SERIAL);
      Optional<int[]> minimum = WordSolver.solve(rows);
      if (minimum.isPresent()) {
        int size = minimum.get().length;
        Verifier.require(index, minimum.get(), Workers.SERIAL);
        options
            .roundListener()
            .accept(new RoundReport(1, Duration.ZERO, size, size, rows.count(), 0, 0));
        options.progress().accept(new Progress("done", size, size, Duration.ZERO));
        return SearchResult.of(minimum.get(), size);
      }
    }
    Solver solver = new Solver(problem, options, backend, false);
    return solver.supervise(solver::search).answer();
  }

  /** Solves, and returns the proof with the answer. */
  public static Evidence prove(Problem problem, SolveOptions options) {
    Solver solver = new Solver(problem, options, null, true);
    Conclusion end = solver.supervise(solver::searchAndProve);
    TextCovers covers = solver.indexed;
    Groups found = solver.best.groups();
    Groups again = solver.proved.groups();
    return new Evidence(
        end.answer(),
        end.attractor(),
        again.provedBound() > found.provedBound() ? again : found,
        covers == null ? null : covers.rows());
  }

  private static boolean suitsWordSolver(Problem problem, SolveOptions options) {
    return problem.text().length() <= WordSolver.MAX_LENGTH
        && options.backend().equals(Backends.AUTO)
        && options.reduce()
        && !TextCovers.hasConditions(problem);
  }

  private Conclusion supervise(Runnable work) {
    Supervisor.run(work, deadline, () -> best.report(options, deadline.elapsed()));
    best.reportRounds(options);
    SearchResult infeasible = contradiction;
    Conclusion end =
        infeasible == null
            ? Conclusion.of(problem, indexed, best, workers)
            : new Conclusion(infeasible, null);
    options
        .progress()
        .accept(
            new Progress("done", end.answer().lowerBound(), best.upperBound(), deadline.elapsed()));
    return end;
  }

  private void search() {
    TextIndex index = TextIndex.of(problem, workers);
    contradiction = Conditions.contradiction(index, workers).orElse(null);
    if (contradiction != null) {
      return;
    }
    best.enter("rows");
    TextCovers covers = new TextCovers(Rows.minimal(index, workers));
    indexed = covers;
    KernelSolver kernels = new KernelSolver(engine, options.seed(), workers, stop);
    boolean isAuto = options.backend().equals(Backends.AUTO) && engine instanceof AutoEngine;
    // A matching takes the whole graph faster than the rules can shrink it.
    boolean isMatching =
        problem.isSharp()
            && problem.k().orElse(0) == 2
            && (isAuto || options.backend().equals(Backends.EDGE_COVER));
    if (!options.reduce() || isMatching) {
      WholeModel.solve(new LazyText(covers, workers, stop), kernels, best, stop);
    } else if (isAuto && problem.k().orElse(0) == 1) {
      WholeModel.solveSymbols(covers, best, workers, stop);
    } else {
      new MinimumSearch(new LazyText(covers, workers, stop), kernels, best, workers, stop).run();
    }
  }

  private void searchAndProve() {
    search();
    TextCovers covers = indexed;
    if (covers == null || ComponentEngine.isOurOwn(options.backend())) {
      return;
    }
    best.enter("proof");
    best.attractor().ifPresent(proved::offer);
    ComponentEngine ours = new AutoEngine(deadline, true, best::notice);
    KernelSolver kernels = new KernelSolver(ours, options.seed(), workers, deadline);
    new MinimumSearch(new LazyText(covers, workers, deadline), kernels, proved, workers, deadline)
        .limitedTo(options.timeLimit().isPresent() ? Integer.MAX_VALUE : PROOF_STAGES)
        .run();
  }
}
