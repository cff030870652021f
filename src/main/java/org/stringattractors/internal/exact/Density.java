package org.stringattractors.internal.exact;

import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.dense.DenseGraph;
import org.stringattractors.internal.reduction.RowCovers;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;

/** Tells a dense model from one that the rules and the groups are likely to finish. */
final class Density {
  /** With fewer columns, the kernel is made in a moment and shows the truth. */
  private static final int MANY_COLUMNS = 1_000_000;

  /** Text with words or copies in it has fewer candidates than this share of its positions. */
  private static final double NEARLY_ALL = 0.9;

  /** The first round leaves more than this many rows missed for each position that it takes. */
  private static final int MISSED_PER_POSITION = 2;

  /** Below this many entries, a search that keeps all gains up to date makes more of its time. */
  private static final int MANY_ENTRIES = 300_000;

  /** Disjoint rows show less than this share of a dense component's greedy cover. */
  private static final double FAR_FROM_INTEGRAL = 0.7;

  private Density() {}

  static boolean hasOnlyShortRows(Problem problem) {
    return problem.k().orElse(Integer.MAX_VALUE) <= DenseGraph.LONGEST_ROW;
  }

  /** Returns whether the first round shows it already, which spares making a huge kernel. */
  static boolean showsAtOnce(RowCovers covers, LazyModel.Repaired first, Workers workers) {
    return covers.positionCount() >= MANY_COLUMNS
        && first.missed().length > (long) MISSED_PER_POSITION * first.positions().size()
        && covers.candidates(first.missed(), workers).size() > NEARLY_ALL * covers.positionCount();
  }

  /** Takes components that have not been worked on yet. */
  static boolean showsIn(KernelSolution solution) {
    return solution.searches().stream()
        .anyMatch(
            search ->
                search.matrix().entryCount() >= MANY_ENTRIES
                    && search.state().lowerBound()
                        < FAR_FROM_INTEGRAL * search.state().cover().length);
  }
}
