package org.stringattractors.internal.exact.run;

import java.util.function.Consumer;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Status;

/** Hands each better attractor to a listener, verified. It runs on the caller's thread. */
final class AttractorFeed {

  private final Consumer<Solution> listener;
  private long nextLookNanos = System.nanoTime();

  /** No attractor of this size or more is handed on. */
  private long sizeToBeat;

  AttractorFeed(Consumer<Solution> listener, Problem problem) {
    this.listener = listener;
    sizeToBeat = problem.atMost().orElse(Integer.MAX_VALUE) + 1L;
  }

  /** Looks for a better attractor, if it is time to. */
  void look(Conclusion conclusion, BestKnown best) {
    long start = System.nanoTime();
    if (start - nextLookNanos < 0 || best.isSettled() || best.attractor().isEmpty()) {
      return;
    }
    // A run that ends at its gap drops what is aside, and must not have shown anything better.
    if (!best.acceptsGap()) {
      conclusion.completeLatest(Workers.SERIAL);
    }
    (best.acceptsGap() ? best.ownAttractor() : best.attractor())
        .filter(found -> found.size() < sizeToBeat)
        .ifPresent(found -> handOn(conclusion.answerFor(found, Workers.SERIAL)));
    nextLookNanos = System.nanoTime() + Tuning.FEED_PAUSE_FACTOR * (System.nanoTime() - start);
  }

  /** Takes a verified answer, which may be no better. */
  void handOn(Solution answer) {
    boolean hasAttractor = answer.status() == Status.OPTIMAL || answer.status() == Status.FEASIBLE;
    if (hasAttractor && answer.size() < sizeToBeat) {
      sizeToBeat = answer.size();
      listener.accept(answer);
    }
  }
}
