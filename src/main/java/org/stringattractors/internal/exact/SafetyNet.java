package org.stringattractors.internal.exact;

import java.util.concurrent.CancellationException;
import org.stringattractors.internal.heuristic.GreedyMarking;
import org.stringattractors.internal.heuristic.LowerBound;
import org.stringattractors.internal.heuristic.Pruning;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.EssentialRows;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Keeps a stopped run from being worse than the approximations. It runs them once, when the search
 * has taken long and is still far from a proof, so an input that is proved quickly never pays. The
 * thread that asks does the work, and the search's other threads wait when they ask.
 */
final class SafetyNet {
  /** With a wide gap, it is due after this many times what the index took. */
  private static final int INDEX_TIMES = 7;

  private static final double WIDE_GAP_PERCENT = 2;

  /** With all but a narrow gap, it is due when this share of the time limit is gone. */
  private static final double SHARE_OF_LIMIT = 0.6;

  private static final double NARROW_GAP_PERCENT = 0.05;

  /**
   * The approximations visit every occurrence. If long rows have more than this for each symbol,
   * they take longer than many rounds, and end over 5% from the minimum, so they are due later and
   * only for a wider gap.
   */
  private static final int MANY_OCCURRENCES = 6;

  private static final int SHORT_ROW = 32;
  private static final int COSTLY_INDEX_TIMES = 15;
  private static final double COSTLY_GAP_PERCENT = 5;

  private final Rows rows;
  private final BestKnown best;
  private final Workers workers;
  private final Stop deadline;
  private final long indexNanos;
  private final long lateNanos;

  /** When to look at the gap next. */
  private volatile long dueNanos;

  /** Takes the rows as soon as they are made, of a problem with no excluded position. */
  SafetyNet(Rows rows, BestKnown best, Workers workers, Stop deadline) {
    this.rows = rows;
    this.best = best;
    this.workers = workers;
    this.deadline = deadline;
    indexNanos = deadline.elapsed().toNanos();
    lateNanos =
        deadline
            .remaining()
            .map(left -> (long) (SHARE_OF_LIMIT * (indexNanos + left.toNanos())))
            .orElse(Long.MAX_VALUE);
    dueNanos = Math.min(INDEX_TIMES * indexNanos, lateNanos);
  }

  /** Cheap enough to call often, from any thread of the search. */
  void castIfDue() {

    if (deadline.elapsed().toNanos() >= dueNanos) {
      consider();
    }
  }

  private synchronized void consider() {
    long now = deadline.elapsed().toNanos();
    if (now < dueNanos) {
      return;
    }
    boolean isLate = now >= lateNanos;
    double gap = isLate ? NARROW_GAP_PERCENT : WIDE_GAP_PERCENT;
    if (isCostly()) {
      gap = COSTLY_GAP_PERCENT;
      if (now < COSTLY_INDEX_TIMES * indexNanos) {
        dueNanos = COSTLY_INDEX_TIMES * indexNanos;
        return;
      }
    }
    boolean isNeeded = !best.isWithin(gap);
    try {
      if (isNeeded) {
        Cancellation.runUnder(deadline::isDue, this::approximate);
      }
    } catch (CancellationException | OutOfMemoryError e) {
      // What it has offered stays, and the search may well fit where this does not.
      return;
    } finally {
      dueNanos = isNeeded || isLate ? Long.MAX_VALUE : lateNanos;
    }
  }

  private boolean isCostly() {
    long occurrences = 0;
    for (int row = 0; row < rows.count(); row++) {
      // The approximations drop a row whose occurrences overlap, as they must if they outgrow the
      // text.
      boolean mayBeApart = (long) rows.length(row) * rows.occurrences(row) <= rows.index().length();
      occurrences += mayBeApart && rows.length(row) > SHORT_ROW ? rows.occurrences(row) : 0;
    }
    return occurrences > (long) MANY_OCCURRENCES * rows.index().length();
  }

  private void approximate() {
    EssentialRows essential = new EssentialRows(rows, workers);
    TextIndex index = rows.index();
    workers.forEach(
        3,
        task -> {
          if (task == 2) {
            best.offerBoundAside(LowerBound.of(essential));
            return;
          }
          int[] large =
              task == 0 ? GreedyMarking.run(essential).positions() : IntSets.range(index.length());
          best.offerAside(
              index
                  .positionSet(Pruning.prune(essential, large, workers))
                  .with(index.problem().included()));
        });
  }
}
