package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.engine.AutoEngine;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolution;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.Backend;

/** Runs one search on a text: picks the method, and draws the answer from what it established. */
public final class Solver {
  /** How far the search for a checkable proof goes when there is no time limit. */
  private static final int PROOF_STAGES = 4;

  /** With a time limit, one part in so many is set aside for the proof. */
  private static final int PROOF_SHARE = 5;

  private final Problem problem;
  private final SolveOptions options;
  private final Workers workers;
  private final BestKnown ledger;
  private final ComponentEngine engine;

  /** Ends everything. */
  private final Stop deadline;

  /** Ends the search for the minimum. */
  private final Stop stop;

  private volatile @Nullable TextCovers indexed;
  private volatile @Nullable SearchResult contradiction;
  private volatile @Nullable Prover prover;

  private Solver(
      Problem problem, SolveOptions options, @Nullable Backend backend, boolean willProve) {
    this.problem = problem;
    this.options = options;
    workers = new Workers(options.threads());
    deadline = new Stop(options.timeLimit(), options.cancellation());
    stop =
        willProve
            ? new Stop(
                options.timeLimit().map(limit -> limit.minus(limit.dividedBy(PROOF_SHARE))),
                deadline::isDue)
            : deadline;
    ledger = new BestKnown(problem);
    engine = ComponentEngine.chosenBy(options, backend, problem, stop, ledger::notice);
  }

  /** Solves with the given backend, or with the one that the options name. */
  public static SearchResult solve(
      Problem problem, SolveOptions options, @Nullable Backend backend) {
    if (backend == null && suitsWordSolver(problem, options)) {
      TextIndex index = TextIndex.of(problem, Workers.SERIAL);
      Optional<int[]> minimum = WordSolver.solve(Rows.minimal(index, Workers.SERIAL));
      if (minimum.isPresent()) {
        int size = minimum.get().length;
        Verifier.require(index, minimum.get(), Workers.SERIAL);
        options.progress().accept(new Progress("done", size, size, Duration.ZERO));
        return SearchResult.of(minimum.get(), size);
      }
    }
    Solver solver = new Solver(problem, options, backend, false);
    return solver.supervise(solver::search).answer();
  }

  /** Solves, and then looks for a proof that a certificate can hold. */
  public static Evidence prove(Problem problem, SolveOptions options) {
    Solver solver = new Solver(problem, options, null, true);
    Conclusion end = solver.supervise(solver::searchAndProve);
    TextCovers covers = solver.indexed;
    return new Evidence(
        end.answer(), end.attractor(), solver.proof(), covers == null ? null : covers.rows());
  }

  private static boolean suitsWordSolver(Problem problem, SolveOptions options) {
    return problem.text().length() <= WordSolver.MAX_LENGTH
        && options.backend().equals(Backends.AUTO)
        && options.reduce()
        && !TextCovers.hasConditions(problem);
  }

  private Conclusion supervise(Runnable work) {
    Supervisor.run(
        work, deadline, () -> options.progress().accept(ledger.progress(deadline.elapsed())));
    SearchResult infeasible = contradiction;
    Conclusion end =
        infeasible == null
            ? Conclusion.of(problem, indexed, ledger, workers)
            : new Conclusion(infeasible, null);
    options
        .progress()
        .accept(
            new Progress(
                "done", end.answer().lowerBound(), ledger.upperBound(), deadline.elapsed()));
    return end;
  }

  private void search() {
    TextIndex index = TextIndex.of(problem, workers);
    contradiction = Conditions.contradiction(index, workers).orElse(null);
    if (contradiction != null) {
      return;
    }
    ledger.enter("rows");
    TextCovers covers = new TextCovers(Rows.minimal(index, workers));
    indexed = covers;
    KernelSolver rounds = new KernelSolver(engine, options, stop);
    boolean isAuto = options.backend().equals(Backends.AUTO) && engine instanceof AutoEngine;
    // A matching takes the whole graph faster than the rules can shrink it.
    boolean isMatching =
        problem.isSharp()
            && problem.k().orElse(0) == 2
            && (isAuto || options.backend().equals(Backends.EDGE_COVER));
    if (!options.reduce() || isMatching) {
      WholeModel.solve(covers, rounds, ledger, workers, stop);
    } else if (isAuto && problem.k().orElse(0) == 1) {
      WholeModel.solveSymbols(covers, ledger, workers);
    } else {
      KernelSolver patches =
          new KernelSolver(new AutoEngine(options, stop, false, ledger::notice), options, stop);
      new RowGeneration(covers, rounds, patches, ledger, workers, stop).run();
    }
  }

  private void searchAndProve() {
    search();
    KernelSolution round = ledger.strongestRound();
    if (round != null) {
      ledger.enter("proof");
      Prover started = new Prover(round, options.seed(), deadline);
      prover = started;
      started.run(
          options.timeLimit().isPresent() ? Integer.MAX_VALUE : PROOF_STAGES, workers, deadline);
    }
  }

  private Evidence.Groups proof() {
    if (prover != null) {
      return prover.snapshot();
    }
    KernelSolution round = ledger.strongestRound();
    return round == null
        ? new Evidence.Groups(problem.included().length, new int[0], List.of())
        : new Prover(round, options.seed(), deadline).snapshot();
  }
}
