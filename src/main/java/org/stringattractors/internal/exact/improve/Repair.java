package org.stringattractors.internal.exact.improve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Makes any set of positions an attractor, by adding some for the missed rows. Each is met in its
 * leftmost occurrence, since the rows that one change to a text brings all lie there together.
 */
public final class Repair {
  // Looking further for a position added earlier would seldom find one.

  private final TextCovers covers;
  private final Rows rows;
  private final TextIndex index;
  private final long[] isAdded;
  private final IntArrayList added = new IntArrayList();

  /** Rows yet to be met, each with the end of one occurrence in the high half. */
  private final LongArrayList waiting = new LongArrayList();

  private long occurrencesLeft;

  private Repair(TextCovers covers) {
    this.covers = covers;
    this.rows = covers.rows();
    this.index = rows.index();
    isAdded = Bits.forLength(index.positionCount());
    occurrencesLeft = (long) Tuning.PROBES_PER_SUFFIX * index.positionCount();
  }

  /**
   * Returns an attractor with the included positions, and those of some others that are allowed.
   */
  public static PositionSet completed(TextCovers covers, int[] others, Workers workers) {
    TextIndex index = covers.rows().index();
    PositionSet given =
        index.positionSet(others).without(covers.excluded()).with(index.problem().included());
    PositionSet positions = given.with(covers.rows().unique().completionOf(given));
    return positions.with(of(covers, MissedRows.of(covers.rows(), positions.toArray(), workers)));
  }

  /** Returns positions that meet these listed rows. */
  public static int[] of(TextCovers covers, int[] missed) {
    Repair repair = new Repair(covers);
    for (int row : missed) {
      repair.take(row);
    }
    repair.serveWaiting();
    return repair.added.toIntArray();
  }

  private void take(int row) {
    if (!added.isEmpty() && isServed(row)) {
      return;
    }
    occurrencesLeft -= rows.occurrences(row);
    int start =
        index.leftmost(
            rows.first(row),
            occurrencesLeft < 0 ? rows.first(row) : rows.last(row),
            rows.length(row));
    waiting.add(start + rows.length(row) - 1L << 32 | row);
    if (waiting.size() == Tuning.REPAIR_BATCH) {
      serveWaiting();
    }
  }

  /** The occurrence that ends first gets its last position, which serves the most others. */
  private void serveWaiting() {
    Arrays.sort(waiting.elements(), 0, waiting.size());
    for (int i = 0, latest = -1; i < waiting.size(); i++) {
      int row = (int) waiting.getLong(i);
      int end = (int) (waiting.getLong(i) >> 32);
      if (latest > end - rows.length(row) || isServed(row)) {
        continue;
      }
      if (covers.excluded().contains(index.wrap(end))) {
        serveAnywhere(row);
      } else {
        add(index.wrap(end));
        latest = end;
      }
    }
    waiting.clear();
  }

  private boolean isServed(int row) {
    long window = -1L >>> (64 - Math.min(Tuning.LONG_INTERVAL, rows.length(row)));
    for (int i = 0; i < Math.min(Tuning.FEW_OCCURRENCES, rows.occurrences(row)); i++) {
      if ((Bits.window(isAdded, index.start(rows.first(row) + i, rows.length(row))) & window)
          != 0) {
        return true;
      }
    }
    return false;
  }

  private void serveAnywhere(int row) {
    int n = index.positionCount();
    for (int rank = rows.first(row); rank <= rows.last(row); rank++) {
      int start = index.start(rank, rows.length(row));
      int position = covers.nextAllowed(start);
      if (position == n && index.problem().isCircular()) {
        position += covers.nextAllowed(0);
      }
      if (position - start < rows.length(row)) {
        add(position % n);
        return;
      }
    }
  }

  private void add(int position) {
    if (!Bits.get(isAdded, position)) {
      Bits.set(isAdded, position);
      added.add(position);
    }
  }
}
