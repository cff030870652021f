package org.stringattractors.internal.exact;

import java.util.function.Supplier;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;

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
    Stop stop = new Stop(options.timeLimit(), options.cancellation());
    BestKnown best = new BestKnown(standIn);
    ComponentEngine engine = ComponentEngine.chosenBy(options, null, standIn, stop, best::notice);
    Workers workers = new Workers(options.threads());
    KernelSolver kernels = new KernelSolver(engine, options.seed(), workers, stop);
    Runnable report = () -> best.report(options, stop.elapsed());
    Supervisor.run(
        () -> {
          LazyModel model = new ListedModel(source.get(), stop);
          if (options.reduce()) {
            new MinimumSearch(model, kernels, best, workers, stop).run();
          } else {
            WholeModel.solve(model, kernels, best, stop);
          }
        },
        stop,
        report);
    best.enter("done");
    report.run();
    int[] cover =
        best.attractor()
            .map(PositionSet::toArray)
            .orElseGet(() -> IntSets.range(standIn.text().length()));
    return best.withReport(SearchResult.of(cover, best.lowerBoundBelow(cover)));
  }
}
