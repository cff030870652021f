package org.stringattractors.internal.exact.improve.eject;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Zeros;

/** Positions that move, with a log by which their moves can be taken back. */
final class Placement {
  static final int NONE = -1;

  private final Rows rows;
  private final TextIndex index;
  private final long[] words;

  /** A bit for each word that holds a position. It stays in cache, and dismisses most runs. */
  private final long[] summary;

  private final IntArrayList flipped = new IntArrayList();
  private long probes;

  Placement(Rows rows, PositionSet positions) {
    this.rows = rows;
    index = rows.index();
    words = positions.toWords();
    summary = Bits.forLength(words.length);
    for (int word = 0; word < words.length; word++) {
      summary[word >>> 6] |= (long) Bits.oneIfAny(words[word]) << word;
    }
  }

  /** Returns how many occurrences it has looked at. */
  long probes() {
    return probes;
  }

  /** Adds a position, or takes it away. */
  void flip(int position) {
    flipped.add(position);
    toggle(position);
  }

  private void toggle(int position) {
    int word = position >>> 6;
    words[word] ^= 1L << position;
    summary[word >>> 6] =
        summary[word >>> 6] & ~(1L << word) | (long) Bits.oneIfAny(words[word]) << word;
  }

  void commit() {
    flipped.clear();
  }

  void rollBack() {
    while (!flipped.isEmpty()) {
      toggle(flipped.popInt());
    }
  }

  PositionSet positions() {
    return index.positionSet(words.clone());
  }

  /** Returns where an occurrence of a listed row starts that holds another position, or none. */
  int metOccurrence(int row, int ignored) {
    int length = rows.length(row);
    int first = rows.first(row);
    int end = rows.last(row) + 1;
    for (int rank = index.firstInWords(summary, first, end, length);
        rank < end;
        rank = index.firstInWords(summary, rank + 1, end, length)) {
      int start = index.start(rank, length);
      int to = Math.min(index.positionCount(), start + length);
      int found = next(start, to);
      if (found < to && (found != ignored || next(found + 1, to) < to)) {
        probes += rank - first + 1;
        return start;
      }
    }
    probes += end - first;
    return NONE;
  }

  /** Returns the first position of a half-open range, or one at or past its end. */
  int next(int from, int to) {
    long ahead = words[from >>> 6] >>> from;
    if (ahead != 0) {
      return from + Zeros.trailing(ahead);
    }
    for (int word = (from >>> 6) + 1; word <= to - 1 >> 6; word += Long.SIZE) {
      long held = Bits.window(summary, word);
      if (held != 0) {
        int found = word + Zeros.trailing(held);
        return found * 64 + Zeros.trailing(words[found]);
      }
    }
    return to;
  }

  /** Returns where the run with no position begins that ends before one, or a later limit. */
  int emptyFrom(int position, int limit) {
    int word = position >>> 6;
    long bits = words[word] & ~(-1L << position);
    while (bits == 0 && word > limit >>> 6) {
      bits = words[--word];
    }
    return Math.max(limit, word * 64 + 64 - Zeros.leading(bits));
  }
}
