package org.stringattractors.internal.smallest;

import java.util.BitSet;

/** The positions not yet traced to a literal, as bits that are read 64 at a time at any offset. */
final class Untraced {
  private final long[] words;

  Untraced(int length) {
    this(new long[length / Long.SIZE + 2]);
  }

  private Untraced(long[] words) {
    this.words = words;
  }

  Untraced copy() {
    return new Untraced(words.clone());
  }

  int first() {
    return BitSet.valueOf(words).nextSetBit(0);
  }

  void add(int start, int length) {
    for (int done = 0; done < length; done += Long.SIZE) {
      flip(start + done, ~at(start + done) & mask(length - done));
    }
  }

  void remove(int start, int length) {
    for (int done = 0; done < length; done += Long.SIZE) {
      flip(start + done, at(start + done) & mask(length - done));
    }
  }

  int count(int start, int length) {
    int count = 0;
    for (int done = 0; done < length; done += Long.SIZE) {
      count += Long.bitCount(at(start + done) & mask(length - done));
    }
    return count;
  }

  /** Returns how many positions of a phrase a source would trace. */
  int gainFrom(int source, int start, int length) {
    int gain = 0;
    for (int done = 0; done < length; done += Long.SIZE) {
      gain += Long.bitCount(at(start + done) & ~at(source + done) & mask(length - done));
    }
    return gain;
  }

  boolean meets(int start, int length) {
    for (int done = 0; done < length; done += Long.SIZE) {
      if ((at(start + done) & mask(length - done)) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Removes each position of a phrase that is traced in some source. Returns whether any was. */
  boolean copyFrom(int[] sources, int start, int length) {
    boolean hasGained = false;
    for (int done = 0; done < length; done += Long.SIZE) {
      long before = at(start + done) & mask(length - done);
      long after = before;
      for (int i = 0; i < sources.length && after != 0; i++) {
        after &= at(sources[i] + done);
      }
      flip(start + done, before ^ after);
      hasGained |= after != before;
    }
    return hasGained;
  }

  private static long mask(int count) {
    return count >= Long.SIZE ? -1L : (1L << count) - 1;
  }

  // Shifts count modulo 64, so the second word moves in two steps, which may add up to 64.
  private long at(int position) {
    int word = position >>> 6;
    return (words[word] >>> position) | (words[word + 1] << 1 << ~position);
  }

  private void flip(int position, long bits) {
    int word = position >>> 6;
    words[word] ^= bits << position;
    words[word + 1] ^= bits >>> 1 >>> ~position;
  }
}
