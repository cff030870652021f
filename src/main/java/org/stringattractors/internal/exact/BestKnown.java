package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Progress;
import org.stringattractors.problem.RoundReport;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.BackendException;

/**
 * What a running search has established. The searching thread writes it; the caller's thread reads
 * it for progress, and can draw an answer from it even if the search hangs in a backend.
 *
 * <p>What is found at times that the clock decides is kept <i>aside</i>. It counts in a stopped
 * run, but the search never sees it, so a run that ends by itself repeats exactly.
 */
final class BestKnown {
  static final String NO_REAL_ANSWER =
      "stopped before the first real answer, so the attractor is simply every position";

  private final int positionCount;
  private final int includedCount;
  private final int atMost;
  private final double gapPercent;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Map<String, Long> statistics = new HashMap<>();
  private final Queue<RoundReport> unreported = new ConcurrentLinkedQueue<>();
  private volatile String phase = "index";

  /** The latest search over all active rows, which may still be running. */
  private volatile @Nullable KernelSolution followed;

  private Groups groups = Groups.NONE;

  /** The smallest attractor so far, not yet verified. */
  private @Nullable PositionSet attractor;

  private @Nullable PositionSet attractorAside;
  private int @Nullable [] verifiedStart;
  private int boundAside;

  /** How many positions the last repair added. */
  private int repairCost;

  private int groupsBound;
  private int rounds;

  BestKnown(Problem problem, SolveOptions options) {
    gapPercent = options.gap();
    positionCount = problem.text().length();
    includedCount = problem.included().length;
    atMost = problem.atMost().orElse(Integer.MAX_VALUE);
  }

  void enter(String newPhase) {
    phase = newPhase;
  }

  synchronized void beginRound() {
    statistics.put("rounds", (long) ++rounds);
  }

  /** Counts what a search over all active rows finds, from now on. */
  synchronized void follow(KernelSolution solution) {
    followed = solution;
    long[] size = new long[3];
    for (CoverSearch search : solution.searches()) {
      size[0] += search.matrix().rowCount();
      size[1] += search.matrix().columnCount();
      size[2] += search.matrix().entryCount();
    }
    statistics.put("modelRows", size[0]);
    statistics.put("modelColumns", size[1]);
    statistics.put("modelEntries", size[2]);
  }

  synchronized void endRound(int activeRows, KernelSolution solution, Duration elapsed) {
    List<CoverSearch> open = solution.open();
    int largest = open.stream().mapToInt(search -> search.matrix().rowCount()).max().orElse(0);
    unreported.add(
        new RoundReport(
            rounds, elapsed, lowerBound(), upperBound(), activeRows, open.size(), largest));
  }

  /**
   * Returns positions besides the included ones that meet all active rows, if repairing them is
   * likely to give a better attractor.
   */
  Optional<int[]> promisingCover() {
    KernelSolution solution = followed;
    int size = includedCount + (solution == null ? 0 : solution.coverSize());
    synchronized (this) {
      if (hasAttractor() && (solution == null || size + repairCost >= upperBound())) {
        return Optional.empty();
      }
    }
    return Optional.of(solution == null ? new int[0] : solution.cover());
  }

  synchronized void noteRepair(int positionsAdded) {
    repairCost = positionsAdded;
  }

  /** Keeps the bound of the followed search, and frees its memory. */
  synchronized void stopFollowing() {
    offerBoundAside(lowerBound());
    followed = null;
  }

  synchronized boolean hasAttractor() {
    return attractor != null || attractorAside != null;
  }

  /** Returns the smallest attractor, not yet verified. The search's own wins a tie. */
  synchronized Optional<PositionSet> attractor() {
    boolean isAside =
        attractor == null || (attractorAside != null && attractorAside.size() < attractor.size());
    return Optional.ofNullable(isAside ? attractorAside : attractor);
  }

  /** Returns the smallest attractor that the search may build on. */
  synchronized Optional<PositionSet> ownAttractor() {
    return Optional.ofNullable(attractor);
  }

  /** Returns the groups behind the lower bound. */
  synchronized Groups groups() {
    KernelSolution solution = followed;
    return solution != null && solution.lowerBound() > groupsBound ? solution.groups() : groups;
  }

  synchronized void notice(String text) {
    notices.add(text);
  }

  synchronized void offer(PositionSet other) {
    if (attractor == null || other.size() < attractor.size()) {
      attractor = other;
    }
  }

  synchronized void offer(Groups others) {
    if (others.bound() >= groupsBound) {
      groups = others;
      groupsBound = others.bound();
    }
  }

  synchronized void offerAside(PositionSet other) {
    if (attractorAside == null || other.size() < attractorAside.size()) {
      attractorAside = other;
    }
  }

  /** Keeps a start aside, fitted to the conditions, if the verifier then accepts it. */
  void offerStart(PositionSet start, Problem problem, Predicate<int[]> verifier) {
    PositionSet fitted =
        start
            .with(problem.included())
            .without(new PositionSet(problem.excluded(), positionCount, false));
    int[] positions = fitted.toArray();
    if (Conditions.brokenPosition(problem, positions).isEmpty() && verifier.test(positions)) {
      synchronized (this) {
        verifiedStart = positions;
        offerAside(fitted);
      }
    }
  }

  synchronized int @Nullable [] verifiedStart() {
    return verifiedStart;
  }

  synchronized void offerBoundAside(int bound) {
    boundAside = Math.max(boundAside, bound);
  }

  synchronized int lowerBound() {
    return Math.max(boundAside, ownBound());
  }

  private int ownBound() {
    KernelSolution solution = followed;
    return includedCount + Math.max(groupsBound, solution == null ? 0 : solution.lowerBound());
  }

  synchronized int upperBound() {
    return attractor().map(PositionSet::size).orElse(positionCount);
  }

  /**
   * Returns whether the search's own bounds are close enough, or the lower is past the largest size
   * accepted.
   */
  synchronized boolean isSettled() {
    int bound = ownBound();
    return (attractor != null && isWithin(gapPercent, attractor.size(), bound)) || bound > atMost;
  }

  /** Returns whether an attractor is within the gap that the options allow. */
  boolean isWithinGap() {
    return isWithin(gapPercent);
  }

  synchronized boolean isWithin(double percent) {
    return hasAttractor() && isWithin(percent, upperBound(), lowerBound());
  }

  private boolean isWithin(double percent, int size, int bound) {
    return size <= bound || (size <= atMost && 100.0 * (size - bound) <= percent * bound);
  }

  /** Tells the listeners of the rounds that have ended since the last call. */
  void reportRounds(SolveOptions options) {
    for (RoundReport round; (round = unreported.poll()) != null; ) {
      options.roundListener().accept(round);
    }
  }

  /** Tells the listeners of those rounds, and how things stand. */
  void report(SolveOptions options, Duration elapsed) {
    reportRounds(options);
    options.progress().accept(new Progress(phase, lowerBound(), upperBound(), elapsed));
  }

  /** Returns the lower bound, unless an attractor shows that a backend claimed too much. */
  int lowerBoundBelow(int @Nullable [] positions) {
    int bound = lowerBound();
    if (positions != null && bound > positions.length) {
      throw new BackendException(
          "a backend claimed a lower bound of " + bound + ", but " + positions.length + " suffice");
    }
    return bound;
  }

  /** Returns a result with the notices and figures so far. */
  synchronized SearchResult withReport(SearchResult result) {
    return result.withReport(new ArrayList<>(notices), statistics);
  }
}
