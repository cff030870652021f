package org.stringattractors.internal.exact.dense;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Works on a dense model, where few rows are met by chance and the rules remove little, so that
 * holding rows back only hurts. It runs local search for the cover beside a relaxation for the
 * bound, in stages. Neither sees what the other finds within a stage, so timing changes nothing.
 */
public final class DenseSearch {

  private final BestKnown best;
  private final Workers workers;
  private final PositionSet included;

  /** The graph has all rows listed. This gives the numbers that they have in the rounds. */
  private final IntUnaryOperator numbers;

  private final MarkerSearch search;
  private final MarkerRelaxation relaxation;

  public DenseSearch(Rows rows, long seed, BestKnown best, Workers workers) {
    this.best = best;
    this.workers = workers;

    best.stopFollowing();

    Rows listed = rows.allListed(workers);
    numbers = listed.numbersAmong(rows);
    TextCovers covers = new TextCovers(listed);
    included = covers.included();
    DenseGraph graph = new DenseGraph(covers, workers);
    AtomicReference<MarkerRelaxation> weighted = new AtomicReference<>();
    AtomicReference<MarkerSearch> marked = new AtomicReference<>();
    workers.both(
        () -> weighted.set(offerBound(new MarkerRelaxation(graph))),
        () -> marked.set(firstSearch(graph, seed)));
    relaxation = Objects.requireNonNull(weighted.get());
    search = Objects.requireNonNull(marked.get());
  }

  private MarkerSearch firstSearch(DenseGraph graph, long seed) {
    MarkerSearch fresh = new MarkerSearch(graph, new int[0], seed);
    best.offer(included.with(fresh.best()));
    int[] known = best.ownAttractor().orElseThrow().without(included).toArray();
    return known.length < fresh.best().length ? new MarkerSearch(graph, known, seed) : fresh;
  }

  /** Runs until the bounds are close enough, or it stalls. It tells of each stage's work. */
  public void run(LongConsumer onStage) {
    long spent = 0;
    long spentAtLastGain = Tuning.MOST_DENSE_WORK;
    int gap = Integer.MAX_VALUE;
    for (long work = Tuning.FIRST_DENSE_WORK;
        spent < (Tuning.DENSE_PATIENCE + 1) * spentAtLastGain && !best.isSettled();
        work = Math.min(Tuning.MOST_DENSE_WORK, 2 * work)) {
      runStage(work);
      onStage.accept(work);
      spent += work;
      int newGap = search.best().length - relaxation.best().bound();
      spentAtLastGain = newGap < gap ? Math.max(spent, spentAtLastGain) : spentAtLastGain;
      gap = newGap;
    }
  }

  void runStage(long work) {
    int bound = relaxation.best().bound();
    workers.both(
        () -> {
          try {
            search.run(bound, new Budget(work));
          } finally {
            best.offer(included.with(search.best()));
          }
        },
        () -> {
          try {
            relaxation.run(new Budget(work));
          } finally {
            offerBound(relaxation);
          }
        });
  }

  private MarkerRelaxation offerBound(MarkerRelaxation source) {
    Proof.Weights found = source.best();
    if (found.bound() > 0) {
      int[] rows = Arrays.stream(found.rows()).map(numbers).toArray();
      Proof.Weights weights = new Proof.Weights(rows, found.weights(), found.scale());
      best.offer(
          new Groups(
              new int[0], List.of(new Group(weights.bound(), weights.rows(), List.of(), weights))));
    }
    return source;
  }
}
