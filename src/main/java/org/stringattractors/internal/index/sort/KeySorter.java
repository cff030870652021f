package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Sorts longs that are not negative by radix, highest digit first, for one thread. Some low bits
 * are left out of the digits, so it is slow unless they already ascend among equal high bits.
 */
public final class KeySorter {

  private final int[] counts = new int[(1 << Tuning.WIDEST_DIGIT) + 1];

  /** Ranges that wait for their next digit. They are disjoint, and each is more than a few. */
  private int[] waiting = {};

  private int waitingEnd;

  private long[] spare = {};

  public void sort(long[] values, int from, int to, int lowBits) {
    if (to - from > Tuning.INSERTION_SORT_UP_TO) {
      if (spare.length < to - from) {
        spare = LongArrays.grow(spare, to - from, 0);
        waiting = new int[2 * (spare.length / Tuning.INSERTION_SORT_UP_TO)];
      }
      await(from, to);
      while (waitingEnd > 0) {
        waitingEnd -= 2;
        dealByDigit(values, waiting[waitingEnd], waiting[waitingEnd + 1], lowBits);
      }
    }
    insert(values, from, to);
  }

  private void await(int from, int to) {
    waiting[waitingEnd++] = from;
    waiting[waitingEnd++] = to;
  }

  private void dealByDigit(long[] values, int from, int to, int lowBits) {
    int differing = 64 - Zeros.leading(differences(values, from, to));
    int width =
        Math.min(differing - lowBits, Math.min(Tuning.WIDEST_DIGIT, Bits.widthOf(to - from)));
    if (width <= 0) {
      return;
    }
    int shift = differing - width;
    int mask = (1 << width) - 1;
    Arrays.fill(counts, 0, mask + 1, 0);
    count(values, from, to, shift, mask);
    placeDigits(from, mask);
    deal(values, from, to, shift, mask);
    System.arraycopy(spare, 0, values, from, to - from);
  }

  private static long differences(long[] values, int from, int to) {
    long differences = 0;
    for (int i = from + 1; i < to; i++) {
      differences |= values[i] ^ values[from];
    }
    return differences;
  }

  private void count(long[] values, int from, int to, int shift, int mask) {
    for (int i = from; i < to; i++) {
      counts[(int) (values[i] >>> shift) & mask]++;
    }
  }

  private void placeDigits(int from, int mask) {
    for (int digit = 0, total = 0; digit <= mask; digit++) {
      int count = counts[digit];
      counts[digit] = total;
      if (count > Tuning.INSERTION_SORT_UP_TO) {
        await(from + total, from + total + count);
      }
      total += count;
    }
  }

  private void deal(long[] values, int from, int to, int shift, int mask) {
    for (int i = from; i < to; i++) {
      spare[counts[(int) (values[i] >>> shift) & mask]++] = values[i];
    }
  }

  private static void insert(long[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long value = values[i];
      int at = i;
      for (; at > from && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
  }
}
