package org.stringattractors.internal.approx;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.stringattractors.internal.compress.InducedAttractors;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.exact.answer.Approximate;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.improve.Repair;
import org.stringattractors.internal.heuristic.GreedyMarking;
import org.stringattractors.internal.heuristic.LowerBound;
import org.stringattractors.internal.heuristic.Pruning;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Problem;

/** Runs an approximation, verifies it, and adds its guarantee and a lower bound. */
public final class Approximator {
  private final Problem problem;
  private final Workers workers;
  private final EssentialRows essential;

  private record Found(int[] positions, double guarantee) {}

  public Approximator(Problem problem, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    essential = EssentialRows.of(problem, workers);
  }

  /**
   * Returns the pruned greedy attractor, which is within H(d) of the minimum if no position marks
   * over d rows, or the one of {@link #minimal} if that is smaller, as it often is with no k.
   */
  public Approximation greedy() {
    return best(List.of(this::prunedGreedy, () -> pruned(allPositions())));
  }

  /** Returns a minimal attractor. */
  public Approximation minimal() {
    return best(List.of(() -> pruned(allPositions())));
  }

  /**
   * Returns a minimal attractor inside a given one.
   *
   * @throws InputException if the positions are not an attractor
   */
  public Approximation prune(int[] attractor) {
    if (!Verifier.verify(essential.rows().index(), attractor, workers).isValid()) {
      throw new InputException(
          "the positions to prune are not an attractor; verify shows what they miss");
    }
    return best(List.of(() -> pruned(attractor)));
  }

  /**
   * Returns a compressor's attractor. It covers the substrings of every length, and with the first
   * position also those that wrap round. Its guarantee is only its ratio to the lower bound.
   */
  public Approximation induced(Compressor compressor) {
    return completed(() -> InducedAttractors.positions(plainIndex(), compressor, workers));
  }

  private TextIndex plainIndex() {
    boolean isPlain = !problem.isCircular() && !problem.isAboutDna() && problem.k().isEmpty();
    return isPlain ? essential.rows().index() : TextIndex.of(Problem.of(problem.text()), workers);
  }

  /** Returns the attractor of a grammar that spells the records end to end. */
  public Approximation induced(Grammar grammar) {
    return completed(() -> InducedAttractors.positions(problem.text(), grammar));
  }

  /** Returns the attractor of a macro scheme that spells the records end to end. */
  public Approximation induced(MacroScheme scheme) {
    return completed(() -> InducedAttractors.positions(problem.text(), scheme));
  }

  /** Runs a compressor, which takes one thread, beside the lower bound. */
  private Approximation completed(Supplier<int[]> compressor) {
    int[][] linear = new int[1][];
    int lowerBound = boundBeside(1, i -> linear[0] = compressor.get());
    return completed(linear[0], lowerBound);
  }

  /** Returns the lower bound, which is worked out beside some tasks. */
  private int boundBeside(int tasks, IntConsumer task) {
    int[] bound = new int[1];
    IntConsumer bounding = last -> bound[0] = LowerBound.of(essential);
    workers.forEach(tasks + 1, i -> (i < tasks ? task : bounding).accept(i));
    return bound[0];
  }

  /** Adds what an attractor of the plain text lacks where the text wraps round or is cut. */
  private Approximation completed(int[] linear, int lowerBound) {
    Rows rows = essential.rows();
    TextIndex index = rows.index();
    int[] positions = linear;
    if (problem.isCircular() && !Verifier.verify(index, linear, workers).isValid()) {
      positions = IntSets.concat(new int[] {0}, linear);
    } else if (problem.text().recordCount() > 1) {
      // A rule or the source of a copy may span two records, where it is no occurrence.
      positions = Repair.completed(new TextCovers(rows), linear, workers).toArray();
    }
    Verifier.require(index, positions, workers);
    // Where nothing is required the minimum is 0, and no other size is within a factor of it.
    return lowerBound == 0
        ? new Approximate(SearchResult.of(new int[0], 0), 1)
        : new Approximate(
            SearchResult.of(positions, lowerBound), (double) positions.length / lowerBound);
  }

  private int[] allPositions() {
    return IntSets.range(problem.text().length());
  }

  private Found prunedGreedy() {
    GreedyMarking.Result greedy = GreedyMarking.run(essential);
    return new Found(
        Pruning.prune(essential, greedy.positions(), workers),
        Greedy.guarantee(greedy.largestGain()));
  }

  /**
   * Rows up to length k imply the rest, so Theorem 3.14 of Kempa et al. gives the factor k. It
   * fails in a collection, whose short records can give each row at an optimal position its own
   * marker.
   */
  private Found pruned(int[] attractor) {
    double k = Math.max(1, essential.longest());
    boolean hasShortRecords =
        essential.rows().index().text().recordCount() > 1 && !problem.isSharp();
    return new Found(
        Pruning.prune(essential, attractor, workers), hasShortRecords ? k * (k + 1) / 2 : k);
  }

  /** Runs methods beside the lower bound. The smallest attractor keeps the guarantees of all. */
  private Approximation best(List<Supplier<Found>> methods) {
    Found[] found = new Found[methods.size()];
    int lowerBound = boundBeside(found.length, i -> found[i] = methods.get(i).get());
    int[] smallest = found[0].positions;
    double guarantee = found[0].guarantee;
    for (Found other : found) {
      smallest = other.positions.length < smallest.length ? other.positions : smallest;
      guarantee = Math.min(guarantee, other.guarantee);
    }
    Verifier.require(essential.rows().index(), smallest, workers);
    return new Approximate(SearchResult.of(smallest, lowerBound), guarantee);
  }
}
