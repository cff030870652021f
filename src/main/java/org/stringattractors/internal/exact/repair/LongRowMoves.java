package org.stringattractors.internal.exact.repair;

import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Stop;

/**
 * Meets long missed rows at no cost in size. In repetitive text most positions can stand in any of
 * many copies, and choosing the copies well spares activating all but a few long rows. It runs a
 * {@link MoveSearch} for as long, and as often, as that pays.
 */
public final class LongRowMoves {
  /**
   * A search may go with no success for about as long as a round takes: so much work for each
   * symbol, and for each step of the round's kernel.
   */
  private static final int WORK_PER_SYMBOL = 2;

  private static final int WORK_PER_STEP = 15;

  /** Few missed rows get no more than this much each. */
  private static final long WORK_PER_ROW = 1_000_000;

  /** In all it may work this many times as long. */
  private static final int MOST_SPANS = 12;

  /** A shorter text counts as this long. */
  private static final int LEAST_LENGTH = 200_000;

  /** A row that calls this often is contested. Fewer raises the bound sooner, in larger models. */
  private static final int CALLS_IF_CONTESTED = 3;

  private static final int MOST_FAILURES = 3;

  private final TextCovers covers;
  private final RowWatch watch;
  private final Stop stop;

  /** Each search in a row that has not paid makes the pause before the next twice as long. */
  private int failures;

  private int callsToSkip;

  public LongRowMoves(TextCovers covers, RowWatch watch, Stop stop) {
    this.stop = stop;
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
    long length = Math.max(LEAST_LENGTH, covers.positionCount());
    long span =
        Math.min(
            WORK_PER_SYMBOL * length + WORK_PER_STEP * roundWork, WORK_PER_ROW * missed.length);
    Patience patience = new Patience(new Budget(MOST_SPANS * span, stop), span);
    Tokens tokens = new Tokens(positions.without(fixed), watch, covers.rows().count());
    MoveSearch search = new MoveSearch(covers, positions, tokens, mustStayMet, patience);
    search.start(missed);
    PositionSet moved = search.finish();
    int[] stillMissed = watch.missedBy(moved);
    boolean pays = 5L * stillMissed.length < 4L * missed.length;
    failures = pays ? 0 : Math.min(failures + 1, MOST_FAILURES);
    callsToSkip = (1 << failures) - 1;
    return new Moved(moved, stillMissed, search.rowsThatCalled(CALLS_IF_CONTESTED));
  }
}
