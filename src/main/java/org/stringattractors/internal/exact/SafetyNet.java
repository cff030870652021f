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
import org.stringattractors.problem.ModelKind;

/**
 * Keeps a stopped run from being worse than the approximations. It runs them once, when the search
 * has taken long and is still far from a proof, so an input that is proved quickly never pays. The
 * thread that asks does the work, and the search's other threads wait when they ask.
 *
 * <p>Times are in multiples of what the index took.
 */
final class SafetyNet {
  /** With all but a narrow gap, it is also due when this share of the time limit is gone. */
  private static final double SHARE_OF_LIMIT = 0.6;

  /** No kind of text has it due before this. */
  private static final int FIRST_LOOK = 2;

  private static final int SHORT_ROW = 32;

  /** Long rows occur often if they do so this many times for each symbol. */
  private static final int MANY_OCCURRENCES = 6;

  /**
   * The approximations visit every occurrence. The longer that takes, the more rounds it is worth,
   * and the further from the minimum they end.
   */
  private enum Cost {
    LOW(0, 7, 2, 0.05),
    REPETITIVE_TEXT(16, 12, 2, 1),
    FREQUENT_LONG_ROWS(28, 22, 5, 5);

    /** A time limit below this is under three times what the approximations take. */
    final int shortestLimit;

    /** When it is due, if the gap is wide. */
    final int delay;

    final double wideGapPercent;
    final double narrowGapPercent;

    Cost(int shortestLimit, int delay, double wideGapPercent, double narrowGapPercent) {
      this.shortestLimit = shortestLimit;
      this.delay = delay;
      this.wideGapPercent = wideGapPercent;
      this.narrowGapPercent = narrowGapPercent;
    }
  }

  private final Rows rows;
  private final ModelKind kind;
  private final BestKnown best;
  private final Workers workers;
  private final Stop deadline;
  private final long indexNanos;
  private final long limitNanos;

  /** When to look at the gap next. */
  private volatile long dueNanos;

  /** Takes the rows as soon as they are made, of a problem with no excluded position. */
  SafetyNet(Rows rows, ModelKind kind, BestKnown best, Workers workers, Stop deadline) {
    this.rows = rows;
    this.kind = kind;
    this.best = best;
    this.workers = workers;
    this.deadline = deadline;
    indexNanos = deadline.elapsed().toNanos();
    limitNanos =
        deadline.remaining().map(left -> indexNanos + left.toNanos()).orElse(Long.MAX_VALUE);
    dueNanos = FIRST_LOOK * indexNanos;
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
    Cost cost = cost();
    long early = cost.delay * indexNanos;
    long late = (long) (SHARE_OF_LIMIT * limitNanos);
    boolean isLate = now >= late;
    if (limitNanos < cost.shortestLimit * indexNanos) {
      dueNanos = Long.MAX_VALUE;
    } else if (now < Math.min(early, late)) {
      dueNanos = Math.min(early, late);
    } else if (best.isWithin(isLate ? cost.narrowGapPercent : cost.wideGapPercent)) {
      dueNanos = isLate ? Long.MAX_VALUE : late;
    } else {
      cast();
    }
  }

  private Cost cost() {
    int length = rows.index().length();
    if (!rows.showRepetitiveText() || rows.index().problem().k().orElse(length) <= SHORT_ROW) {
      return Cost.LOW;
    }
    long occurrences = 0;
    for (int row = 0; row < rows.count(); row++) {
      // The approximations drop a row whose occurrences overlap, as they must if they outgrow the
      // text.
      boolean mayBeApart = (long) rows.length(row) * rows.occurrences(row) <= length;
      occurrences += mayBeApart && rows.length(row) > SHORT_ROW ? rows.occurrences(row) : 0;
    }
    return occurrences > (long) MANY_OCCURRENCES * length
        ? Cost.FREQUENT_LONG_ROWS
        : Cost.REPETITIVE_TEXT;
  }

  private void cast() {
    try {
      Cancellation.runUnder(deadline::isDue, this::approximate);
    } catch (CancellationException | OutOfMemoryError e) {
      // What it has offered stays, and the search may well fit where this does not.
      return;
    } finally {
      dueNanos = Long.MAX_VALUE;
    }
  }

  private void approximate() {
    EssentialRows essential = new EssentialRows(rows.allListed(kind, workers), workers);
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
