package org.stringattractors.internal.support;

/** Sets of positions as arrays of 64-bit words, for loops in which a BitSet is too slow. */
public final class Bits {
  private Bits() {}

  /** Returns an empty set with room for a {@link #window} from any position up to a length. */
  public static long[] forLength(int length) {
    return new long[length / 64 + 2];
  }

  /** Returns how many bits it takes to write a number; none for 0. */
  public static int widthOf(int number) {
    return Long.SIZE - Zeros.leading(Integer.toUnsignedLong(number));
  }

  /** Returns 1 if a word has a bit set and 0 if not, with no branch. */
  public static int oneIfAny(long word) {
    return (int) ((word | -word) >>> 63);
  }

  public static boolean get(long[] words, int position) {
    return (words[position >>> 6] >>> position & 1) != 0;
  }

  public static void set(long[] words, int position) {
    words[position >>> 6] |= 1L << position;
  }

  public static void clear(long[] words, int position) {
    words[position >>> 6] &= ~(1L << position);
  }

  /** Adds a run of positions, both ends included. */
  public static void setRun(long[] words, int from, int to) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      words[word] |= ofRun(word, from, to);
    }
  }

  public static void clearRun(long[] words, int from, int to) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      words[word] &= ~ofRun(word, from, to);
    }
  }

  /** Returns the first member of a run of positions, or a number past its last. */
  public static int firstIn(long[] words, int from, int to) {
    int word = from >>> 6;
    long bits = words[word] & -1L << from;
    while (bits == 0 && word < to >>> 6) {
      bits = words[++word];
    }
    return word * 64 + Zeros.trailing(bits);
  }

  /** Returns the last member at or before a position. There must be one. */
  public static int lastUpTo(long[] words, int position) {
    int word = position >>> 6;
    long bits = words[word] & -1L >>> ~position;
    while (bits == 0) {
      bits = words[--word];
    }
    return word * 64 + 63 - Zeros.leading(bits);
  }

  /** Returns the 64 bits from a position on, with no branch at the word's end. */
  public static long window(long[] words, int from) {
    return words[from >>> 6] >>> from | words[(from >>> 6) + 1] << 1 << ~from;
  }

  /** Returns the bits of one word that a run of positions takes, both ends included. */
  public static long ofRun(int word, int from, int to) {
    return (word == from >>> 6 ? -1L << from : -1L) & (word == to >>> 6 ? -1L >>> ~to : -1L);
  }
}
