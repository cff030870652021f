package org.stringattractors.internal.exact;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.repair.Repair;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;

/**
 * The answer that can be drawn from what is known of a search on a text, even one that was stopped.
 *
 * @param attractor the verified attractor behind it, even if that is larger than the problem
 *     accepts
 */
record Conclusion(SearchResult answer, int @Nullable [] attractor) {
  /** Takes the rows if the search got as far as making them. */
  static Conclusion of(
      Problem problem, @Nullable TextCovers covers, BestKnown best, Workers workers) {
    int[] attractor = covers == null ? allPositions(problem) : verifiedBest(covers, best, workers);
    int bound = best.lowerBoundBelow(attractor);
    return new Conclusion(best.withReport(answerFor(problem, attractor, bound)), attractor);
  }

  private static SearchResult answerFor(Problem problem, int @Nullable [] attractor, int bound) {
    if (attractor != null && attractor.length <= problem.atMost().orElse(attractor.length)) {
      return SearchResult.of(attractor, bound);
    }
    return Conditions.tooLarge(problem, bound).orElseGet(() -> SearchResult.unknown(bound));
  }

  /** With no index to verify against, no other set is known to be an attractor. */
  private static int @Nullable [] allPositions(Problem problem) {
    return problem.excluded().length == 0 ? IntSets.range(problem.text().length()) : null;
  }

  private static int[] verifiedBest(TextCovers covers, BestKnown best, Workers workers) {
    TextIndex index = covers.rows().index();
    if (best.attractor().isEmpty() || !best.isSettled()) {
      int[] positions = IntSets.concat(index.problem().included(), best.followedCover());
      if (best.attractor().isEmpty() || positions.length < best.upperBound()) {
        best.offer(
            index
                .positionSet(positions)
                .with(Repair.of(covers, MissedRows.of(covers.rows(), positions, workers))));
      }
    }
    int[] attractor = best.attractor().orElseThrow().toArray();
    Verifier.require(index, attractor, workers);
    Conditions.brokenPosition(index.problem(), attractor)
        .ifPresent(
            why -> {
              throw new IllegalStateException("in a computed attractor, " + why);
            });
    return attractor;
  }
}
