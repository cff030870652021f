package org.stringattractors.internal.cover.search;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Our own anytime solver for one component. Each stage gives four times the work of the last to the
 * relaxation, to diving, and then side by side to local search and to branch and bound.
 *
 * <p>Given a simplex code, a component that is nearly integral also gets a {@link GroupSearch}. A
 * large one starts with that alone.
 *
 * <p>One thread at a time may advance it. Any thread may read its {@link #state}.
 */
public final class CoverSearch {
  private static final int LAST_GROWING_STAGE = 12;

  private final Node root;
  private final long seed;
  private @Nullable LocalSearch localSearch;
  private @Nullable GroupSearch groups;
  private boolean suitsGroups;
  private boolean simplexGaveUp;
  private int stagesDone;
  private long workDone;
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
        matrix.rowCount() >= Tuning.FEWEST_ROWS_FOR_GROUPS
            && root.lowerBound >= Tuning.NEARLY_INTEGRAL * root.cover.length;
  }

  public Matrix matrix() {
    return root.matrix;
  }

  public State state() {
    return state;
  }

  /** Returns about how many entries it has looked at. */
  public long work() {
    return workDone;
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
  public boolean reaches(int least) {
    if (root.matrix.rowCount() >= Tuning.FEWEST_ROWS_FOR_GROUPS
        || root.lowerBound >= least
        || !Tuning.KNOWN_BOUND.isOn()) {
      return false;
    }
    Budget budget = new Budget(Tuning.KNOWN_BOUND_EFFORT * firstWork());
    offerCover(new LocalSearch(root.matrix, root.cover, seed).run(least, budget));
    return root.cover.length <= least;
  }

  /** Runs stages until it is solved , and returns what is known then. */
  public State finish() {
    advanceTo(Integer.MAX_VALUE, null, Workers.SERIAL);
    return state;
  }

  /** Runs the next stage on this thread, with no simplex code. */
  public void advance() {
    advanceTo(stagesDone + 1, null, Workers.SERIAL);
  }

  /** Runs stages until so many are done, or it is solved . */
  public void advanceTo(int stages, @Nullable Simplex simplex, Workers workers) {
    boolean isLarge = root.matrix.rowCount() > Tuning.LARGE_ROWS;
    while (stagesDone < stages && !state.isSolved()) {
      Cancellation.check();
      stagesDone++;
      if (isLarge) {
        searchGroups(simplex, workers);
      }
      boolean hasGroups = groups != null && !simplexGaveUp;
      if (!state.isSolved()
          && !(isLarge && hasGroups && stagesDone <= Tuning.STAGES_OF_GROUPS_ALONE)) {
        branchAndSearch(workers);
      }
      if (!isLarge) {
        searchGroups(simplex, workers);
      }
    }
  }

  private void searchGroups(@Nullable Simplex simplex, Workers workers) {
    suitsGroups |=
        root.matrix.rowCount() >= Tuning.FEWEST_ROWS_FOR_GROUPS
            && root.lowerBound >= Tuning.NEARLY_CLOSED * root.cover.length;
    if (simplex != null
        && suitsGroups
        && !simplexGaveUp
        && !state.isSolved()
        && Tuning.GROUP_SEARCH.isOn()) {
      groups = groups == null ? new GroupSearch(root, simplex, seed) : groups;
      int before = groups.passes();
      simplexGaveUp = !groups.run(stagesDone, workers, this::publish);
      workDone +=
          (groups.passes() - before) * Tuning.GROUP_WORK_PER_ENTRY * root.matrix.entryCount();
    }
  }

  private long firstWork() {
    return Tuning.FIRST_WORK + Tuning.FIRST_WORK_PER_ENTRY * root.matrix.entryCount();
  }

  private void branchAndSearch(Workers workers) {
    long work = firstWork() << 2 * Math.min(branchingStages++, LAST_GROWING_STAGE);
    Budget stage = new Budget(Long.MAX_VALUE);

    root.bound(Integer.MAX_VALUE, stage.portion(work));
    publish();
    if (divePays && !state.isSolved() && Tuning.DIVING.isOn()) {
      int before = root.cover.length;
      Dive.run(root, stage.portion(work), 0);
      divePays = root.cover.length < before;
      publish();
    }
    if (!state.isSolved()) {
      searchSideBySide(work, workers);
    }
    workDone += stage.spent();
  }

  /**
   * Neither search sees what the other finds until both have ended, so their timing changes
   * nothing. A cover that meets the old bound ends the branching, which then has nothing to add.
   */
  private void searchSideBySide(long work, Workers workers) {
    if (localSearch == null || localSearch.best().length > root.cover.length) {
      localSearch = new LocalSearch(root.matrix, root.cover, seed);
    }
    LocalSearch local = localSearch;
    int oldBound = root.lowerBound;
    AtomicBoolean isMet = new AtomicBoolean();
    BooleanSupplier isCancelled = Cancellation.current();
    Budget forCover = new Budget(work);
    Budget forBound = new Budget(work);
    workers.both(
        () -> isMet.set(Tuning.LOCAL_SEARCH.isOn() && shrinkCover(local, oldBound, forCover)),
        () ->
            Cancellation.runUntil(
                () -> isMet.get() || isCancelled.getAsBoolean(), () -> raiseBound(forBound)));
    workDone += forCover.spent() + (isMet.get() ? 0 : forBound.spent());
    if (local.best().length <= root.cover.length) {
      root.cover = local.best();
    }
    publish();
  }

  /** Proves one more at a time, so that a stop loses little. */
  private void raiseBound(Budget budget) {
    for (int before = -1; root.lowerBound > before; ) {
      before = root.lowerBound;
      BranchAndBound.decide(root, before + 1, budget, 0);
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
