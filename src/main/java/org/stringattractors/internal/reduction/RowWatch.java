package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;

/**
 * Finds the rows that a changing set of positions misses. Each row remembers a position that meets
 * it, and is searched again only when that position has gone.
 */
public final class RowWatch {
  private static final int PROBES_PER_SYMBOL = 2;

  private final Rows rows;
  private final TextIndex index;
  private final Workers workers;
  private final int[] witnessPlusOne;

  /** Whether the last search left some witnesses out of date. */
  private volatile boolean hasGivenUp;

  public RowWatch(Rows rows, Workers workers) {
    this.rows = rows;
    this.index = rows.index();
    this.workers = workers;
    witnessPlusOne = new int[rows.count()];
  }

  /** Returns the missed rows, ascending. */
  public int[] missedBy(PositionSet positions) {
    hasGivenUp = false;
    return MissedRows.inParts(rows, workers, (from, to) -> scan(positions, from, to));
  }

  /**
   * Returns positions that between them meet the rows above a length that the last search found
   * met.
   */
  public BitSet witnessesOfRowsLongerThan(int length) {
    BitSet witnesses = new BitSet();
    if (hasGivenUp) {
      witnesses.set(0, index.length());
      return witnesses;
    }
    for (int row = 0; row < witnessPlusOne.length; row++) {
      if (rows.length(row) > length && witnessPlusOne[row] > 0) {
        witnesses.set(witnessPlusOne[row] - 1);
      }
    }
    return witnesses;
  }

  private int[] scan(PositionSet positions, int from, int to) {
    IntArrayList missed = new IntArrayList();
    long probesLeft = (long) PROBES_PER_SYMBOL * index.length();
    for (int row = from; row < to; row++) {
      if (witnessPlusOne[row] == 0 || !positions.contains(witnessPlusOne[row] - 1)) {
        probesLeft -= findWitness(row, positions);
        if (probesLeft < 0) {
          // Periodic text has quadratically many occurrences.
          hasGivenUp = true;
          return MissedRows.among(rows, positions, from, to);
        }
        if (witnessPlusOne[row] == 0) {
          missed.add(row);
        }
      }
    }
    return missed.toIntArray();
  }

  /** Returns how many occurrences it looked at. */
  private int findWitness(int row, PositionSet positions) {
    int first = rows.first(row);
    int last = rows.last(row);
    int length = rows.length(row);
    for (int rank = first; rank <= last; rank++) {
      int start = index.suffix(rank);
      int distance = positions.distanceFrom(start);
      if (distance < length) {
        witnessPlusOne[row] = index.wrap(start + distance) + 1;
        return rank - first;
      }
    }
    witnessPlusOne[row] = 0;
    return last - first;
  }
}
