package org.stringattractors.internal.cover.search;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Our own anytime solver for one component. Each stage gives four times the work of the last to the
 * relaxation, to diving, and then side by side to local search and to branch and bound.
 *
 * <p>Given a simplex code, a component that is nearly integral also gets a {@link GroupSearch}, and
 * from the second stage on so do the nodes of the branching. A large one starts with that alone.
 *
 * <p>One thread at a time may advance it. Any thread may read its {@link #state}.
 */
public final class CoverSearch {
  private static final long FIRST_WORK_PER_ENTRY = 500;
  private static final long FIRST_WORK = 2_000_000;
  private static final int LAST_GROWING_STAGE = 12;

  /** A cover of a known size gets the work of this many first stages, since failing costs more. */
  private static final int REACHING_EFFORT = 8;

  /** Below this many rows, branching is quicker than a call to the simplex code. */
  private static final int FEWEST_ROWS_FOR_GROUPS = 200;

  /** Above this many rows, branching seldom closes a gap, and waits for some stages. */
  static final int LARGE_ROWS = 2500;

  private static final int STAGES_OF_GROUPS_ALONE = 2;

  /**
   * Groups suit a component if disjoint rows alone show this much of its cover, or a later bound
   * the next share. Others make the simplex code crawl.
   */
  private static final double NEARLY_INTEGRAL = 0.6;

  private static final double NEARLY_CLOSED = 0.98;

  private final Node root;
  private final long seed;
  private @Nullable LocalSearch localSearch;
  private @Nullable GroupSearch groups;
  private boolean suitsGroups;
  private boolean simplexGaveUp;
  private int stagesDone;
  private int branchingStages;
  private boolean divePays = true;
  private int outsideBound = -1;
  private volatile State state;

  /**
   * The best that is known.
   *
   * @param proof shows less than the lower bound if a backend gave that, or it grew too long
   */
  public record State(int[] cover, int lowerBound, Proof proof) {
    public boolean isSolved() {
      return lowerBound >= cover.length;
    }
  }

  /** Starts with a greedy cover and a bound from disjoint rows. */
  public CoverSearch(Matrix matrix, long seed) {
    this.root = new Node(Submatrix.whole(matrix), null);
    this.seed = seed;
    this.state = new State(root.cover, root.lowerBound, root.proof);
    suitsGroups =
        matrix.rowCount() >= FEWEST_ROWS_FOR_GROUPS
            && root.lowerBound >= NEARLY_INTEGRAL * root.cover.length;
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

  /**
   * Looks briefly for a cover of a size that is known from elsewhere to be least, which spares
   * proving that again. Returns whether it has one. Only a component of few rows is tried, since
   * the bound of a large one seldom stays where it was.
   */
  public boolean reaches(int least, Stop stop) {
    if (root.matrix.rowCount() >= FEWEST_ROWS_FOR_GROUPS || root.lowerBound >= least) {
      return false;
    }
    Budget budget = new Budget(REACHING_EFFORT * firstWork(), stop);
    offerCover(new LocalSearch(root.matrix, root.cover, seed).run(least, budget));
    return root.cover.length <= least;
  }

  /** Runs stages until it is solved or stopped, and returns what is known then. */
  public State finish(Stop stop) {
    advanceTo(Integer.MAX_VALUE, null, Workers.SERIAL, stop);
    return state;
  }

  /** Runs the next stage on this thread, with no simplex code. */
  public void advance(Stop stop) {
    advanceTo(stagesDone + 1, null, Workers.SERIAL, stop);
  }

  /** Runs stages until so many are done, or it is solved or stopped. */
  public void advanceTo(int stages, @Nullable Simplex simplex, Workers workers, Stop stop) {
    boolean isLarge = root.matrix.rowCount() > LARGE_ROWS;
    while (stagesDone < stages && !state.isSolved() && !stop.isDue()) {
      stagesDone++;
      if (isLarge) {
        searchGroups(simplex, workers, stop);
      }
      boolean hasGroups = groups != null && !simplexGaveUp;
      if (!state.isSolved() && !(isLarge && hasGroups && stagesDone <= STAGES_OF_GROUPS_ALONE)) {
        branchAndSearch(hasGroups ? simplex : null, workers, stop);
      }
      if (!isLarge) {
        searchGroups(simplex, workers, stop);
      }
    }
  }

  private void searchGroups(@Nullable Simplex simplex, Workers workers, Stop stop) {
    suitsGroups |=
        root.matrix.rowCount() >= FEWEST_ROWS_FOR_GROUPS
            && root.lowerBound >= NEARLY_CLOSED * root.cover.length;
    if (simplex != null && suitsGroups && !simplexGaveUp && !state.isSolved()) {
      groups = groups == null ? new GroupSearch(root, simplex, seed) : groups;
      simplexGaveUp = !groups.run(stagesDone, workers, stop, this::publish);
    }
  }

  private long firstWork() {
    return FIRST_WORK + FIRST_WORK_PER_ENTRY * root.matrix.entryCount();
  }

  private void branchAndSearch(@Nullable Simplex simplex, Workers workers, Stop stop) {
    long work = firstWork() << 2 * Math.min(branchingStages++, LAST_GROWING_STAGE);
    Subproblems subproblems = new Subproblems();
    root.bound(Integer.MAX_VALUE, new Budget(work, stop));
    publish();
    if (divePays && !state.isSolved()) {
      int before = root.cover.length;
      Dive.run(root, subproblems, new Budget(work, stop), 0);
      divePays = root.cover.length < before;
      publish();
    }
    if (!state.isSolved()) {
      searchSideBySide(new BranchAndBound(subproblems, simplex), work, workers, stop);
    }
  }

  /**
   * Neither search sees what the other finds until both have ended, so their timing changes
   * nothing. A cover that meets the old bound ends the branching, which then has nothing to add.
   */
  private void searchSideBySide(BranchAndBound branching, long work, Workers workers, Stop stop) {
    if (localSearch == null || localSearch.best().length > root.cover.length) {
      localSearch = new LocalSearch(root.matrix, root.cover, seed);
    }
    LocalSearch local = localSearch;
    int oldBound = root.lowerBound;
    Stop isMet = Stop.when(stop::isDue);
    workers.forEach(
        2,
        side -> {
          if (side == 1) {
            raiseBound(branching, new Budget(work, isMet));
          } else if (shrinkCover(local, oldBound, new Budget(work, stop))) {
            isMet.request();
          }
        });
    if (local.best().length <= root.cover.length) {
      root.cover = local.best();
    }
    publish();
  }

  /** Proves one more at a time, so that a stop loses little. */
  private void raiseBound(BranchAndBound search, Budget budget) {
    for (int before = -1; root.lowerBound > before; ) {
      before = root.lowerBound;
      search.decide(root, before + 1, budget, 0);
      publish();
    }
  }

  /** Goes one step down at a time, so that each better cover is seen. Says if it met the bound. */
  private boolean shrinkCover(LocalSearch local, int bound, Budget budget) {
    while (local.best().length > bound && !budget.isSpent()) {
      publish(local.run(local.best().length - 1, budget));
    }
    return local.best().length <= bound;
  }

  private synchronized void publish(int[] cover) {
    if (cover.length < state.cover.length) {
      state = new State(cover, state.lowerBound, state.proof);
    }
  }

  private synchronized void publish() {
    int[] cover = root.cover.length <= state.cover.length ? root.cover : state.cover;
    Proof proof = root.proof.isDropped() ? state.proof : root.proof;
    state = new State(cover, Math.max(outsideBound, root.lowerBound), proof);
  }
}
