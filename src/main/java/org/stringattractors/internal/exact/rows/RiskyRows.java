package org.stringattractors.internal.exact.rows;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.reduction.watch.Windows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds the rows that positions in the {@link Windows} of a text are likely to miss. In a genome
 * they are few, and give nearly the whole bound.
 */
final class RiskyRows {

  private final Rows rows;
  private final TextIndex index;
  private final Windows windows;
  private final IntPredicate isAdmitted;

  private RiskyRows(Rows rows, IntPredicate isAdmitted) {
    this.rows = rows;
    this.isAdmitted = isAdmitted;
    index = rows.index();
    windows = new Windows(rows.unique());
  }

  /** Returns those that pass a test. The watch keeps the safe occurrences that turn up. */
  static BitSet of(Rows rows, IntPredicate isAdmitted, RowWatch watch, Workers workers) {
    RiskyRows risky = new RiskyRows(rows, isAdmitted);
    long[] bits = watch.aimAt(risky.windows).toLongArray();
    workers.forSlices(
        bits.length,
        (from, to) -> {
          for (int word = from; word < to; word++) {
            bits[word] = risky.among(word, bits[word]);
          }
        });
    return BitSet.valueOf(bits);
  }

  private long among(int word, long some) {
    long chosen = 0;
    for (long bits = some; bits != 0; bits &= bits - 1) {
      int row = word * Long.SIZE + Zeros.trailing(bits);
      if (isAdmitted.test(row) && isLikelyMissed(row)) {
        chosen |= bits & -bits;
      }
    }
    return chosen;
  }

  /** Multiplies the chances of the row's places. That of a place is the least of its copies. */
  private boolean isLikelyMissed(int row) {
    int length = rows.length(row);
    double ofEarlier = 1;
    double ofPlace = 1;
    for (int rank = rows.first(row), last = rows.last(row); rank <= last; rank++) {
      if (FirstRows.newPlaces(index, rank, length) > 0) {
        ofEarlier *= ofPlace;
        ofPlace = 1;
      }
      ofPlace = Math.min(ofPlace, chanceAt(index.start(rank, length), length));
      if (ofEarlier * ofPlace < Tuning.LIKELY_MISS) {
        return false;
      }
    }
    return true;
  }

  private double chanceAt(int start, int length) {
    int end = Math.min(index.positionCount(), start + length) - 1;
    double chance = 1 - windows.expectedIn(start, end);
    return chance > Tuning.CHANCE_IN_REPEAT && touchesRepeat(start, length)
        ? Tuning.CHANCE_IN_REPEAT
        : chance;
  }

  private boolean touchesRepeat(int start, int length) {
    long outside = ~rows.unique().cover().bitsFrom(start);
    return Zeros.trailing(outside) < Math.min(Long.SIZE, length);
  }
}
