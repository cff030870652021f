package org.stringattractors.internal.reduction.watch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds the listed rows that a changing set of positions misses. Each row remembers an occurrence
 * that was met, and is searched again only when that no longer is.
 */
public final class RowWatch {

  private final Rows rows;
  private final TextIndex index;
  private final Workers workers;
  private final MetOccurrences met;

  /** The positions of the last full search. */
  private PositionSet latest = PositionSet.NONE;

  public RowWatch(Rows rows, Workers workers) {
    this.rows = rows;
    this.index = rows.index();
    this.workers = workers;
    met = new MetOccurrences(rows, workers);
  }

  /**
   * Remembers occurrences that hold a whole window, and so will seldom be missed. Returns the rows
   * that have none.
   */
  public BitSet aimAt(Windows windows) {
    met.trustAll();
    long[] risky = new long[rows.count() / 64 + 1];
    workers.forRanges(
        rows.count(),
        (from, to) -> {
          for (int word = from >>> 6; word * 64 < to; word++) {
            risky[word] = met.aimAt(windows, word);
          }
        });
    return BitSet.valueOf(risky);
  }

  /** Returns the missed rows, ascending. */
  public int[] missedBy(PositionSet positions) {
    latest = positions;
    met.turnTo(positions, true);
    long[] all = new long[rows.count() / 64 + 1];
    Arrays.fill(all, -1);
    return MissedRows.inParts(
        rows,
        workers,
        (from, to) -> {
          long ranks = from == to ? 0 : rows.last(to - 1) - rows.first(from) + 1L;
          IntArrayList missed = new IntArrayList();
          // Periodic text has quadratically many occurrences.
          return scan(all, positions, from, to, Tuning.PROBES_PER_SUFFIX * ranks, missed)
              ? missed.toIntArray()
              : MissedRows.among(rows, positions, met, from, to);
        });
  }

  /** Returns those of some rows that are missed, ascending. It does not count as a full search. */
  public int[] missedAmong(BitSet some, PositionSet positions) {
    met.turnTo(positions, false);
    long[] words = Arrays.copyOf(some.toLongArray(), rows.count() / 64 + 1);
    return MissedRows.inParts(
        rows,
        workers,
        (from, to) -> {
          IntArrayList missed = new IntArrayList();
          scan(words, positions, from, to, Long.MAX_VALUE, missed);
          return missed.toIntArray();
        });
  }

  /** Returns a position that meets a row, or -1. The last search must have been a full one. */
  public int witnessOf(int row) {
    int start = met.startOf(row);
    int distance = latest.distanceFrom(start);
    return distance < rows.length(row) ? index.wrap(start + distance) : -1;
  }

  /** Adds the missed ones of some rows in a range. Returns false if that takes too many probes. */
  private boolean scan(
      long[] some, PositionSet positions, int from, int to, long probes, IntArrayList missed) {
    long probesLeft = probes;
    for (int word = from >>> 6; from < to && word <= to - 1 >>> 6 && probesLeft >= 0; word++) {
      long bits = some[word] & Bits.ofRun(word, from, to - 1);
      probesLeft -= searchAll(word, met.inDoubt(word, bits), positions, missed);
    }
    return probesLeft >= 0;
  }

  private long searchAll(int word, long some, PositionSet positions, IntArrayList missed) {
    long probes = 0;
    for (long bits = some; bits != 0; bits &= bits - 1) {
      probes += search(word * 64 + Long.numberOfTrailingZeros(bits), positions, missed);
    }
    return probes;
  }

  /** Returns how many occurrences it looked at. */
  private int search(int row, PositionSet positions, IntArrayList missed) {
    int length = rows.length(row);
    if (positions.distanceFrom(met.startOf(row)) < length) {
      met.set(row, met.startOf(row));
      return 0;
    }
    int first = rows.first(row);
    int end = rows.last(row) + 1;
    int rank = first - 1;
    do {
      rank = index.firstMeeting(positions, rank + 1, end, length);
    } while (rank < end && positions.distanceFrom(index.suffix(rank)) >= length);
    if (rank == end) {
      missed.add(row);
      met.markMissed(row);
      return end - 1 - first;
    }
    met.set(row, index.suffix(rank));
    return rank - first;
  }
}
