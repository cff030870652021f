package org.stringattractors.internal.heuristic;

import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;

/** The essential rows, sorted by a key. */
final class RowOrder {
  /** Each is a key above a row. */
  private final long[] entries;

  /** Receives a row with its key. */
  interface Visitor {
    void row(int key, int row);
  }

  private RowOrder(long[] entries) {
    this.entries = entries;
  }

  /** Sorts by counting, for keys below a bound. */
  static RowOrder of(
      EssentialRows essential, int bound, IntUnaryOperator keyOfRow, Workers workers) {
    int[] keys = new int[essential.count()];
    workers.forRanges(
        keys.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            keys[i] = keyOfRow.applyAsInt(essential.row(i));
          }
        });
    int[] next = new int[bound + 1];
    for (int key : keys) {
      next[key + 1]++;
    }
    for (int key = 1; key < bound; key++) {
      next[key] += next[key - 1];
    }
    long[] entries = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      Cancellation.checkAt(i);
      entries[next[keys[i]]++] = (long) keys[i] << 32 | essential.row(i);
    }
    return new RowOrder(entries);
  }

  void forEachDescending(Visitor visitor) {
    for (int i = entries.length - 1; i >= 0; i--) {
      Cancellation.checkAt(i);
      visitor.row((int) (entries[i] >>> 32), (int) entries[i]);
    }
  }
}
