package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The suffixes that one thread is sorting. Each is an entry: a key above its first place in the
 * batch. A range of entries gets new keys in one of two ways:
 *
 * <ul>
 *   <li>the next bits of each suffix;
 *   <li>how far each follows a pivot, and on which side it leaves it. This passes over a long
 *       repeat in a few steps. If two of the suffixes overlap, the pivot is their period repeated
 *       for ever.
 * </ul>
 *
 * <p>Invariant: among entries with equal keys, the starts ascend.
 */
final class KeyedSuffixes {

  private final PackedSymbols text;
  private final KeySorter sorter = new KeySorter();

  /** For each number of bits, how many whole symbols they hold. */
  private final byte[] symbolsIn = new byte[2 * Long.SIZE];

  private long[] entries = {};

  // For each first place: the start, and the symbol before it.
  private int[] starts = {};
  private int[] before = {};

  private int placeBits;
  private long placeMask;

  /** What the first keys lack, since they come from the same word as the symbol before. */
  private long firstMask;

  /** How many symbols have been compared with pivots. */
  long compared;

  KeyedSuffixes(PackedSymbols text) {
    this.text = text;
    for (int bits = 0; bits < symbolsIn.length; bits++) {
      symbolsIn[bits] = (byte) (bits / text.width);
    }
  }

  /** Takes a new batch. Its keys are the bits after so many. */
  void load(int[] suffixes, int from, int size, int sharedBits) {
    entries = LongArrays.grow(entries, size, 0);
    starts = IntArrays.grow(starts, size, 0);
    before = IntArrays.grow(before, size, 0);
    placeBits = Bits.widthOf(size);
    placeMask = (1L << placeBits) - 1;
    firstMask = placeMask | (1L << text.width + sharedBits - 1) - 1;
    compared = 0;
    System.arraycopy(suffixes, from, starts, 0, size);
    fetchWords(size);
    setFirstKeys(size, text.width + sharedBits);
  }

  /** A loop this short has many fetches under way at once. */
  private void fetchWords(int size) {
    for (int i = 0; i < size; i++) {
      entries[i] = text.bitsAt((starts[i] - 1L) * text.width);
    }
  }

  private void setFirstKeys(int size, int skippedBits) {
    for (int i = 0; i < size; i++) {
      int isFirst = starts[i] - 1 >>> 31;
      before[i] = (int) (entries[i] >>> -text.width) | isFirst << text.width;
      entries[i] = entries[i] << skippedBits >>> 1 & ~placeMask | i;
    }
  }

  private int place(int entry) {
    return (int) (entries[entry] & placeMask);
  }

  int start(int entry) {
    return starts[place(entry)];
  }

  /** Before the whole string there is a symbol too large for the width. */
  int symbolBefore(int entry) {
    return before[place(entry)];
  }

  void sort(int from, int to) {
    sorter.sort(entries, from, to, placeBits);
  }

  /** Returns 1 if an entry has the key of the one before it, and otherwise 0. */
  int tiedBit(int entry) {
    return (int) ((entries[entry - 1] ^ entries[entry]) - placeMask - 1 >>> 63);
  }

  void moveLastToFront(int from, int to) {
    long last = entries[to - 1];
    System.arraycopy(entries, from, entries, from + 1, to - from - 1);
    entries[from] = last;
  }

  void keyByBits(int from, int to, int known) {
    for (int i = from; i < to; i++) {
      long bits = text.bitsAt((long) (start(i) + known) * text.width);
      entries[i] = bits >>> 1 & ~placeMask | place(i);
    }
  }

  /** Sets what the keys of bits show each entry to share with the one before it. */
  void setLcpFromBits(int from, int to, long sharedBits, boolean isFirst, int[] lcp, int base) {
    long unused = isFirst ? firstMask : placeMask;
    int whole = (int) (sharedBits / text.width);
    // A key starts below the sign bit.
    int spare = (int) (sharedBits % text.width) - 1;
    for (int i = from + 1; i < to; i++) {
      int zeros = Zeros.leading(entries[i - 1] ^ entries[i] | unused);
      lcp[base + i] = whole + symbolsIn[spare + zeros];
    }
  }

  void keyByPivot(int from, int to, int known) {
    int gap = to - from > Tuning.SMALL_TIE ? leastGap(from, to) : Integer.MAX_VALUE;
    int pivot = start((from + to) >>> 1);
    int limit = (int) Math.min(text.length - pivot, 2L * known + Tuning.PIVOT_REACH);
    int period = gap <= known ? gap : 0;
    // From right to left, since a suffix follows a period as far as the next one does, and more.
    for (int i = to - 1, nextStart = -1, order = 0; i >= from; i--) {
      int start = start(i);
      if (period == 0 && start == pivot) {
        order = limit;
      } else if (start + period != nextStart) {
        order =
            text.compare(
                start + period,
                period == 0 ? pivot : start,
                known - period,
                period == 0 ? limit : text.length);
        compared += PackedSymbols.sharedIn(order) - (known - period);
      }
      order += order < 0 ? -period : period;
      entries[i] = Integer.toUnsignedLong(order) << placeBits | place(i);
      nextStart = start;
    }
  }

  private int leastGap(int from, int to) {
    int gap = Integer.MAX_VALUE;
    for (int i = from + 1; i < to; i++) {
      gap = Math.min(gap, start(i) - start(i - 1));
    }
    return gap;
  }

  /** Sets what the keys from a pivot show each entry to share with the one before it. */
  void setLcpFromPivot(int from, int to, int[] lcp, int base) {
    for (int i = from + 1; i < to; i++) {
      lcp[base + i] = Math.min(followed(i - 1), followed(i));
    }
  }

  private int followed(int entry) {
    return PackedSymbols.sharedIn((int) (entries[entry] >>> placeBits));
  }
}
