package org.stringattractors.internal.reduction.watch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Watches one occurrence of each listed row, in 4 bytes a row. While a position lies in it, no
 * other needs a look. Threads may work on different rows.
 */
public final class RowWatch {
  private final Rows rows;
  private final TextIndex index;
  private final Workers workers;
  private final int[] starts;

  /** Begins with each row's first occurrence. */
  public RowWatch(Rows rows, Workers workers) {
    this.rows = rows;
    this.index = rows.index();
    this.workers = workers;
    starts = new int[rows.count()];
    workers.forRanges(starts.length, this::takeFirst);
  }

  private void takeFirst(int from, int to) {
    for (int row = from; row < to; row++) {
      starts[row] = index.start(rows.first(row), rows.length(row));
    }
  }

  public int startOf(int row) {
    return starts[row];
  }

  public void turnTo(int row, int start) {
    starts[row] = start;
  }

  /**
   * Turns to occurrences that hold a whole window, and so will seldom be missed. Returns the rows
   * that have none.
   */
  public BitSet aimAt(Windows windows) {
    long[] risky = new long[rows.count() / 64 + 1];
    workers.forRanges(
        rows.count(),
        (from, to) -> {
          for (int word = from >>> 6; word * 64 < to; word++) {
            risky[word] = aimAt(windows, word);
          }
        });
    return BitSet.valueOf(risky);
  }

  private long aimAt(Windows windows, int word) {
    long risky = 0;
    for (long bits = withoutWindow(windows, word); bits != 0; bits &= bits - 1) {
      if (!takesWindow(windows, word * Long.SIZE + Zeros.trailing(bits))) {
        risky |= bits & -bits;
      }
    }
    return risky;
  }

  private long withoutWindow(Windows windows, int word) {
    long bits = 0;
    int end = Math.min(starts.length, (word + 1) * Long.SIZE);
    for (int row = word * Long.SIZE; row < end; row++) {
      bits |= (1 - windows.holdsOne(starts[row], rows.length(row))) << row;
    }
    return bits;
  }

  private boolean takesWindow(Windows windows, int row) {
    int length = rows.length(row);
    int first = rows.first(row);
    for (int rank = Math.min(rows.last(row), first + Tuning.FEW_OCCURRENCES);
        rank > first;
        rank--) {
      if (windows.holdsOne(index.start(rank, length), length) != 0) {
        starts[row] = index.start(rank, length);
        return true;
      }
    }
    return false;
  }

  /** Returns the missed rows, ascending. Each other row turns to an occurrence that is met. */
  public int[] missedBy(PositionSet positions) {
    return MissedRows.inParts(
        rows,
        workers,
        (from, to) -> {
          Cancellation.check();
          long ranks = from == to ? 0 : rows.last(to - 1) - rows.first(from) + 1L;
          long probes = Tuning.PROBES_PER_SUFFIX * ranks;
          IntArrayList missed = new IntArrayList();
          for (int row = from; row < to && probes >= 0; row += Long.SIZE) {
            long doubts = inDoubt(positions, row, Math.min(to, row + Long.SIZE));
            probes -= searchAll(row, doubts, positions, missed);
          }
          // Periodic text has quadratically many occurrences.
          return probes >= 0
              ? missed.toIntArray()
              : MissedRows.among(rows, positions, this, from, to);
        });
  }

  /**
   * Returns a bit for each of up to 64 rows that a quick look, with no branch, does not find met.
   */
  private long inDoubt(PositionSet positions, int from, int to) {
    long doubts = 0;
    for (int row = from; row < to; row++) {
      int distance = positions.nearDistanceFrom(starts[row]);
      doubts |= (long) (~(distance - rows.length(row) & distance - Long.SIZE) >>> 31) << row - from;
    }
    return doubts;
  }

  private long searchAll(int firstRow, long some, PositionSet positions, IntArrayList missed) {
    long probes = 0;
    for (long bits = some; bits != 0; bits &= bits - 1) {
      probes += search(firstRow + Zeros.trailing(bits), positions, missed);
    }
    return probes;
  }

  /** Turns some rows to occurrences that positions meet. They must meet all of them. */
  public void turnToMet(int[] some, PositionSet positions) {
    long occurrences = Arrays.stream(some).mapToLong(rows::occurrences).sum();
    if (occurrences > (long) Tuning.PROBES_PER_SUFFIX * index.length()) {
      missedBy(positions);
    } else {
      Arrays.stream(some).forEach(row -> search(row, positions, new IntArrayList(0)));
    }
  }

  /** Returns how many occurrences it looked at. */
  private int search(int row, PositionSet positions, IntArrayList missed) {
    int length = rows.length(row);
    if (positions.distanceFrom(starts[row]) < length) {
      return 0;
    }
    int first = rows.first(row);
    int end = rows.last(row) + 1;
    int rank = first - 1;
    do {
      rank = index.firstMeeting(positions, rank + 1, end, length);
    } while (rank < end && positions.distanceFrom(index.start(rank, length)) >= length);
    if (rank == end) {
      missed.add(row);
      return end - 1 - first;
    }
    starts[row] = index.start(rank, length);
    return rank - first;
  }
}
