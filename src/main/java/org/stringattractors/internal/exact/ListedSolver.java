package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;

/** Runs one search on rows that are not those of a text, with the loop and engines of texts. */
public final class ListedSolver {
  private final Problem standIn;
  private final SolveOptions options;
  private final Workers workers;
  private final BestKnown best;
  private final ProofSearch proof;
  private final Supervisor supervisor;
  private final AttractorFeed feed;
  private final Optional<PositionSet> start;
  private final ComponentEngine engine;

  /** Ends everything. */
  private final Stop deadline;

  /** Ends the search for the minimum. */
  private final Stop stop;

  /** The rows, once they are made and the conditions are known to leave a cover. */
  private volatile @Nullable LazyRows made;

  private volatile @Nullable SearchResult contradiction;

  private ListedSolver(Problem standIn, SolveOptions options, boolean willProve) {
    this.standIn = standIn;
    this.options = options;
    workers = Workers.upTo(options.threads());
    best = new BestKnown(standIn, options);
    proof = new ProofSearch(standIn, options, best, willProve);
    supervisor = new Supervisor(options, best);
    deadline = supervisor.stop();
    stop = new Stop(proof.timeBefore(), deadline::isDue);
    feed = new AttractorFeed(options, standIn, best);
    start =
        options
            .start()
            .map(
                positions ->
                    new PositionSet(
                        ConditionedRows.without(positions, standIn.excluded()),
                        standIn.text().length(),
                        false));
    engine = ComponentEngine.chosenBy(options, null, standIn, stop, best::notice);
  }

  /**
   * Returns a minimum cover, or the best cover and lower bound when told to stop.
   *
   * @param standIn has a position for each column, and the conditions; backends are asked whether
   *     they take it
   * @param source makes the rows, within the time limit
   */
  public static SearchResult solve(
      Problem standIn, Supplier<? extends LazyRows> source, SolveOptions options) {
    return new ListedSolver(standIn, options, false).supervise(source).answer();
  }

  /** Solves, and returns the proof with the answer. */
  public static Evidence prove(
      Problem standIn, Supplier<? extends NamedRows> source, SolveOptions options) {
    ListedSolver solver = new ListedSolver(standIn, options, true);
    Conclusion end = solver.supervise(source);
    NamedRows rows = (NamedRows) solver.made;
    return new Evidence(
        end.answer(),
        end.attractor(),
        solver.proof.groups(),
        row -> Objects.requireNonNull(rows).substring(row));
  }

  private Conclusion supervise(Supplier<? extends LazyRows> source) {
    Optional<StopReason> reason =
        supervisor.run(
            () -> search(supervisor.open(() -> verifyStart(source.get()))),
            deadline::isDue,
            this::look);
    best.enter("done");
    best.report(options, deadline.elapsed());
    SearchResult infeasible = contradiction;
    Conclusion end =
        infeasible == null
            ? Cancellation.under(() -> false, this::conclude)
            : new Conclusion(infeasible, null);
    return new Conclusion(end.answer().stoppedBy(reason), end.attractor());
  }

  private void look() {
    best.report(options, deadline.elapsed());
    if (made != null) {
      feed.look(() -> {}, this::verify);
    }
  }

  private LazyRows verifyStart(LazyRows rows) {
    start.ifPresent(positions -> best.offerStart(positions, standIn, rows::isCover));
    return rows;
  }

  private void search(LazyRows rows) {
    contradiction = contradiction(standIn, rows).orElse(null);
    if (contradiction != null) {
      return;
    }
    made = rows;
    LazyModel model = new ListedModel(rows, standIn, stop);
    start.ifPresent(
        positions ->
            best.offer(
                model.repair(positions, new BitSet(), LazyModel.Standing.AT_START).attractor()));
    KernelSolver kernels = new KernelSolver(engine, options.seed(), workers, stop);
    if (options.model() == ModelKind.KERNEL) {
      new MinimumSearch(model, kernels, best, workers, stop).run();
    } else {
      WholeModel.solve(model, options.model(), kernels, best, stop);
    }
    proof.runIfNeeded(() -> new ListedModel(rows, standIn, deadline), workers, deadline);
  }

  /** Returns the infeasible answer if no set of columns at all meets the conditions. */
  public static Optional<SearchResult> contradiction(Problem conditions, LazyRows rows) {
    if (conditions.excluded().length == 0) {
      return Optional.empty();
    }
    if (!(rows instanceof NamedRows named)) {
      throw new IllegalArgumentException("exclusions need rows that can name a witness");
    }
    return Conditions.contradiction(conditions, named::shortestMissedBy, "path");
  }

  private Conclusion conclude() {
    int[] cover = best.attractor().map(PositionSet::toArray).orElse(null);
    boolean isReal = cover != null;
    int[] excluded = standIn.excluded();
    if (cover != null) {
      verify(cover);
    } else if (made != null || excluded.length == 0) {
      cover = IntSets.complement(excluded, standIn.text().length());
      best.notice(BestKnown.NO_REAL_ANSWER);
    }
    SearchResult answer =
        best.withReport(Conclusion.answerFor(standIn, cover, best.lowerBoundBelow(cover)));
    if (isReal) {
      feed.handOn(answer);
    }
    return new Conclusion(answer, cover);
  }

  /** Guards ascending columns that are about to leave the library. */
  private void verify(int[] cover) {
    if (!Arrays.equals(cover, best.verifiedStart())
        && !Objects.requireNonNull(made).isCover(cover)) {
      throw new IllegalStateException("a computed attractor fails its verification");
    }
    Conditions.require(standIn, cover);
  }
}
