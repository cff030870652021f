package org.stringattractors.internal.exact.run;

import java.util.Optional;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.BoundCheck;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.rounds.Instance;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.spi.BackendException;

/** Draws checked answers from what is known of a search, even one that runs or was stopped. */
record Conclusion(Problem problem, Instance instance, BestKnown best) {
  /** Makes an attractor of what a round that has not ended holds, if that promises a better one. */
  void completeLatest(Workers workers) {
    Optional<int[]> cover = instance.completesQuickly() ? best.promisingCover() : Optional.empty();
    if (cover.isPresent()) {
      PositionSet attractor = instance.completed(cover.get(), workers);
      best.noteRepair(attractor.size() - cover.get().length - instance.covers().included().size());
      best.offerAside(attractor);
    }
  }

  /** Verifies an attractor, and checks the bound too if that decides the problem. */
  SearchResult answerFor(PositionSet attractor, Workers workers) {
    int[] positions = attractor.toArray();
    if (!instance.isAttractor(positions, workers)) {
      throw new IllegalStateException("a computed attractor fails its verification");
    }
    Conditions.require(problem, positions);
    int bound = best.lowerBound();
    if (bound > positions.length) {
      throw new BackendException(
          "a backend claimed a lower bound of " + bound + ", but " + positions.length + " suffice");
    }
    int decisive = (int) Math.min(positions.length, problem.atMost().orElse(positions.length) + 1L);
    if (bound >= decisive) {
      // A bound that was kept aside has no groups, and so decides nothing.
      int checked = BoundCheck.boundOf(best.groups(), instance.covers(), attractor, workers);
      bound = Math.max(checked, decisive - 1);
    }
    return within(problem, positions, bound);
  }

  /** Returns the answer for a verified attractor, which the problem may find too large. */
  static SearchResult within(Problem problem, int[] attractor, int bound) {
    return attractor.length <= problem.atMost().orElse(attractor.length)
        ? SearchResult.of(attractor, bound)
        : Conditions.tooLarge(problem, bound).orElseGet(() -> SearchResult.unknown(bound));
  }
}
