package org.stringattractors.internal.exact;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;

/**
 * Hands each better attractor to the options' listener, verified. It runs on the caller's thread.
 */
final class AttractorFeed {
  /**
   * A look is followed by a pause this many times as long, so that it takes little from the search.
   */
  private static final int PAUSE_FACTOR = 4;

  private final @Nullable Consumer<Solution> listener;
  private final BestKnown best;

  /** A gap limit needs fresh attractors too. */
  private final boolean isWatched;

  private long nextLookNanos = System.nanoTime();

  /** No attractor of this size or more is handed on. */
  private long sizeToBeat;

  AttractorFeed(SolveOptions options, Problem problem, BestKnown best) {
    listener = options.attractorListener().orElse(null);
    this.best = best;
    sizeToBeat = problem.atMost().orElse(Integer.MAX_VALUE) + 1L;
    isWatched = listener != null || options.gap() > 0;
  }

  /**
   * Looks for a better attractor, if it is time to.
   *
   * @param refresh offers what the running round holds
   * @param verify throws unless ascending positions are an attractor
   */
  void look(Runnable refresh, Consumer<int[]> verify) {
    long start = System.nanoTime();
    if (!isWatched || start - nextLookNanos < 0 || best.isSettled()) {
      return;
    }
    refresh.run();
    Optional<PositionSet> better = best.attractor().filter(found -> found.size() < sizeToBeat);
    if (listener != null && better.isPresent()) {
      int[] positions = better.get().toArray();
      verify.accept(positions);
      handOn(SearchResult.of(positions, best.lowerBoundBelow(positions)));
    }
    nextLookNanos = System.nanoTime() + PAUSE_FACTOR * (System.nanoTime() - start);
  }

  /** Takes a verified answer, which may be no better. */
  void handOn(Solution answer) {
    boolean hasAttractor = answer.status() == Status.OPTIMAL || answer.status() == Status.FEASIBLE;
    if (listener != null && hasAttractor && answer.size() < sizeToBeat) {
      sizeToBeat = answer.size();
      listener.accept(answer);
    }
  }
}
