package org.stringattractors.internal.exact;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.repair.Repair;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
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
    int[] attractor = best.verifiedStart();
    if (covers != null) {
      repairLatest(covers, best, workers);
      attractor = best.attractor().orElseThrow().toArray();
      verify(covers.rows().index(), attractor, workers);
    } else if (attractor == null && problem.excluded().length == 0) {
      // With no index to verify against, no other set is known to be an attractor.
      attractor = IntSets.range(problem.text().length());
      best.notice(BestKnown.NO_REAL_ANSWER);
    }
    int bound = best.lowerBoundBelow(attractor);
    return new Conclusion(best.withReport(answerFor(problem, attractor, bound)), attractor);
  }

  /** Takes a verified attractor, if there is one. */
  static SearchResult answerFor(Problem problem, int @Nullable [] attractor, int bound) {
    if (attractor != null && attractor.length <= problem.atMost().orElse(attractor.length)) {
      return SearchResult.of(attractor, bound);
    }
    return Conditions.tooLarge(problem, bound).orElseGet(() -> SearchResult.unknown(bound));
  }

  /** Makes an attractor of what a round that has not ended holds, if that promises a better one. */
  static void repairLatest(TextCovers covers, BestKnown best, Workers workers) {
    if (best.hasAttractor() && best.isSettled()) {
      return;
    }
    best.promisingCover()
        .ifPresent(
            cover -> {
              PositionSet attractor = Repair.completed(covers, cover, workers);
              best.noteRepair(
                  attractor.size()
                      - cover.length
                      - covers.rows().index().problem().included().length);
              best.offerAside(attractor);
            });
  }

  /** Guards ascending positions that are about to leave the library. */
  static void verify(TextIndex index, int[] attractor, Workers workers) {
    Verifier.require(index, attractor, workers);
    Conditions.require(index.problem(), attractor);
  }
}
