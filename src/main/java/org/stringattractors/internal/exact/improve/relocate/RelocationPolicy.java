package org.stringattractors.internal.exact.improve.relocate;

import java.util.BitSet;
import org.stringattractors.internal.exact.improve.Moved;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Meets long missed rows at no cost in size. In repetitive text most positions can stand in any of
 * many copies, and choosing the copies well spares activating all but a few long rows. It runs a
 * {@link Relocation} for as long, and as often, as that pays.
 */
public final class RelocationPolicy {

  private final TextCovers covers;
  private final RowWatch watch;

  /** Each search in a row that has not paid makes the pause before the next twice as long. */
  private int failures;

  private int callsToSkip;

  public RelocationPolicy(TextCovers covers, RowWatch watch) {
    this.covers = covers;
    this.watch = watch;
  }

  /**
   * Takes the positions of the watch's last full search, and the rows that it found missed.
   *
   * @param fixed where no position may move from: at least the covers of all unwatched rows
   * @param mustStayMet rows that no move may lose. Any other may be traded for more.
   * @param roundWork what the latest kernel of all active rows took to make
   */
  public Moved improve(
      PositionSet positions, int[] missed, PositionSet fixed, BitSet mustStayMet, long roundWork) {
    if (callsToSkip > 0) {
      callsToSkip--;
      return Moved.not(positions, missed);
    }
    long length = Math.max(Tuning.RELOCATION_LEAST_LENGTH, covers.positionCount());
    long span =
        Math.min(
            Tuning.RELOCATION_WORK_PER_SYMBOL * length
                + Tuning.RELOCATION_WORK_PER_STEP * roundWork,
            Tuning.RELOCATION_WORK_PER_ROW * missed.length);
    Budget budget = new Budget(Tuning.RELOCATION_SPANS * span);
    Patience patience = new Patience(budget, span);
    Markers markers = new Markers(positions.without(fixed), watch, covers.rows().count());
    Relocation search = new Relocation(covers, positions, markers, mustStayMet, patience);
    search.start(missed);
    PositionSet moved = search.finish();
    int[] stillMissed = watch.missedBy(moved);
    boolean pays = 5L * stillMissed.length < 4L * missed.length;
    failures = pays ? 0 : Math.min(failures + 1, Tuning.RELOCATION_FAILURES);
    callsToSkip = (1 << failures) - 1;
    return new Moved(
        moved, stillMissed, search.rowsThatCalled(Tuning.CALLS_IF_CONTESTED), budget.spent());
  }
}
