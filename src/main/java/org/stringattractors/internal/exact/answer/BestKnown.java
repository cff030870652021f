package org.stringattractors.internal.exact.answer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.problem.Problem;

/**
 * The best attractor and bound of a running search. The search writes it; the caller's thread reads
 * it for progress, and can draw an answer from it even if the search hangs in a plugin.
 *
 * <p>What is found at times that the clock decides is kept <i>aside</i>. It counts only in a run
 * that is stopped, so one that ends by itself repeats exactly.
 */
public final class BestKnown {
  private final int positionCount;
  private final int includedCount;
  private final int atMost;
  private final double gapPercent;

  /** The search over all active rows, while it runs. */
  private @Nullable KernelSolution followed;

  private Groups groups = Groups.NONE;
  private int groupsBound;
  private int boundAside;

  // Neither is verified yet.
  private @Nullable PositionSet attractor;
  private @Nullable PositionSet attractorAside;

  /** How many positions the last repair added. */
  private int repairCost;

  public BestKnown(Problem problem, double gapPercent) {
    this.gapPercent = gapPercent;
    positionCount = problem.text().length();
    includedCount = problem.included().length;
    atMost = problem.atMost().orElse(Integer.MAX_VALUE);
  }

  /** Counts what a search over all active rows finds, from now on. */
  public synchronized void follow(KernelSolution solution) {
    followed = solution;
  }

  /** Keeps the bound of the followed search aside, and frees its memory. */
  public synchronized void stopFollowing() {
    offerBoundAside(lowerBound());
    followed = null;
  }

  /**
   * Returns positions besides the included ones that meet all active rows, if repairing them is
   * likely to give a better attractor.
   */
  public Optional<int[]> promisingCover() {
    KernelSolution solution;
    synchronized (this) {
      solution = followed;
      if (attractor().isPresent()
          && (solution == null
              || includedCount + solution.coverSize() + repairCost >= upperBound())) {
        return Optional.empty();
      }
    }
    return Optional.of(solution == null ? new int[0] : solution.cover());
  }

  public synchronized void noteRepair(int positionsAdded) {
    repairCost = positionsAdded;
  }

  /** Returns the smallest attractor. The search's own wins a tie. */
  public synchronized Optional<PositionSet> attractor() {
    boolean isAside =
        attractor == null || (attractorAside != null && attractorAside.size() < attractor.size());
    return Optional.ofNullable(isAside ? attractorAside : attractor);
  }

  /** Returns the smallest attractor that the search may build on. */
  public synchronized Optional<PositionSet> ownAttractor() {
    return Optional.ofNullable(attractor);
  }

  /** Returns the groups behind the search's own bound. */
  public synchronized Groups groups() {
    return followed != null && followed.lowerBound() > groupsBound ? followed.groups() : groups;
  }

  public synchronized void offer(PositionSet other) {
    if (attractor == null || other.size() < attractor.size()) {
      attractor = other;
    }
  }

  public synchronized void offer(Groups others) {
    if (others.bound() >= groupsBound) {
      groups = others;
      groupsBound = others.bound();
    }
  }

  public synchronized void offerAside(PositionSet other) {
    if (attractorAside == null || other.size() < attractorAside.size()) {
      attractorAside = other;
    }
  }

  public synchronized void offerBoundAside(int bound) {
    boundAside = Math.max(boundAside, bound);
  }

  /** Forgets what is aside, so that the answer does not depend on the clock. */
  public synchronized void dropAside() {
    attractorAside = null;
    boundAside = 0;
  }

  public synchronized int lowerBound() {
    return Math.max(boundAside, ownBound());
  }

  private int ownBound() {
    return includedCount + Math.max(groupsBound, followed == null ? 0 : followed.lowerBound());
  }

  public synchronized int upperBound() {
    return attractor().map(PositionSet::size).orElse(positionCount);
  }

  /**
   * Returns whether the search's own bounds are close enough, or the lower is past the largest size
   * accepted.
   */
  public synchronized boolean isSettled() {
    int bound = ownBound();
    return attractor != null && (isWithin(gapPercent, attractor.size(), bound) || bound > atMost);
  }

  public boolean acceptsGap() {
    return gapPercent > 0;
  }

  /** Returns whether an attractor is at most so many percent above the bound. */
  public synchronized boolean isWithin(double percent) {
    return attractor().isPresent() && isWithin(percent, upperBound(), lowerBound());
  }

  private boolean isWithin(double percent, int size, int bound) {
    return size <= bound || (size <= atMost && 100.0 * (size - bound) <= percent * bound);
  }
}
