package org.stringattractors.internal.index;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * An LCP array. That of a long text with few long repeats, such as a chromosome, takes a byte for
 * each value, with the large ones apart. Any other takes four, and is quicker to read.
 */
final class LcpValues {
  /** Stands for this value and all greater ones. */
  private static final int LARGE = 0xff;

  private final int @Nullable [] wide;
  private final byte[] narrow;
  private final PositionSet isLarge;
  private final int[] large;

  private LcpValues(int[] values) {
    wide = values;
    narrow = new byte[0];
    isLarge = PositionSet.NONE;
    large = new int[0];
  }

  private LcpValues(int[] values, int count, Workers workers) {
    wide = null;
    narrow = new byte[count];
    long[] bits = Bits.forLength(count);
    workers.forRanges(count, (from, to) -> narrow(values, bits, from, to));
    isLarge = PositionSet.ofBits(bits, count);
    large = IntSets.lookUp(values, isLarge.toArray());
  }

  /** Takes over so many values. */
  static LcpValues of(int[] values, int count, Workers workers) {
    return count >= Tuning.NARROW_LCP_FROM && areMostlySmall(values, count)
        ? narrowed(values, count, workers)
        : new LcpValues(values);
  }

  static LcpValues narrowed(int[] values, int count, Workers workers) {
    return new LcpValues(values, count, workers);
  }

  private static boolean areMostlySmall(int[] values, int count) {
    int large = 0;
    for (long i = 0; i < Tuning.SAMPLE; i++) {
      large += values[(int) (i * count / Tuning.SAMPLE)] >= LARGE ? 1 : 0;
    }
    return large < Tuning.SAMPLE / Tuning.LARGE_LCP_SHARE;
  }

  private void narrow(int[] values, long[] bits, int from, int to) {
    for (int rank = from; rank < to; rank++) {
      narrow[rank] = (byte) Math.min(values[rank], LARGE);
      bits[rank >>> 6] |= (long) (LARGE - 1 - values[rank] >>> 31) << rank;
    }
  }

  int at(int rank) {
    return wide != null ? wide[rank] : narrowAt(rank);
  }

  /** Copies so many values from a rank on to the front of an array. */
  void copy(int first, int count, int[] into) {
    if (wide != null) {
      System.arraycopy(wide, first, into, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      into[i] = narrowAt(first + i);
    }
  }

  /** Returns the first rank of a half-open range whose value is below a bound, or the end. */
  int firstBelow(int bound, int from, int to) {
    int[] values = wide;
    int rank = from;
    if (values != null) {
      while (rank < to && values[rank] >= bound) {
        rank++;
      }
    } else {
      while (rank < to && narrowAt(rank) >= bound) {
        rank++;
      }
    }
    return rank;
  }

  private int narrowAt(int rank) {
    int value = narrow[rank] & LARGE;
    return value < LARGE ? value : large[isLarge.countBelow(rank)];
  }
}
