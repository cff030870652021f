package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.function.Supplier;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolution;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;

/**
 * Proves a minimum cover of lazy rows, with the engines that texts use. Each round solves the rows
 * listed so far, which gives a lower bound. The rows that its answer misses are repaired, which
 * gives a cover, and are listed for the next round.
 */
public final class LazySolver {
  private final SolveOptions options;
  private final Stop stop;
  private final KernelSolver rounds;
  private final int columnCount;

  private final BestKnown ledger;

  private LazySolver(Problem standIn, SolveOptions options) {
    this.options = options;
    stop = new Stop(options.timeLimit(), options.cancellation());
    ledger = new BestKnown(standIn);
    ComponentEngine engine = ComponentEngine.chosenBy(options, null, standIn, stop, ledger::notice);
    rounds = new KernelSolver(engine, options, stop);
    columnCount = standIn.text().length();
  }

  /**
   * Returns a minimum cover, or the best cover and lower bound when told to stop.
   *
   * @param standIn what backends are asked whether they take, with a position for each column
   * @param source makes the rows, within the time limit
   */
  public static SearchResult solve(
      Problem standIn, Supplier<LazyRows> source, SolveOptions options) {
    return new LazySolver(standIn, options).run(source);
  }

  private SearchResult run(Supplier<LazyRows> source) {
    Supervisor.run(() -> search(source.get()), stop, this::reportProgress);
    ledger.enter("done");
    reportProgress();
    int[] cover =
        ledger.best().map(PositionSet::toArray).orElseGet(() -> IntSets.range(columnCount));
    return ledger.withReport(SearchResult.of(cover, ledger.lowerBoundBelow(cover)));
  }

  private void reportProgress() {
    options.progress().accept(ledger.progress(stop.elapsed()));
  }

  private void search(LazyRows rows) {
    ListedRows listed = new ListedRows(rows);
    if (options.reduce()) {
      listed.addBatch(rows.firstRows());
    } else {
      Arrays.stream(rows.missedBy(new int[0])).forEach(listed::add);
    }
    int effort = 1;
    for (int number = 1; !ledger.isSettled(); number++) {
      ledger.enter("round " + number);
      KernelSolution round = start(listed);
      if (number == 1) {
        offer(rows, round.positions());
      }
      int[] missed;
      do {
        rounds.improve(effort);
        int[] positions = round.positions();
        missed = rows.missedBy(positions);
        offer(rows, positions);
        if (ledger.isSettled() || stop.isDue() || (missed.length == 0 && rounds.areExhaustive())) {
          return;
        }
        effort += missed.length < positions.length - round.lowerBound() ? 1 : 0;
      } while (missed.length == 0);
      listed.addBatch(missed);
    }
  }

  private KernelSolution start(ListedRows listed) {
    PositionSet previous = ledger.best().orElseGet(() -> setOf(new int[0]));
    KernelSolution round =
        options.reduce()
            ? rounds.start(new int[0], listed.kernel(stop), previous)
            : rounds.startUnreduced(new int[0], Submatrix.whole(listed.matrix()), previous);
    ledger.begin(round);
    return round;
  }

  /** The repair returns only what the rows have confirmed to be a cover. */
  private void offer(LazyRows rows, int[] columns) {
    ledger.offer(setOf(LazyGreedy.repair(rows, columns, stop)));
  }

  private PositionSet setOf(int[] columns) {
    return new PositionSet(columns, columnCount, false);
  }
}
