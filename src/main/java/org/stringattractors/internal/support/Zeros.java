package org.stringattractors.internal.support;

/**
 * Counts the zeros at either end of a word with no branch. The JVM's first compiler has no
 * instruction for the methods of {@link Long}, which then mispredict five times a call.
 */
public final class Zeros {
  /** No two of its shifts begin with the same seven bits, and none with seven zeros. */
  private static final long DE_BRUIJN = 0x03f79d71b4cb0a89L;

  private static final byte[] TRAILING = new byte[1 << 7];

  /** By the sign and exponent of a double. A negative number has none. */
  private static final byte[] LEADING = new byte[1 << 12];

  static {
    TRAILING[0] = Long.SIZE;
    LEADING[0] = Long.SIZE;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      TRAILING[(int) (DE_BRUIJN << bit >>> 57)] = (byte) bit;
      LEADING[Double.MAX_EXPONENT + bit] = (byte) (63 - bit);
    }
  }

  private Zeros() {}

  public static int trailing(long word) {
    return TRAILING[(int) ((word & -word) * DE_BRUIJN >>> 57)];
  }

  public static int leading(long word) {
    // With a zero after the highest bit, the conversion cannot round up to the next power.
    return LEADING[(int) (Double.doubleToRawLongBits((double) (word & ~(word >>> 1))) >>> 52)];
  }
}
