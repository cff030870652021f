package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;

/**
 * Finds the listed rows that a changing set of positions misses. Each row remembers a position that
 * meets it, and is searched again only when that position has gone.
 */
public final class RowWatch {
  /** Past this many probes for each suffix, a pass that is linear in the suffixes takes over. */
  private static final int PROBES_PER_SUFFIX = 4;

  private final Rows rows;
  private final TextIndex index;
  private final Workers workers;
  private final int[] witnessPlusOne;

  public RowWatch(Rows rows, Workers workers) {
    this.rows = rows;
    this.index = rows.index();
    this.workers = workers;
    witnessPlusOne = new int[rows.count()];
  }

  /** Returns the missed rows, ascending. */
  public int[] missedBy(PositionSet positions) {
    long[] words = wordsOf(all());

    return MissedRows.inParts(rows, workers, (from, to) -> scan(words, positions, from, to));
  }

  /** Returns those of some rows that are missed, ascending. */
  public int[] missedAmong(BitSet some, PositionSet positions) {
    long[] words = wordsOf(some);
    return MissedRows.inParts(rows, workers, (from, to) -> scanSome(words, positions, from, to));
  }

  /** Returns the missed rows, of positions that are only a part of the next full search's. */
  public int[] missedAmongAll(PositionSet positions) {
    return missedAmong(all(), positions);
  }

  private BitSet all() {
    BitSet all = new BitSet();
    all.set(0, rows.count());
    return all;
  }

  /** Returns the position that met a row at the last search, or -1. */
  public int witnessOf(int row) {
    return witnessPlusOne[row] - 1;
  }

  private long[] wordsOf(BitSet some) {
    return Arrays.copyOf(some.toLongArray(), rows.count() / 64 + 1);
  }

  private int[] scanSome(long[] some, PositionSet positions, int from, int to) {
    IntArrayList missed = new IntArrayList();
    for (int row = nextInDoubt(some, positions, from, to);
        row < to;
        row = nextInDoubt(some, positions, row + 1, to)) {
      // The old witness will mostly be back in the next full search.
      int old = witnessPlusOne[row];
      findWitness(row, positions);
      if (witnessPlusOne[row] == 0) {
        witnessPlusOne[row] = old;
        missed.add(row);
      }
    }
    return missed.toIntArray();
  }

  private int[] scan(long[] some, PositionSet positions, int from, int to) {
    IntArrayList missed = new IntArrayList();
    long probesLeft =
        from == to ? 0 : PROBES_PER_SUFFIX * (rows.last(to - 1) - rows.first(from) + 1L);
    for (int row = nextInDoubt(some, positions, from, to);
        row < to;
        row = nextInDoubt(some, positions, row + 1, to)) {
      probesLeft -= findWitness(row, positions);
      if (probesLeft < 0) {
        // Periodic text has quadratically many occurrences.
        return MissedRows.among(rows, positions, witnessPlusOne, from, to);
      }
      if (witnessPlusOne[row] == 0) {
        missed.add(row);
      }
    }
    return missed.toIntArray();
  }

  /**
   * Returns the next of some rows whose witness is not among the positions; or one past a range.
   */
  private int nextInDoubt(long[] some, PositionSet positions, int from, int to) {
    long mask = -1L << from;
    for (int word = from >>> 6; word * 64L < to; word++, mask = -1) {
      for (long bits = some[word] & mask; bits != 0; bits &= bits - 1) {
        int row = word * 64 + Long.numberOfTrailingZeros(bits);
        if (row >= to || witnessPlusOne[row] == 0 || !positions.contains(witnessPlusOne[row] - 1)) {
          return row;
        }
      }
    }
    return to;
  }

  /** Returns how many occurrences it looked at. */
  private int findWitness(int row, PositionSet positions) {
    int first = rows.first(row);
    int last = rows.last(row);
    int length = rows.length(row);
    for (int rank = index.firstMeeting(positions, first, last + 1, length);
        rank <= last;
        rank = index.firstMeeting(positions, rank + 1, last + 1, length)) {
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
