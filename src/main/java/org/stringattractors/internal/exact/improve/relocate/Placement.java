package org.stringattractors.internal.exact.improve.relocate;

import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;

/** The positions during a search by moves, and a look at which of them meet a row. */
final class Placement {
  static final int NONE = -1;

  private final Rows rows;
  private final TextIndex index;
  private final long[] words;

  /** A bit for each word that holds a position. It stays in cache, and dismisses most runs. */
  private final long[] summary;

  private final Patience patience;
  private int ownOffset;

  Placement(Rows rows, PositionSet positions, Patience patience) {
    this.rows = rows;
    this.patience = patience;
    index = rows.index();
    words = Bits.forLength(index.length());
    summary = Bits.forLength(words.length);
    positions.forEachIn(0, index.length() - 1, this::set);
  }

  private void set(int position) {
    Bits.set(words, position);
    Bits.set(summary, position >>> 6);
  }

  boolean holds(int position) {
    return Bits.get(words, position);
  }

  /** Moves a position to a place that holds none. */
  void move(int position, int place) {
    Bits.clear(words, position);
    if (words[position >>> 6] == 0) {
      Bits.clear(summary, position >>> 6);
    }
    set(place);
  }

  PositionSet positions() {
    return index.positionSet(PositionSet.ofBits(words, index.length()).toArray());
  }

  /** Returns a position in a row other than a given one, or none. */
  int otherIn(int row, int own) {
    int n = index.length();
    int length = rows.length(row);
    int first = rows.first(row);
    int end = rows.last(row) + 1;
    int found = NONE;
    int rank = nextInDoubt(first, end, length);
    while (rank < end && found == NONE) {
      int start = index.suffix(rank);
      found = otherInRun(start, Math.min(n, start + length), start, own);
      if (found == NONE && start + length > n) {
        found = otherInRun(0, start + length - n, start - n, own);
      }
      rank = found == NONE ? nextInDoubt(rank + 1, end, length) : rank;
    }
    patience.spend(rank - first + 1L);
    return found;
  }

  /** After a look that found no other position, returns how far into the row the given one is. */
  int ownOffset() {
    return ownOffset;
  }

  /** Returns the next rank of a half-open range whose occurrence the summary cannot dismiss. */
  private int nextInDoubt(int from, int to, int length) {
    int lastInside = index.length() - length;
    for (int rank = from; rank < to; rank++) {
      int start = index.suffix(rank);
      int emptyWords = Long.numberOfTrailingZeros(Bits.window(summary, start >>> 6));
      if (emptyWords <= (start + length - 1 >>> 6) - (start >>> 6) || start > lastInside) {
        return rank;
      }
    }
    return to;
  }

  private int otherInRun(int from, int to, int start, int own) {
    for (int at = next(from, to); at < to; at = next(at + 1, to)) {
      if (at != own) {
        return at;
      }
      ownOffset = at - start;
    }
    return NONE;
  }

  /** Returns the first position of a half-open range, or one at or past its end. */
  private int next(int from, int to) {
    long ahead = words[from >>> 6] >>> from;
    if (ahead != 0) {
      return from + Long.numberOfTrailingZeros(ahead);
    }
    for (int word = (from >>> 6) + 1; word <= to - 1 >> 6; word += Long.SIZE) {
      long held = Bits.window(summary, word);
      if (held != 0) {
        int found = word + Long.numberOfTrailingZeros(held);
        return found * 64 + Long.numberOfTrailingZeros(words[found]);
      }
    }
    return to;
  }
}
