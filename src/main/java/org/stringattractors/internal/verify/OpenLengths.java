package org.stringattractors.internal.verify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.stringattractors.internal.support.Zeros;

/**
 * A set of lengths that changes only at its upper end, in constant amortised time. It is a stack of
 * the ends of its intervals, packed as bits: at most 1.5 bits a length however many there are.
 */
final class OpenLengths {
  static final int NONE = Integer.MAX_VALUE;

  // The words that are not zero in a bit set of bounds, ascending. A pair of bounds a < b stands
  // for the lengths above a and up to b.
  private final IntArrayList wordNumbers = new IntArrayList();
  private final LongArrayList words = new LongArrayList();

  /** Adds the lengths above one bound and up to another. None held may be above the first. */
  void add(int above, int upTo) {
    if (above < upTo) {
      toggle(above);
      toggle(upTo);
    }
  }

  /** Removes the lengths above a bound, and returns the least of them or {@link #NONE}. */
  int removeAbove(int bound) {
    int least = NONE;
    while (top() > bound) {
      toggle(top());
      int above = top();
      toggle(above >= bound ? above : bound);
      least = Math.max(above, bound) + 1;
    }
    return least;
  }

  private int top() {
    return words.isEmpty() ? -1 : wordNumbers.topInt() * 64 + 63 - Zeros.leading(words.topLong());
  }

  private void toggle(int bound) {
    if (words.isEmpty() || wordNumbers.topInt() != bound >>> 6) {
      wordNumbers.push(bound >>> 6);
      words.push(0L);
    }
    long word = words.popLong() ^ 1L << bound;
    if (word == 0) {
      wordNumbers.popInt();
    } else {
      words.push(word);
    }
  }
}
