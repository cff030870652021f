package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.exact.repair.Recombination;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.Backbone;
import org.stringattractors.internal.reduction.IntervalModel;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * The goal of a proved minimum. It keeps positions and groups from round to round, and solves again
 * only the region where the two disagree.
 *
 * <p>Invariants, after every round:
 *
 * <ul>
 *   <li>The groups have only active rows, and share no position. Their bound never falls.
 *   <li>The positions hold the included ones. They meet every active row until moves trade some for
 *       inactive ones.
 *   <li>The attractor meets every row, and the missed rows are all that the positions do not.
 * </ul>
 */
final class MinimumSearch implements RowGeneration.Goal {

  /** A component is a hard block if its gap is above one part in so many. */
  private static final int WIDE_GAP = 100;

  /** With a missed row for more than one position in so many, their region is the whole text. */
  private static final int FEW_MISSED = 12;

  /** An attractor that closes one part in so many of the gap will soon be bettered in turn. */
  private static final int PROGRESS_SHARE = 8;

  private final LazyModel model;
  private final KernelSolver kernels;
  private final BestKnown best;
  private final Workers workers;
  private final Stop stop;

  private final boolean hasStart;
  private final Pace pace = new Pace();
  private final SlackRows slackRows = new SlackRows();

  private GroupExchange bound = GroupExchange.NONE;
  private LazyModel.Repaired latest;
  private KernelSolution solution = KernelSolution.NONE;

  /** The positions that this round leaves as they are; absent if it solves all active rows. */
  private @Nullable PositionSet kept;

  /** The rows that this round takes care to meet. */
  private BitSet considered = new BitSet();

  /** Those of them that the kept positions leave open. */
  private int[] regionRows = {};

  private Backbone regionBackbone = Backbone.NONE;

  private boolean goesOn;
  private boolean leavesIfDense;
  private boolean isDense;

  /** Whether this round's cover is as small as the bound already was, so that none was sought. */
  private boolean meetsOldBound;

  private int round;
  private @Nullable IntervalModel solving;
  private long work;
  private long workOfAll;
  private int mostEffort = Integer.MAX_VALUE;

  MinimumSearch(LazyModel model, KernelSolver kernels, BestKnown best, Workers workers, Stop stop) {
    this.model = model;
    this.kernels = kernels;
    this.best = best;
    this.workers = workers;
    this.stop = stop;
    hasStart = best.ownAttractor().isPresent();
    PositionSet start = best.ownAttractor().orElse(model.included());
    latest = new LazyModel.Repaired(start, new int[0], start, 0);
  }

  /** Makes it give up instead of going past an effort. */
  MinimumSearch limitedTo(int newMostEffort) {
    mostEffort = newMostEffort;
    return this;
  }

  /** Makes it begin with these groups, and solve only where they and the start disagree. */
  MinimumSearch goingOnFrom(Groups groups) {
    goesOn = hasStart;
    bound = GroupExchange.ofAll(groups);
    return this;
  }

  /** Makes it give up as soon as the model turns out dense. */
  MinimumSearch leavingIfDense() {
    leavesIfDense = true;
    return this;
  }

  boolean isDense() {
    return isDense;
  }

  boolean isOnRegion() {
    return kept != null;
  }

  void run() {
    if (!(goesOn && best.isSettled())) {
      RowGeneration.run(this, stop);
    }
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
      bound.groups().forEachRow(active::set);
      int[] first = model.firstRows();
      model.backbone().addTo(active);
      return first;
    }
    int[] missed = latest.missed();
    return missed.length == 0 ? missed : model.nextRows(missed, active, standing(active));
  }

  private LazyModel.Standing standing(BitSet active) {
    return new LazyModel.Standing(bound.groups(), workOfAll, isOneHardBlock(active));
  }

  /** Returns whether most active rows form one component that is far from solved. */
  private boolean isOneHardBlock(BitSet active) {
    for (CoverSearch search : solution.open()) {
      CoverSearch.State state = search.state();
      if (!meetsOldBound
          && 2L * search.matrix().rowCount() > active.cardinality()
          && state.cover().length - state.lowerBound() > state.lowerBound() / WIDE_GAP) {
        return true;
      }
    }
    return false;
  }

  @Override
  public IntervalModel rowsToSolve(BitSet active) {
    if (round == 1 && goesOn) {
      pace.withoutRoundOnAll(active.cardinality());
    }
    boolean isAll =
        (round == 1 && !goesOn)
            || pace.prefersAll()
            || latest.missed().length > latest.positions().size() / FEW_MISSED;
    kept =
        isAll
            ? null
            : Region.positionsKept(model, active, latest.positions(), bound, pace, workers)
                .orElse(null);
    pace.noteFreed(kept == null ? 0 : latest.positions().size() - kept.size());
    solving = kept == null ? allActiveRows(active) : rowsMissedBy(kept, active);
    return solving;
  }

  /**
   * In a region few inactive rows are open, and meeting the tight ones now spares rounds. In one
   * that is widened after a stall, they would make the components far harder than in the whole.
   */
  private IntervalModel rowsMissedBy(PositionSet positions, BitSet active) {
    considered = pace.stalls() == 0 ? model.withCheapRows(active) : (BitSet) active.clone();
    int[] open = model.othersMissedAmong(considered, positions);
    int[] inactive = Arrays.stream(open).filter(row -> !active.get(row)).toArray();
    considered.andNot(SlackRows.among(inactive, model.covers(), latest.positions(), workers));
    regionRows = Arrays.stream(open).filter(considered::get).toArray();
    regionBackbone = model.backbone().missedBy(positions, latest.positions().without(positions));
    return new IntervalModel(model.covers(), regionBackbone, regionRows, workers);
  }

  private IntervalModel allActiveRows(BitSet active) {
    Backbone backbone = model.backbone();
    // With no new row, or in a hard block, the searches of the last round must go on.
    if (latest.missed().length > 0 && !isOneHardBlock(active)) {
      active.andNot(
          slackRows.takeFrom(
              backbone.others(active),
              model.covers(),
              latest.positions(),
              bound.groups(),
              workers));
    }
    // The last kernel has done its work, and its many folds slow each garbage collection.
    solution = KernelSolution.NONE;
    best.stopFollowing();
    considered = active;
    return new IntervalModel(
        model.covers(), backbone, IntSets.of(backbone.others(active)), workers);
  }

  @Override
  public PositionSet solve(Kernel kernel, BitSet active) {
    work = Objects.requireNonNull(solving).work();
    workOfAll = kept == null ? work : workOfAll;
    solving = null;

    solution = kernels.start(kernel, latest.attractor(), kept == null);
    if (kept == null) {
      best.follow(solution);
    }
    isDense = leavesIfDense && Density.showsIn(solution);

    meetsOldBound = kept == null && kernels.reaches(solution, bound.groups().bound());
    if (!isDense && !meetsOldBound) {
      kernels.improve(solution, pace.effort());
      if (kept == null && Pace.isCheapToFinish(work, solution)) {
        kernels.improve(solution, pace.effort() + 1);
      }
    }
    PositionSet fresh = (kept == null ? model.included() : kept).with(solution.cover());
    if (stop.isDue()) {
      return fresh;
    }

    raiseBound(fresh, active);
    PositionSet old = latest.attractor();
    if (round == 1 && !hasStart) {
      return fresh;
    }
    int[] contested = model.othersMissedAmong(considered, old.combine(fresh, (a, b) -> a & b));
    return Recombination.of(model.covers(), model.backbone(), contested, old, fresh, workers);
  }

  private void raiseBound(PositionSet fresh, BitSet active) {
    Groups found = solution.groups().sorted();
    found.forEachRow(active::set);
    if (kept == null && solution.open().isEmpty()) {
      bound = GroupExchange.ofAll(found);
    } else if (kept == null || pace.needsBound(work, solution, fresh.size(), gapOf(fresh))) {
      bound = GroupExchange.of(model.covers(), bound.groups(), found, workers);
      if (kept != null && gapOf(fresh) > 0) {
        BitSet own = new BitSet();
        Arrays.stream(regionRows).filter(active::get).forEach(own::set);
        regionBackbone.addTo(own);
        bound = bound.betteredBy(IntSets.of(own), model.covers(), this::groupsOf, workers);
      }
    }
    best.offer(bound.groups());
  }

  private Groups groupsOf(IntervalModel rows) {
    KernelSolution joint = kernels.start(rows.kernel(stop), latest.attractor(), false);
    kernels.improve(joint, pace.effort());
    return joint.groups();
  }

  @Override
  public void findMissedRows(PositionSet positions, BitSet active) {
    boolean hadNewRows = round == 1 || latest.missed().length > 0;
    if (!best.isSettled() || round == 1) {
      latest = model.repair(positions, active, standing(active));
      best.offer(withBestParts(latest));
      best.noteRepair(latest.attractor().size() - positions.size());
    }
    int gap = gapOf(positions);

    if (kept == null) {
      boolean needsEffort = latest.missed().length < gap && (!hadNewRows || isOneHardBlock(active));
      pace.afterAll(work + positions.size(), solution, gap, needsEffort);
      pace.noteConflicts(latest.conflicts(), positions.size());
    } else {
      pace.afterRegion(work, positions.size(), solution, gap, hadNewRows);
    }
    isDense |= leavesIfDense && round == 1 && Density.showsAtOnce(model.covers(), latest, workers);
    best.endRound(active.cardinality(), solution, stop.elapsed());
  }

  /**
   * A repaired attractor that is about as large as the best is better in some parts and worse in
   * others.
   */
  private PositionSet withBestParts(LazyModel.Repaired repaired) {
    PositionSet fresh = repaired.attractor();
    return best.ownAttractor()
        .filter(
            old ->
                repaired.missed().length > 0
                    && gapOf(fresh) >= gapOf(old) - gapOf(old) / PROGRESS_SHARE)
        .map(old -> model.combined(old, fresh))
        .orElse(fresh);
  }

  private int gapOf(PositionSet positions) {
    return positions.size() - model.included().size() - bound.groups().bound();
  }

  @Override
  public boolean isReached() {
    boolean hasDoneAll = kept == null && latest.missed().length == 0 && kernels.isExhaustive();
    return isDense || best.isSettled() || hasDoneAll || pace.effort() > mostEffort;
  }
}
