package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.exact.dense.DenseGraph;
import org.stringattractors.internal.exact.dense.MarkerRelaxation;
import org.stringattractors.internal.exact.dense.MarkerSearch;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.SolveOptions;

/**
 * Works on a dense model, where few rows are met by chance and the rules remove little, so that
 * holding rows back only hurts. It runs local search for the cover beside a relaxation for the
 * bound, in stages. Neither sees what the other finds within a stage, so timing changes nothing.
 */
final class DenseSearch {
  /** Each stage gets twice the work of the last, up to a second or two. */
  private static final long FIRST_WORK = 1 << 19;

  private static final long MOST_WORK = 1 << 24;

  /** It gives up once it has gained nothing for this many times as long as it took to get there. */
  private static final int PATIENCE = 2;

  private final BestKnown best;
  private final Workers workers;
  private final Stop stop;
  private final PositionSet included;

  /** The graph has all rows listed. This gives the numbers that they have in the rounds. */
  private final IntUnaryOperator numbers;

  private final MarkerSearch search;
  private final MarkerRelaxation relaxation;

  DenseSearch(Rows rows, SolveOptions options, BestKnown best, Workers workers, Stop stop) {
    this.best = best;
    this.workers = workers;
    this.stop = stop;
    best.enter("dense");
    best.stopFollowing();
    long seed = options.seed();
    Rows listed = rows.allListed(options.model(), workers);
    numbers = listed.numbersAmong(rows);
    TextCovers covers = new TextCovers(listed);
    included = covers.included();
    DenseGraph graph = new DenseGraph(covers, workers);
    MarkerSearch fresh = new MarkerSearch(graph, new int[0], seed);
    best.offer(included.with(fresh.best()));
    int[] known = best.ownAttractor().orElseThrow().without(included).toArray();
    search = known.length < fresh.best().length ? new MarkerSearch(graph, known, seed) : fresh;
    relaxation = new MarkerRelaxation(graph);
  }

  /** Runs until the bounds are close enough, it stalls, or the stop is due. */
  void run() {
    long spent = 0;
    long spentAtLastGain = MOST_WORK;
    int gap = Integer.MAX_VALUE;
    for (long work = FIRST_WORK;
        spent < (PATIENCE + 1) * spentAtLastGain && !best.isSettled() && !stop.isDue();
        work = Math.min(MOST_WORK, 2 * work)) {
      runStage(work);
      spent += work;
      int newGap = search.best().length - relaxation.best().bound();
      spentAtLastGain = newGap < gap ? Math.max(spent, spentAtLastGain) : spentAtLastGain;
      gap = newGap;
    }
  }

  void runStage(long work) {
    offerBound();
    int bound = relaxation.best().bound();
    workers.forEach(
        2,
        side -> {
          if (side == 0) {
            search.run(bound, new Budget(work, stop));
            best.offer(included.with(search.best()));
          } else {
            relaxation.run(new Budget(work, stop));
            offerBound();
          }
        });
  }

  private void offerBound() {
    Proof.Weights found = relaxation.best();
    if (found.bound() > 0) {
      int[] rows = Arrays.stream(found.rows()).map(numbers).toArray();
      Proof.Weights weights = new Proof.Weights(rows, found.weights(), found.scale());
      best.offer(
          new Groups(
              new int[0], List.of(new Group(weights.bound(), weights.rows(), List.of(), weights))));
    }
  }
}
