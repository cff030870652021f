package org.stringattractors.internal.reduction.watch;

import java.util.Arrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * One occurrence of each row, in 4 bytes a row. Only those near a position that has gone are looked
 * at, so a small change costs no look at the index. Threads may work on different rows.
 *
 * <p>Invariant: an occurrence is marked as doubtful, or one of its first 64 positions is trusted.
 */
final class MetOccurrences {

  private final Rows rows;

  /** Complemented if doubtful. */
  private final int[] starts;

  private final long[] trusted;

  /** A bit for each word in which a start is within 64 of a trusted position that has gone. */
  private final long[] changed;

  private PositionSet positions = PositionSet.NONE;

  /** Begins with each row's first occurrence. */
  MetOccurrences(Rows rows, Workers workers) {
    this.rows = rows;
    starts = new int[rows.count()];
    trusted = Bits.forLength(rows.index().length());
    changed = Bits.forLength(trusted.length);
    trustAll();
    workers.forRanges(starts.length, this::takeFirst);
  }

  /** Makes the next search look at every occurrence. */
  void trustAll() {
    Arrays.fill(trusted, -1);
  }

  private void takeFirst(int from, int to) {
    TextIndex index = rows.index();
    for (int row = from; row < to; row++) {
      starts[row] = index.suffix(rows.first(row));
    }
  }

  /**
   * Returns those of a word of rows that have no occurrence with a whole window. Each other one
   * takes such an occurrence. All positions must be trusted.
   */
  long aimAt(Windows windows, int word) {
    long risky = 0;
    for (long bits = withoutWindow(windows, word); bits != 0; bits &= bits - 1) {
      if (!takesWindow(windows, word * Long.SIZE + Long.numberOfTrailingZeros(bits))) {
        risky |= bits & -bits;
      }
    }
    return risky;
  }

  private long withoutWindow(Windows windows, int word) {
    long bits = 0;
    for (int row = word * Long.SIZE, end = Math.min(starts.length, row + Long.SIZE);
        row < end;
        row++) {
      bits |= (1 - windows.holdsOne(startOf(row), rows.length(row))) << row;
    }
    return bits;
  }

  private boolean takesWindow(Windows windows, int row) {
    int length = rows.length(row);
    int first = rows.first(row);
    for (int rank = Math.min(rows.last(row), first + Tuning.FEW_OCCURRENCES);
        rank > first;
        rank--) {
      int start = rows.index().suffix(rank);
      if (windows.holdsOne(start, length) != 0) {
        starts[row] = start;
        return true;
      }
    }
    return false;
  }

  /**
   * Begins a search with other positions.
   *
   * @param isFull whether every row in doubt will be given a met occurrence or a mark
   */
  void turnTo(PositionSet newPositions, boolean isFull) {
    positions = newPositions;
    Arrays.fill(changed, 0);
    for (int word = 0; word < trusted.length - 1; word++) {
      long members = positions.bitsFrom(word * Long.SIZE);
      long gone = trusted[word] & ~members;
      changed[word >>> 6] |= (long) Bits.oneIfAny(gone) << word;
      trusted[word] = isFull ? members : trusted[word] | members;
    }
    for (int i = 0; i + 1 < changed.length; i++) {
      changed[i] |= Bits.window(changed, Long.SIZE * i + 1);
    }
  }

  /** Returns those of a word of rows that a quick look, with no branch, does not find met. */
  long inDoubt(int word, long some) {
    return notMet(word, nearChange(word, some));
  }

  private long nearChange(int word, long some) {
    long near = 0;
    for (long bits = some; bits != 0; bits &= bits - 1) {
      int start = starts[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
      int at = (start ^ start >> 31) >>> 6;
      near |= bits & -bits & (-(changed[at >>> 6] >>> at & 1) | start >> 31);
    }
    return near;
  }

  private long notMet(int word, long some) {
    long doubts = 0;
    for (long bits = some; bits != 0; bits &= bits - 1) {
      int row = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      int start = starts[row];
      int distance = positions.nearDistanceFrom(start ^ start >> 31);
      int isMet = distance - rows.length(row) & distance - Long.SIZE & ~start;
      doubts |= bits & -bits & ~isMet >> 31;
    }
    return doubts;
  }

  int startOf(int row) {
    return starts[row] ^ starts[row] >> 31;
  }

  /** Takes an occurrence that the search's positions meet. */
  void set(int row, int start) {
    starts[row] = positions.nearDistanceFrom(start) < Long.SIZE ? start : ~start;
  }

  /** A missed row keeps its occurrence, which will mostly be met again. */
  void markMissed(int row) {
    starts[row] = ~startOf(row);
  }
}
