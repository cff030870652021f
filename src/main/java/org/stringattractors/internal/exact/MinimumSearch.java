package org.stringattractors.internal.exact;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.exact.repair.Recombination;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Trace;
import org.stringattractors.internal.support.Workers;

/**
 * The goal of a proved minimum. It keeps positions and groups from round to round, and solves again
 * only the region where the two disagree.
 *
 * <p>Invariants, after every round:
 *
 * <ul>
 *   <li>The groups have only active rows, and share no position. Their bound never falls.
 *   <li>The positions hold the included ones and meet every active row.
 *   <li>The attractor meets every row, and the missed rows are all that the positions do not.
 * </ul>
 */
final class MinimumSearch implements RowGeneration.Goal {

  /** A component is a hard block if its gap is above one part in so many. */
  private static final int WIDE_GAP = 100;

  private final LazyModel model;
  private final KernelSolver kernels;
  private final BestKnown best;
  private final Workers workers;
  private final Stop stop;

  private GroupExchange bound = GroupExchange.NONE;
  private LazyModel.Repaired latest;
  private KernelSolution solution = KernelSolution.NONE;

  /** The positions that this round leaves as they are; absent if it solves all active rows. */
  private @Nullable PositionSet kept;

  private int round;
  private int effort = 1;
  private int mostEffort = Integer.MAX_VALUE;

  /**
   * By how much the positions outnumber the bound, and how many rounds on a region have failed to
   * halve that.
   */
  private int gap;

  private int stalls;

  MinimumSearch(LazyModel model, KernelSolver kernels, BestKnown best, Workers workers, Stop stop) {
    this.model = model;
    this.kernels = kernels;
    this.best = best;
    this.workers = workers;
    this.stop = stop;
    latest = new LazyModel.Repaired(model.included(), new int[0], model.included());
  }

  /** Makes it give up instead of going past an effort. */
  MinimumSearch limitedTo(int newMostEffort) {
    mostEffort = newMostEffort;
    return this;
  }

  void run() {
    RowGeneration.run(model.covers(), this, workers, stop);
  }

  Groups groups() {
    return bound.groups();
  }

  LazyModel.Repaired latest() {
    return latest;
  }

  @Override
  public int[] rowsToActivate(BitSet active) {
    best.beginRound();
    best.enter("round " + ++round);
    if (round == 1) {
      return model.firstRows();
    }
    int[] missed = latest.missed();
    return missed.length == 0 ? missed : model.nextRows(missed, active, isOneHardBlock(active));
  }

  /** Returns whether most active rows form one component that is far from solved. */
  private boolean isOneHardBlock(BitSet active) {
    for (CoverSearch search : solution.open()) {
      CoverSearch.State state = search.state();
      if (2L * search.matrix().rowCount() > active.cardinality()
          && state.cover().length - state.lowerBound() > state.lowerBound() / WIDE_GAP) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int[] rowsToSolve(BitSet active) {
    Optional<Region> region =
        round == 1
                || latest.missed().length > latest.positions().size() / Integer.getInteger("ms", 8)
            ? Optional.empty()
            : Region.around(model, active, latest.positions(), bound, stalls, workers);
    kept = region.map(Region::kept).orElse(null);
    Trace.log(
        "round %d active %d freed %d open %d stalls %d effort %d",
        round,
        active.cardinality(),
        kept == null ? -1 : latest.positions().size() - kept.size(),
        region.map(r -> r.openRows().length).orElse(-1),
        stalls,
        effort);
    return region.map(Region::openRows).orElseGet(() -> IntSets.of(active));
  }

  @Override
  public PositionSet solve(Kernel kernel, BitSet active) {
    Trace.log(
        "  kernel comps %d big %s",
        kernel.components().size(),
        kernel.components().stream()
            .map(Submatrix::matrix)
            .max(Comparator.comparingInt(Matrix::entryCount))
            .map(m -> m.rowCount() + "x" + m.columnCount() + ":" + m.entryCount())
            .orElse(""));
    solution = kernels.start(kernel, latest.attractor(), kept == null);
    Trace.log(
        "  folded big %s",
        solution.searches().stream()
            .map(CoverSearch::matrix)
            .max(Comparator.comparingInt(Matrix::entryCount))
            .map(m -> m.rowCount() + "x" + m.columnCount() + ":" + m.entryCount())
            .orElse(""));
    if (kept == null) {
      best.follow(solution);
    }
    kernels.improve(solution, effort);
    PositionSet fresh = (kept == null ? model.included() : kept).with(solution.cover());
    if (stop.isDue()) {
      return fresh;
    }
    Groups found = solution.groups();
    Trace.log(
        "  solved open %d gap %d",
        solution.open().size(), solution.cover().length - solution.lowerBound());
    bound =
        kept == null && solution.open().isEmpty()
            ? GroupExchange.ofAll(found)
            : GroupExchange.of(model.covers(), bound.groups(), found, workers);
    best.offer(bound.groups());
    Trace.log("  exchanged");
    PositionSet old = latest.attractor();
    if (round == 1) {
      return fresh;
    }
    int[] contested = model.missedAmong(active, old.combine(fresh, (a, b) -> a & b));
    return Recombination.of(model.covers(), contested, old, fresh);
  }

  @Override
  public void findMissedRows(PositionSet positions, BitSet active) {
    Trace.log("  recombined");
    boolean hadNewRows = round == 1 || latest.missed().length > 0;
    if (!best.isSettled() || round == 1) {
      latest = model.repair(positions, active);
      best.offer(latest.attractor());
    }
    int before = gap;
    gap = positions.size() - model.included().size() - bound.groups().bound();
    if (kept == null || gap == 0) {
      stalls = 0;
    } else if (2 * gap > before && (before > 0 || !hadNewRows)) {
      stalls++;
    }
    // More effort pays once the components' gap, not the missed rows, keeps the bounds apart.
    if (kept == null && latest.missed().length < gap && (!hadNewRows || isOneHardBlock(active))) {
      effort++;
    }
    Trace.log(
        "  == lb %d x %d (gap %d) ub %d missed %d groups>1 %d",
        best.lowerBound(),
        positions.size(),
        gap,
        best.upperBound(),
        latest.missed().length,
        bound.groups().larger().size());
    best.endRound(active.cardinality(), solution, stop.elapsed());
  }

  @Override
  public boolean isReached() {
    boolean hasDoneAll = kept == null && latest.missed().length == 0 && kernels.isExhaustive();
    return best.isSettled() || hasDoneAll || effort > mostEffort;
  }
}
