package org.stringattractors.internal.cover.search;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Stop;

/**
 * Our own anytime solver for one component. Each {@linkplain #advance stage} gives four times the
 * work of the last to the relaxation, diving, local search and branch and bound, in that order.
 *
 * <p>One thread at a time may advance it. Any thread may read its {@link #state}.
 */
public final class CoverSearch {
  private static final long FIRST_WORK_PER_ENTRY = 500;
  private static final long FIRST_WORK = 2_000_000;
  private static final int LAST_GROWING_STAGE = 12;
  private static final int NARROW_GAP = 6;

  private final Node root;

  private final long seed;
  private @Nullable LocalSearch localSearch;
  private int stagesDone;
  private boolean divePays = true;
  private boolean hasStalled;
  private int outsideBound = -1;
  private volatile State state;

  /**
   * The best that is known.
   *
   * @param provedBound the part of the lower bound that has a proof, if proofs are kept
   */
  public record State(int[] cover, int lowerBound, int provedBound, Proof proof) {
    public boolean isSolved() {
      return lowerBound >= cover.length;
    }
  }

  /** Starts with a greedy cover and a bound from disjoint rows. */
  public CoverSearch(Matrix matrix, long seed, boolean keepsProof) {
    this.root = new Node(Submatrix.whole(matrix), null, keepsProof);

    this.seed = seed;
    this.state = new State(root.cover, root.lowerBound, root.lowerBound, root.proof);
  }

  public Matrix matrix() {
    return root.matrix;
  }

  public State state() {
    return state;
  }

  public int stagesDone() {
    return stagesDone;
  }

  /** Takes a cover found elsewhere, if it is no larger than the best so far. */
  public void offerCover(int[] cover) {
    if (cover.length <= root.cover.length) {
      root.cover = cover;
      publish();
    }
  }

  public boolean hasOutsideBound() {
    return outsideBound >= 0;
  }

  /** Takes a backend's word for a lower bound. */
  public void trustBound(int bound) {
    outsideBound = Math.max(outsideBound, Math.max(0, bound));
    publish();
  }

  /** Runs stages until it is solved or stopped, and returns what is known then. */
  public State finish(Stop stop) {
    while (!state.isSolved() && !stop.isDue()) {
      advance(stop);
    }
    return state;
  }

  /** Runs the next stage. It ends early once our own bound meets the cover. */
  public void advance(Stop stop) {
    long work =
        (FIRST_WORK + FIRST_WORK_PER_ENTRY * root.matrix.entryCount())
            << 2 * Math.min(stagesDone++, LAST_GROWING_STAGE);
    Subproblems subproblems = new Subproblems();
    BranchAndBound search = new BranchAndBound(subproblems);
    root.bound(Integer.MAX_VALUE, new Budget(work, stop));
    publish();
    if (divePays && !state.isSolved()) {
      int before = root.cover.length;
      Dive.run(root, subproblems, new Budget(work, stop), 0);
      divePays = root.cover.length < before;
      publish();
    }
    // Branching closes small gaps. Once it stalls in a wide one, the cover is the side to work on.
    boolean branchingPays = !hasStalled || root.cover.length - root.lowerBound <= NARROW_GAP;
    searchLocally(new Budget(branchingPays ? work / 2 : 2 * work, stop));
    hasStalled = !raiseBound(search, new Budget(branchingPays ? work : work / 8, stop));
  }

  /** Proves one more at a time, so that a stop loses little. Returns whether the bound rose. */
  private boolean raiseBound(BranchAndBound search, Budget budget) {
    int first = root.lowerBound;
    for (int before = -1; root.lowerBound > before && !state.isSolved(); ) {
      before = root.lowerBound;
      search.decide(root, before + 1, budget, 0);
      publish();
    }
    return root.lowerBound > first;
  }

  private void searchLocally(Budget budget) {
    if (state.isSolved()) {
      return;
    }
    if (localSearch == null || localSearch.bestSize() > root.cover.length) {
      localSearch = new LocalSearch(root.matrix, root.cover, seed);
    }
    // One step down at a time, so that each better cover can be seen at once.
    while (!state.isSolved() && !budget.isSpent()) {
      root.offer(localSearch.run(root.cover.length - 1, budget));
      publish();
    }
  }

  private void publish() {
    State before = state;
    int bound = Math.max(outsideBound, root.lowerBound);
    state =
        root.proof.size() < Proof.DROPPED.size()
            ? new State(root.cover, bound, root.lowerBound, root.proof)
            : new State(root.cover, bound, before.provedBound, before.proof);
  }
}
