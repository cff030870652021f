package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.exact.repair.LongRowMoves;
import org.stringattractors.internal.exact.repair.Moved;
import org.stringattractors.internal.exact.repair.Pulls;
import org.stringattractors.internal.exact.repair.Recombination;
import org.stringattractors.internal.exact.repair.Repair;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.Backbone;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.RowCovers;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;

/** The rows of a text, as a lazy model. */
final class LazyText implements LazyModel {
  /** Periodic text has more occurrences for each symbol, which are too many to list. */
  private static final int MOST_OCCURRENCES = 100;

  /** With so many symbols for each row, positions have copies enough to end a search by moves. */
  private static final int SYMBOLS_PER_ROW = 50;

  /** That is tried once there are this many positions for each missed row. */
  private static final int POSITIONS_PER_MISSED = 100;

  /** Where the backbone covers most of the text, about one missed row in so many resists pulls. */
  private static final int MISSED_PER_CONFLICT = 25;

  private final TextCovers covers;
  private final Rows rows;
  private final Workers workers;
  private final PositionSet included;
  private final RowWatch watch;
  private final RowChoice choice;
  private final LongRowMoves moves;
  private final Backbone backbone;

  private final Stop stop;
  private boolean pullsPay;
  private int[] contested = {};
  private @Nullable BitSet cheapRows;

  LazyText(TextCovers covers, Workers workers, Stop stop) {
    this.covers = covers;
    this.rows = covers.rows();
    backbone = rows.backbone();
    this.workers = workers;
    this.stop = stop;
    pullsPay = backbone.coversMost();
    included = covers.included();
    watch = new RowWatch(rows, workers);
    choice = new RowChoice(covers, workers);
    moves = new LongRowMoves(covers, watch, stop);
  }

  @Override
  public RowCovers covers() {
    return covers;
  }

  @Override
  public PositionSet included() {
    return included;
  }

  @Override
  public int[] firstRows() {
    return IntSets.of(choice.first(included, watch, workers));
  }

  @Override
  public Backbone backbone() {
    return backbone;
  }

  /**
   * In one hard block, holding rows back shrinks nothing, and each new round would throw the search
   * away. So all that are as long as the missed ones come in. Shorter ones are mostly met anyway.
   */
  @Override
  public int[] nextRows(int[] missed, BitSet active, Standing standing) {
    int[] wanted = IntSets.sortedDistinct(IntSets.concat(missed, contested));
    int[] chosen =
        choice.next(Arrays.stream(wanted).filter(row -> !active.get(row)).toArray(), standing);
    if (!standing.isOneHardBlock()) {
      return chosen;
    }
    int longest = Arrays.stream(missed).map(rows::length).max().orElseThrow();
    int[] alike =
        Arrays.stream(missedByIncluded())
            .filter(row -> rows.length(row) >= longest && !active.get(row))
            .toArray();
    return IntSets.sortedDistinct(IntSets.concat(chosen, choice.next(alike, standing)));
  }

  private int[] missedByIncluded() {
    return MissedRows.of(rows, included.toArray(), workers);
  }

  @Override
  public BitSet withCheapRows(BitSet active) {
    if (cheapRows == null) {
      cheapRows = choice.cheapRows(workers);
    }
    BitSet all = (BitSet) cheapRows.clone();
    all.or(active);
    return all;
  }

  @Override
  public int[] othersMissedAmong(BitSet some, PositionSet positions) {
    return watch.missedAmong(backbone.others(some), positions);
  }

  @Override
  public Repaired repair(PositionSet positions, BitSet active, Standing standing) {
    int[] missed = watch.missedBy(positions);
    Optional<Moved> pulled = Optional.empty();
    if (pullsPay && missed.length > 0) {
      pulled = Pulls.improve(covers, watch, positions, missed, active, stop);
      pullsPay = pulled.isPresent();
    }
    Moved moved = pulled.orElseGet(() -> movedIfWorthwhile(positions, missed, standing));
    // With no new row, the next round would give the same positions again.
    contested = Arrays.stream(moved.missed()).allMatch(active::get) ? missed : moved.contested();
    return new Repaired(
        moved.positions(),
        moved.missed(),
        moved.positions().with(Repair.of(covers, moved.missed())),
        backbone.coversMost() ? moved.missed().length / (pullsPay ? 1 : MISSED_PER_CONFLICT) : 0);
  }

  private Moved movedIfWorthwhile(PositionSet positions, int[] missed, Standing standing) {
    return choice.areMostlyLoose(missed, standing.groups())
            || isNearEnd(positions, missed, standing)
        ? moves.improve(positions, missed, fixed(), new BitSet(), standing.work())
        : Moved.not(positions, missed);
  }

  @Override
  public PositionSet combined(PositionSet old, PositionSet fresh) {
    if (rows.totalOccurrences() > (long) MOST_OCCURRENCES * covers.positionCount()) {
      return LazyModel.super.combined(old, fresh);
    }
    BitSet all = new BitSet();
    all.set(0, rows.count());
    int[] contested = watch.missedAmong(all, old.combine(fresh, (a, b) -> a & b));
    return Recombination.of(covers, backbone, contested, old, fresh, workers);
  }

  /** Returns whether meeting a few rows would end a search in very repetitive text. */
  private boolean isNearEnd(PositionSet positions, int[] missed, Standing standing) {
    return rows.countWithBackbone() < covers.positionCount() / SYMBOLS_PER_ROW
        && positions.size() - included.size() == standing.groups().bound()
        && missed.length > 0
        && missed.length <= positions.size() / POSITIONS_PER_MISSED;
  }

  /** No search would find a row of the backbone missed, so no position moves out of one. */
  private PositionSet fixed() {
    return backbone.count() == 0 ? included : included.combine(backbone.cover(), (a, b) -> a | b);
  }

  @Override
  public Submatrix whole(ModelKind kind) {
    return covers.wholeModel(missedByIncluded(), kind);
  }
}
