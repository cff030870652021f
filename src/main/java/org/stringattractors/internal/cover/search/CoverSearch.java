package org.stringattractors.internal.cover.search;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.WeightedRows;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Our own anytime solver for one component. Each stage gives four times the work of the last to the
 * relaxation, to diving, and then side by side to local search and to the searches for a bound: by
 * branching, and by cores.
 *
 * <p>A component that is nearly integral also gets a {@link GroupSearch}. Given a simplex code, a
 * large one starts with that alone.
 *
 * <p>One thread at a time may advance it. Any thread may read its {@link #state}.
 */
public final class CoverSearch {
  private static final int LAST_GROWING_STAGE = 12;

  private final Node root;
  private final long seed;
  private @Nullable LocalSearch localSearch;
  private @Nullable BranchAndBound branching;
  private @Nullable Learning learning;
  private @Nullable LargeVertices vertices;
  private final boolean isNearlyIntegral;
  private boolean simplexGaveUp;
  private int stagesDone;
  private long workDone;
  private int ownStages;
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
    isNearlyIntegral = root.lowerBound >= Tuning.NEARLY_INTEGRAL * root.cover.length;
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
    offerCover(new LocalSearch(root.matrix, root.cover, seed, 0).run(least, budget));
    workDone += budget.spent();
    return root.cover.length <= least;
  }

  /** Runs stages until it is solved, and returns what is known then. */
  public State finish() {
    advanceTo(Integer.MAX_VALUE, Means.OWN, Workers.SERIAL);
    return state;
  }

  /** Runs the next stage on this thread, with no simplex code. */
  public void advance() {
    advanceTo(stagesDone + 1, Means.OWN, Workers.SERIAL);
  }

  /** Runs stages until so many are done, or it is solved. */
  public void advanceTo(int stages, Means means, Workers workers) {
    while (stagesDone < stages && !state.isSolved()) {
      Cancellation.check();
      stagesDone++;
      if (learning == null
          && means.learnsClauses()
          && root.matrix.rowCount() <= Tuning.MOST_ROWS_FOR_CORES) {
        beginLearning();
      }
      Simplex simplex = means.simplex();
      boolean hasGroups = simplex != null && searchLargeGroups(simplex, workers);
      if (!state.isSolved() && !(hasGroups && stagesDone <= Tuning.STAGES_OF_GROUPS_ALONE)) {
        long work = firstWork() << 2 * Math.min(ownStages++, LAST_GROWING_STAGE);
        boolean hasVertex = relax(work, workers);
        if (!state.isSolved()) {
          searchSideBySide(work, hasVertex, workers);
        }
      }
    }
    if (state.isSolved()) {
      branching = null;
      learning = null;
      localSearch = null;
    }
  }

  /** Unless it goes first, it waits for the second stage, which most components never reach. */
  private void beginLearning() {
    Learning fresh = new Learning(root.matrix, seed);
    if ((stagesDone > 1 || fresh.goesFirst()) && Tuning.CORE_GUIDED.isOn()) {
      learning = fresh;
      Budget budget = new Budget(fresh.goesFirst() ? Tuning.LEADING_FACTOR * firstWork() : 0);
      fresh.run(root, budget, this::publish);
      workDone += budget.spent();
    }
  }

  /** Cores give groups of their own. */
  private boolean suitsGroups() {
    return (learning == null || !learning.keepsUpWith(root))
        && (isNearlyIntegral || root.lowerBound >= Tuning.NEARLY_CLOSED * root.cover.length)
        && !state.isSolved()
        && Tuning.GROUP_SEARCH.isOn();
  }

  /** Makes one pass in the first stage. Later it goes on until so many in a row gain nothing. */
  private boolean searchLargeGroups(Simplex simplex, Workers workers) {
    if (root.matrix.rowCount() <= Tuning.LARGE_ROWS || simplexGaveUp || !suitsGroups()) {
      return false;
    }
    vertices = vertices == null ? new LargeVertices(root, simplex, seed) : vertices;
    for (int idle = 0; idle < stagesDone && !state.isSolved() && !simplexGaveUp; ) {
      int gap = root.cover.length - root.lowerBound;
      Optional<WeightedRows> vertex = vertices.next(workers);
      workDone += Tuning.GROUP_WORK_PER_ENTRY * root.matrix.entryCount();
      simplexGaveUp = vertex.isEmpty();
      vertex.ifPresent(found -> searchGroups(found, simplex, workers));
      idle = root.cover.length - root.lowerBound < gap && stagesDone > 1 ? 0 : idle + 1;
    }
    return !simplexGaveUp;
  }

  private void searchGroups(WeightedRows vertex, @Nullable Simplex simplex, Workers workers) {
    workDone += new GroupSearch(root, simplex, seed, stagesDone).use(vertex, workers);
    publish();
  }

  private long firstWork() {
    return Tuning.FIRST_WORK + Tuning.FIRST_WORK_PER_ENTRY * root.matrix.entryCount();
  }

  /**
   * Bounds by the relaxation and dives for a cover: by the first-order method, until the simplex
   * method has reached a vertex. Returns whether it has.
   */
  private boolean relax(long work, Workers workers) {
    Budget stage = new Budget(Long.MAX_VALUE);
    BranchAndBound exact =
        branching == null || branching.hasFailed()
            ? new BranchAndBound(root, seed + ownStages)
            : branching;
    branching = exact;
    long rows = root.matrix.rowCount() > Tuning.LARGE_ROWS ? 0 : root.matrix.rowCount();
    boolean waits = ownStages == 1 && root.matrix.columnCount() > Tuning.VERY_WIDE * rows;
    Optional<WeightedRows> vertex =
        waits
            ? Optional.empty()
            : exact.solveRoot(stage.portion(work + Tuning.ROOT_WORK * rows * rows));
    if (vertex.isEmpty()) {
      root.bound(Integer.MAX_VALUE, stage.portion(work));
    }
    publish();
    if (root.matrix.rowCount() >= Tuning.FEWEST_ROWS_FOR_GROUPS && suitsGroups()) {
      vertex.ifPresent(found -> searchGroups(found, null, workers));
    }
    if (divePays && !state.isSolved() && Tuning.DIVING.isOn()) {
      int before = root.cover.length;
      if (vertex.isPresent()) {
        exact.dive(stage.portion(work));
      } else {
        Dive.run(root, stage.portion(work), 0);
      }
      divePays = root.cover.length < before;
      publish();
    }
    workDone += stage.spent();
    return vertex.isPresent();
  }

  /**
   * One thread branches, and the other looks for a cover on a copy of the root. The core-guided
   * search follows that, or takes the place of branching where there is no vertex to branch from.
   */
  private void searchSideBySide(long work, boolean hasVertex, Workers workers) {
    if (localSearch == null || localSearch.best().length > root.cover.length) {
      localSearch = new LocalSearch(root.matrix, root.cover, seed, ownStages - 1);
    }
    LocalSearch local = localSearch;
    int oldSize = root.cover.length;
    Node twin = new Node(root);
    Race race =
        Race.of(
            budget ->
                hasVertex
                    ? branch(budget.portion(Tuning.BRANCHING_SHARE * work))
                    : learn(root, work, budget),
            budget ->
                shrinkCover(local, twin, budget.portion(work))
                    || (hasVertex && learn(twin, work, budget)),
            workers);
    workDone += race.work();
    // Old weights can hold it in one place for good.
    localSearch = twin.cover.length >= oldSize && Tuning.FRESH_STARTS.isOn() ? null : local;
    if (race.winner() == Race.Winner.SECOND) {
      root.becomeLike(twin);
    } else if (race.winner() == Race.Winner.NEITHER) {
      root.raise(twin.lowerBound, twin.proof);
      root.cover = twin.cover.length <= root.cover.length ? twin.cover : root.cover;
    }
    publish();
  }

  // Each of these three says whether it has solved its node.

  private boolean learn(Node node, long work, Budget stage) {
    if (learning != null) {
      long share = learning.shareOf(work, node, node == root);
      learning.run(node, stage.portion(share), () -> publishGains(node));
    }
    return node.isSolved();
  }

  private boolean branch(Budget budget) {
    BranchAndBound exact = Objects.requireNonNull(branching);
    for (int before = -1; root.lowerBound > before && !root.isSolved() && !budget.isSpent(); ) {
      before = root.lowerBound;
      exact.decide(budget);
      publishGains(root);
    }
    return root.isSolved();
  }

  /** Goes one step down at a time, so that each better cover is seen. */
  private boolean shrinkCover(LocalSearch local, Node node, Budget budget) {
    while (!node.isSolved() && !budget.isSpent() && Tuning.LOCAL_SEARCH.isOn()) {
      node.cover = local.run(local.best().length - 1, budget);
      publishGains(node);
    }
    return node.isSolved();
  }

  private synchronized void publishGains(Node node) {
    State known = state;
    boolean isHigher = node.lowerBound > known.lowerBound && !node.proof.isDropped();
    state =
        new State(
            node.cover.length < known.cover.length ? node.cover : known.cover,
            Math.max(known.lowerBound, node.lowerBound),
            isHigher ? node.proof : known.proof);
  }

  private synchronized void publish() {
    int[] cover = root.cover.length <= state.cover.length ? root.cover : state.cover;
    Proof proof = root.proof.isDropped() ? state.proof : root.proof;
    state = new State(cover, Math.max(outsideBound, root.lowerBound), proof);
  }
}
