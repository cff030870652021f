package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Sorts suffixes that share their first bits, for one thread. Each is a long, with a key above its
 * start. Those with equal keys form a tie, which gets new keys in one of two ways:
 *
 * <ul>
 *   <li>the next bits of each suffix, while that splits ties well;
 *   <li>how far each follows a pivot, and on which side it leaves it. This passes over a long
 *       repeat in one step. If two of the suffixes overlap, the pivot is their period repeated for
 *       ever.
 * </ul>
 *
 * <p>Invariant: the starts in a tie ascend.
 */
final class BucketSorter {
  /** Up to this size, comparing with a pivot costs no more than fetching the next bits. */
  private static final int SMALL_TIE = 6;

  /** A pivot's own key. Smaller suffixes count up from 0, and larger ones down from twice this. */
  private static final long PIVOT = 1L << 31;

  /** Stands for the size of the parent, in a tie that is a whole bucket. */
  private static final int BUCKET = -1;

  private final PackedSymbols text;
  private final PackedSymbols.Comparer comparer;
  private final int[] suffixes;
  private final int[] lcp;
  private final int startBits;
  private final long startMask;
  private final KeySorter keys;

  /**
   * Ties that wait: first entry, end, symbols shared, and the size of the tie that they come from.
   */
  private int[] ties = new int[64];

  private int waiting;
  private long[] entries = {};
  private int[] bounds = {};

  /** The rank of entry 0. */
  private int base;

  /** How many bits the suffixes of the bucket share. */
  private int bucketBits;

  BucketSorter(PackedSymbols text, SortedSuffixes sorted) {
    this.text = text;
    comparer = text.new Comparer();
    suffixes = sorted.suffixes();
    lcp = sorted.lcp();
    startBits = 32 - Integer.numberOfLeadingZeros(text.length);
    startMask = (1L << startBits) - 1;
    keys = new KeySorter(startBits);
  }

  /**
   * Sorts a range of ranks whose starts ascend, and sets the LCP values inside it. Returns the
   * steps taken; if they are more than allowed, it has given up.
   */
  long sort(int from, int to, int sharedBits, long allowed) {
    int size = to - from;
    if (size < 2) {
      return 0;
    }
    entries = LongArrays.grow(entries, size, 0);
    base = from;
    load(size);
    comparer.blocksRead = 0;
    long steps = 0;
    bucketBits = sharedBits;
    await(0, size, 0, BUCKET);
    while (waiting > 0 && steps + comparer.blocksRead <= allowed) {
      waiting -= 4;
      steps += ties[waiting + 1] - ties[waiting];
      split(ties[waiting], ties[waiting + 1], ties[waiting + 2], ties[waiting + 3]);
    }
    waiting = 0;
    store(size);
    return steps + comparer.blocksRead;
  }

  private void load(int size) {
    for (int i = 0; i < size; i++) {
      entries[i] = suffixes[base + i];
    }
  }

  private void store(int size) {
    for (int i = 0, room = Integer.MAX_VALUE; i < size; i++) {
      suffixes[base + i] = start(i);
      // Keys run on in zeros past the end of the string.
      lcp[base + i] = Math.min(lcp[base + i], room);
      room = text.length - start(i);
    }
  }

  private int start(int entry) {
    return (int) (entries[entry] & startMask);
  }

  /**
   * All kinds of tie go through one method, with one call of each step. A compiler that inlines
   * would otherwise make many copies of each, and take longer over that than the sort does.
   */
  private void split(int from, int to, int shared, int parentSize) {
    int size = to - from;
    if (start(to - 1) + shared >= text.length) {
      // It has ended, so it is a prefix of the others.
      long shortest = entries[to - 1];
      System.arraycopy(entries, from, entries, from + 1, size - 1);
      entries[from] = shortest;
      lcp[base + from + 1] = shared;
      await(from + 1, to, shared, parentSize);
      return;
    }
    if (size == 2) {
      splitPair(from, shared);
      return;
    }
    boolean isByPivot =
        parentSize != BUCKET && (size <= SMALL_TIE || size > parentSize - parentSize / 8);
    long sharedBits = parentSize == BUCKET ? bucketBits : (long) shared * text.width;
    int gap = isByPivot && size > SMALL_TIE ? leastGap(from, to) : Integer.MAX_VALUE;
    if (!isByPivot) {
      fetchBits(from, to, sharedBits);
    } else if (gap <= shared) {
      followPeriod(from, to, shared, gap);
    } else {
      followPivot(from, to, shared);
    }
    keys.sort(entries, from, to);
    bounds = IntArrays.grow(bounds, size + 2, 0);
    int whole = (int) (sharedBits / text.width);
    // A key starts below the sign bit.
    int spare = (int) (sharedBits % text.width) - 1;
    if (isByPivot) {
      setLcpFromPivot(from, to);
    } else {
      setLcpFromBits(from, to, whole, spare);
    }
    int tied = whole + (spare + 64 - startBits) / text.width;
    for (int i = 0, count = findTies(from, to); i < count; i += 2) {
      int known = isByPivot ? followed(bounds[i]) : tied;
      await(bounds[i], bounds[i + 1] + 1, known, isByPivot ? Integer.MAX_VALUE : size);
    }
  }

  private void await(int from, int to, int shared, int parentSize) {
    if (to - from > 1) {
      if (waiting == ties.length) {
        ties = Arrays.copyOf(ties, 2 * waiting);
      }
      ties[waiting++] = from;
      ties[waiting++] = to;
      ties[waiting++] = shared;
      ties[waiting++] = parentSize;
    }
  }

  private void splitPair(int at, int known) {
    int first = start(at);
    int second = start(at + 1);
    int shared = comparer.shared(first, second, known);
    int swap =
        (first ^ second) & (text.symbolAt(second + shared) - text.symbolAt(first + shared) >> 31);
    entries[at] = first ^ swap;
    entries[at + 1] = second ^ swap;
    lcp[base + at + 1] = shared;
  }

  /** The values inside a tie are set again later. */
  private void setLcpFromBits(int from, int to, int whole, int spare) {
    for (int i = from + 1; i < to; i++) {
      int zeros = Long.numberOfLeadingZeros(entries[i - 1] ^ entries[i]);
      lcp[base + i] = whole + (spare + zeros) / text.width;
    }
  }

  private void setLcpFromPivot(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      lcp[base + i] = Math.min(followed(i - 1), followed(i));
    }
  }

  /** Lists the first and last entry of each tie, with no branch. Returns how many it has listed. */
  private int findTies(int from, int to) {
    int count = 0;
    int wasTied = 0;
    for (int i = from + 1; i < to; i++) {
      int isTied = (int) ((entries[i - 1] ^ entries[i]) - startMask - 1 >>> 63);
      bounds[count] = i - 1;
      count += isTied ^ wasTied;
      wasTied = isTied;
    }
    bounds[count] = to - 1;
    return count + wasTied;
  }

  private void fetchBits(int from, int to, long sharedBits) {
    for (int i = from; i < to; i++) {
      long start = entries[i] & startMask;
      entries[i] = text.bitsAt(start * text.width + sharedBits) >>> 1 & ~startMask | start;
    }
  }

  private int leastGap(int from, int to) {
    int gap = Integer.MAX_VALUE;
    for (int i = from + 1; i < to; i++) {
      gap = Math.min(gap, start(i) - start(i - 1));
    }
    return gap;
  }

  private void followPivot(int from, int to, int known) {
    int pivot = start((from + to) >>> 1);
    for (int i = from; i < to; i++) {
      int start = start(i);
      if (start == pivot) {
        entries[i] = PIVOT << startBits | start;
      } else {
        int shared = comparer.shared(start, pivot, known);
        setKey(i, shared, text.symbolAt(start + shared) < text.symbolAt(pivot + shared));
      }
    }
  }

  private void followPeriod(int from, int to, int known, int period) {
    for (int i = to - 1; i >= from; i--) {
      int start = start(i);
      if (i + 1 < to && start(i + 1) == start + period) {
        setKey(i, (long) followed(i + 1) + period, entries[i + 1] >>> startBits < PIVOT);
      } else {
        int shared = comparer.shared(start, start + period, known - period);
        setKey(
            i,
            period + shared,
            text.symbolAt(start + period + shared) < text.symbolAt(start + shared));
      }
    }
  }

  private void setKey(int entry, long followed, boolean isBelow) {
    entries[entry] = (isBelow ? followed : 2 * PIVOT - followed) << startBits | start(entry);
  }

  /** Returns how far an entry follows the pivot. */
  private int followed(int entry) {
    long beyond = (entries[entry] >>> startBits) - PIVOT;
    return (int) Math.min(Integer.MAX_VALUE, PIVOT - ((beyond ^ beyond >> 63) - (beyond >> 63)));
  }
}
