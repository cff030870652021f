package org.stringattractors.internal.reduction.watch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/** Finds the rows that a set of positions misses, in O(n): a row reuses its extensions' results. */
public final class MissedRows {
  private final Rows rows;
  private final TextIndex index;
  private final PositionSet positions;

  /** If present, it gets an occurrence of each row that is met. */
  private final @Nullable RowWatch watch;

  private final IntArrayList missed = new IntArrayList();

  // Rows that no later row has taken in yet. Their least distance to a position is in the high
  // half, and the rank of that occurrence in the low half.
  private int[] pendingRows = new int[64];
  private long[] pendingNearest = new long[64];
  private int pending;

  private MissedRows(Rows rows, PositionSet positions, @Nullable RowWatch watch) {
    this.watch = watch;
    this.rows = rows;
    this.index = rows.index();
    this.positions = index.onStrands(positions);
  }

  /** Returns the missed rows, ascending. */
  public static int[] of(Rows rows, int[] positions, Workers workers) {
    if (positions.length == 0) {
      return IntSets.range(rows.count());
    }
    PositionSet set = rows.index().positionSet(positions);
    return inParts(rows, workers, (from, to) -> among(rows, set, null, from, to));
  }

  /** Returns the missed rows in a range of whole subtrees. */
  static int[] among(Rows rows, PositionSet positions, @Nullable RowWatch watch, int from, int to) {
    return new MissedRows(rows, positions, watch).scan(from, to);
  }

  /** Picks rows from a range of whole subtrees. */
  interface Picker {
    int[] pick(int from, int to);
  }

  static int[] inParts(Rows rows, Workers workers, Picker picker) {
    int[] bounds = rows.subtreeBounds();
    int[][] parts = new int[bounds.length - 1][];
    workers.forEach(parts.length, i -> parts[i] = picker.pick(bounds[i], bounds[i + 1]));
    return IntSets.concat(Arrays.asList(parts));
  }

  private int[] scan(int from, int to) {
    for (int row = from; row < to; row++) {
      Cancellation.checkAt(row);
      visit(row);
    }
    return missed.toIntArray();
  }

  private void visit(int row) {
    int first = rows.first(row);
    int unseen = rows.last(row);
    long nearest = (long) PositionSet.FAR << 32;
    while (pending > 0 && rows.first(pendingRows[pending - 1]) >= first) {
      int inner = pendingRows[--pending];
      nearest = Math.min(nearest, pendingNearest[pending]);
      nearest = nearestAmong(rows.last(inner) + 1, unseen, nearest);
      unseen = rows.first(inner) - 1;
    }
    nearest = nearestAmong(first, unseen, nearest);
    int distance = (int) (nearest >> 32);
    if (distance >= rows.length(row)) {
      missed.add(row);
    } else if (watch != null) {
      watch.turnTo(row, index.start((int) nearest, rows.length(row)));
    }
    if (pending == pendingRows.length) {
      pendingRows = Arrays.copyOf(pendingRows, 2 * pending);
      pendingNearest = Arrays.copyOf(pendingNearest, 2 * pending);
    }
    pendingRows[pending] = row;
    pendingNearest[pending++] = nearest;
  }

  private long nearestAmong(int firstRank, int lastRank, long known) {
    long nearest = known;
    for (int rank = firstRank; rank <= lastRank && nearest >> 32 > 0; rank++) {
      nearest = Math.min(nearest, (long) positions.distanceFrom(index.suffix(rank)) << 32 | rank);
    }
    return nearest;
  }
}
