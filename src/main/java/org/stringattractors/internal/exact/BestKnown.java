package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.exact.engine.KernelSolution;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.spi.BackendException;

/**
 * What a running search has established. The searching thread writes it; the caller's thread reads
 * it for progress, and can draw an answer from it even if the search hangs in a backend.
 */
final class BestKnown {
  private final int columnCount;
  private final int atMost;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Map<String, Long> statistics = new HashMap<>();
  private volatile String phase = "index";

  private volatile @Nullable KernelSolution round;

  /** The finished round with the best lower bound. */
  private @Nullable KernelSolution strongest;

  /** The smallest attractor so far, not yet verified. */
  private @Nullable PositionSet best;

  private int lowerBound;

  BestKnown(Problem problem) {
    columnCount = problem.text().length();
    atMost = problem.atMost().orElse(Integer.MAX_VALUE);
    lowerBound = problem.included().length;
  }

  void enter(String newPhase) {
    phase = newPhase;
  }

  Optional<KernelSolution> latestRound() {
    return Optional.ofNullable(round);
  }

  synchronized Optional<PositionSet> best() {
    return Optional.ofNullable(best);
  }

  synchronized void begin(KernelSolution newRound) {
    strongest = strongestRound();
    lowerBound = lowerBound();
    round = newRound;
    statistics.merge("rounds", 1L, Long::sum);
    long[] size = new long[3];
    for (Submatrix part : newRound.folding().components()) {
      size[0] += part.matrix().rowCount();
      size[1] += part.matrix().columnCount();
      size[2] += part.matrix().entryCount();
    }
    statistics.put("modelRows", size[0]);
    statistics.put("modelColumns", size[1]);
    statistics.put("modelEntries", size[2]);
  }

  synchronized @Nullable KernelSolution strongestRound() {
    KernelSolution latest = round;
    return latest == null || (strongest != null && strongest.lowerBound() >= latest.lowerBound())
        ? strongest
        : latest;
  }

  synchronized void notice(String text) {
    notices.add(text);
  }

  synchronized void offer(PositionSet attractor) {
    if (best == null || attractor.size() < best.size()) {
      best = attractor;
    }
  }

  synchronized int lowerBound() {
    KernelSolution latest = round;
    return latest == null ? lowerBound : Math.max(lowerBound, latest.lowerBound());
  }

  synchronized int upperBound() {
    return best == null ? columnCount : best.size();
  }

  /** Returns whether the bounds meet, or the lower one is past the largest size accepted. */
  synchronized boolean isSettled() {
    int bound = lowerBound();
    return (best != null && bound >= best.size()) || bound > atMost;
  }

  Progress progress(Duration elapsed) {
    return new Progress(phase, lowerBound(), upperBound(), elapsed);
  }

  /** Returns the lower bound, unless an attractor shows that a backend claimed too much. */
  int lowerBoundBelow(int @Nullable [] attractor) {
    int bound = lowerBound();
    if (attractor != null && bound > attractor.length) {
      throw new BackendException(
          "a backend claimed a lower bound of " + bound + ", but " + attractor.length + " suffice");
    }
    return bound;
  }

  /** Returns an answer with the notices and figures so far. */
  synchronized SearchResult withReport(SearchResult answer) {
    return answer.withReport(new ArrayList<>(notices), statistics);
  }
}
