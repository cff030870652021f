package org.stringattractors.internal.index.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Sorts batches of buckets, for one thread. Suffixes with equal keys form a <i>tie</i>, which gets
 * new keys or is left to {@link Links}. The LCP values inside a tie are what it is known to share.
 *
 * <p>Each step takes all ties before the next begins. Were there one method for each tie, a
 * compiler would inline all steps into it, and take longer over that than the sort does.
 */
final class BucketSorter {

  // Where a tie gets its keys from.
  private static final int BUCKET = 0;
  private static final int BITS = 1;
  private static final int PIVOT = 2;

  /** A tie is its first entry, its end, and where it gets its keys from. */
  private static final int TIE_SIZE = 3;

  private final PackedSymbols text;
  private final int bucketBits;
  private final int[] suffixes;
  private final int[] lcp;
  private final Links.RangeList linked;
  private final KeyedSuffixes batch;

  private int[] ties = {};
  private int tiesEnd;
  private int[] spareTies = {};
  private int[] bounds = {};

  /** The rank of entry 0. */
  private int base;

  BucketSorter(PackedSymbols text, int bucketBits, SortedSuffixes sorted, Links.RangeList linked) {
    this.text = text;
    this.bucketBits = bucketBits;
    this.linked = linked;
    suffixes = sorted.suffixes();
    lcp = sorted.lcp();
    batch = new KeyedSuffixes(text);
  }

  /**
   * Sorts a half-open range of buckets, in each of which the starts ascend, and sets the LCP values
   * inside each. Returns the steps taken; if they are more than allowed, it has given up.
   *
   * @param predecessorRanks for each symbol, the rank of the predecessor of the next suffix that
   *     follows it; they are moved on
   */
  long sort(int[] bucketStart, int first, int end, int[] predecessorRanks, long allowed) {
    base = bucketStart[first];
    int size = bucketStart[end] - base;
    batch.load(suffixes, base, size, bucketBits);
    bounds = IntArrays.grow(bounds, size + 2, 0);
    tiesEnd = 0;
    for (int bucket = first; bucket < end; bucket++) {
      if (bucketStart[bucket + 1] - bucketStart[bucket] > 1) {
        addTie(bucketStart[bucket] - base, bucketStart[bucket + 1] - base, BUCKET);
      }
    }
    long steps = size;
    while (tiesEnd > 0 && steps + batch.compared / Tuning.SYMBOLS_PER_SORT_STEP <= allowed) {
      sortTies();
      splitTies();
      linkTies();
      steps += setKeys();
    }
    store(size, predecessorRanks);
    return steps + batch.compared / Tuning.SYMBOLS_PER_SORT_STEP;
  }

  private void addTie(int from, int to, int source) {
    if (tiesEnd + TIE_SIZE > ties.length) {
      ties = IntArrays.grow(ties, tiesEnd + TIE_SIZE);
    }
    ties[tiesEnd++] = from;
    ties[tiesEnd++] = to;
    ties[tiesEnd++] = source;
  }

  private int sharedIn(int from) {
    return lcp[base + from + 1];
  }

  private void sortTies() {
    for (int tie = 0; tie < tiesEnd; tie += TIE_SIZE) {
      batch.sort(ties[tie], ties[tie + 1]);
    }
  }

  private void splitTies() {
    int[] sorted = ties;
    int end = tiesEnd;
    ties = spareTies;
    spareTies = sorted;
    tiesEnd = 0;
    for (int tie = 0; tie < end; tie += TIE_SIZE) {
      split(sorted[tie], sorted[tie + 1], sorted[tie + 2]);
    }
  }

  private void split(int from, int to, int source) {
    if (source == PIVOT) {
      batch.setLcpFromPivot(from, to, lcp, base);
    } else {
      long sharedBits = source == BUCKET ? bucketBits : (long) sharedIn(from) * text.width;
      batch.setLcpFromBits(from, to, sharedBits, source == BUCKET, lcp, base);
    }
    // Where bits split off only a few, a long repeat is likely.
    int most = source == BITS ? to - from - (to - from) / 8 : Integer.MAX_VALUE;
    for (int i = 0, count = findTies(from, to); i < count; i += 2) {
      int size = bounds[i + 1] + 1 - bounds[i];
      addTie(bounds[i], bounds[i] + size, size <= Tuning.SMALL_TIE || size > most ? PIVOT : BITS);
    }
  }

  /** Lists the first and last entry of each tie, with no branch. Returns how many it has listed. */
  private int findTies(int from, int to) {
    int count = 0;
    int wasTied = 0;
    for (int i = from + 1; i < to; i++) {
      int isTied = batch.tiedBit(i);
      bounds[count] = i - 1;
      count += isTied ^ wasTied;
      wasTied = isTied;
    }
    bounds[count] = to - 1;
    return count + wasTied;
  }

  /** Keeps the ties that need new keys. */
  private void linkTies() {
    int kept = 0;
    for (int tie = 0; tie < tiesEnd; tie += TIE_SIZE) {
      int to = ties[tie + 1];
      int from = afterEnded(ties[tie], to);
      if (to - from > 1 && !tryToLink(from, to)) {
        ties[kept + 2] = ties[tie + 2];
        ties[kept] = from;
        ties[kept + 1] = to;
        kept += TIE_SIZE;
      }
    }
    tiesEnd = kept;
  }

  /** A suffix that has ended is a prefix of the others. Returns where those others begin. */
  private int afterEnded(int first, int to) {
    int from = first;
    while (from + 1 < to && batch.start(to - 1) >= text.length - sharedIn(from)) {
      batch.moveLastToFront(from++, to);
    }
    return from;
  }

  private boolean tryToLink(int from, int to) {
    if ((long) sharedIn(from) * (to - from) < Tuning.SYMBOLS_WORTH_LINKING
        || !Tuning.SUFFIX_LINKING.isOn()) {
      return false;
    }
    for (int i = from + 1; i < to; i++) {
      if (batch.symbolBefore(i) != batch.symbolBefore(from)) {
        return false;
      }
    }
    linked.add(batch.start(to - 1), base + from, base + to);
    return true;
  }

  /** Returns how many it has set. */
  private int setKeys() {
    int count = 0;
    for (int tie = 0; tie < tiesEnd; tie += TIE_SIZE) {
      int from = ties[tie];
      int to = ties[tie + 1];
      if (ties[tie + 2] == PIVOT) {
        batch.keyByPivot(from, to, sharedIn(from));
      } else {
        batch.keyByBits(from, to, sharedIn(from));
      }
      count += to - from;
    }
    return count;
  }

  private void store(int size, int[] predecessorRanks) {
    for (int i = 0, room = Integer.MAX_VALUE; i < size; i++) {
      int start = batch.start(i);
      int link = ~predecessorRanks[batch.symbolBefore(i)]++;
      int isLinked = (lcp[base + i] | lcp[base + i + 1]) >> 31;
      suffixes[base + i] = start ^ (start ^ link) & isLinked;
      // Keys run on in zeros past the end of the string.
      lcp[base + i] = Math.min(lcp[base + i], room);
      room = text.length - start;
    }
  }
}
