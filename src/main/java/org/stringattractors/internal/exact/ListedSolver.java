package org.stringattractors.internal.exact;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;

/** Runs one search on rows that are not those of a text, with the loop and engines of texts. */
public final class ListedSolver {
  private ListedSolver() {}

  /**
   * Returns a minimum cover, or the best cover and lower bound when told to stop.
   *
   * @param standIn what backends are asked whether they take, with a position for each column
   * @param source makes the rows, within the time limit
   */
  public static SearchResult solve(
      Problem standIn, Supplier<LazyRows> source, SolveOptions options) {
    BestKnown best = new BestKnown(standIn, options);
    Supervisor supervisor = new Supervisor(options, best);
    Stop stop = supervisor.stop();
    AttractorFeed feed = new AttractorFeed(options, standIn, best);
    Optional<PositionSet> start =
        options
            .start()
            .map(positions -> new PositionSet(positions, standIn.text().length(), false));
    ComponentEngine engine = ComponentEngine.chosenBy(options, null, standIn, stop, best::notice);
    Workers workers = Workers.upTo(options.threads());
    KernelSolver kernels = new KernelSolver(engine, options.seed(), workers, stop);
    Runnable report = () -> best.report(options, stop.elapsed());
    Optional<StopReason> reason =
        supervisor.run(
            () -> {
              LazyModel model = new ListedModel(source.get(), stop);
              start.ifPresent(
                  positions -> best.offer(model.repair(positions, new BitSet()).attractor()));
              if (options.reduce()) {
                new MinimumSearch(model, kernels, best, workers, stop).run();
              } else {
                WholeModel.solve(model, kernels, best, stop);
              }
            },
            stop::isDue,
            () -> {
              report.run();
              feed.look(() -> {}, confirmedByRows -> {});
            });
    best.enter("done");
    report.run();
    int[] cover =
        best.attractor()
            .map(PositionSet::toArray)
            .orElseGet(() -> IntSets.range(standIn.text().length()));
    SearchResult answer = SearchResult.of(cover, best.lowerBoundBelow(cover));
    if (best.hasAttractor()) {
      feed.handOn(answer);
    } else {
      best.notice(BestKnown.NO_REAL_ANSWER);
    }
    return best.withReport(answer).stoppedBy(reason);
  }
}
