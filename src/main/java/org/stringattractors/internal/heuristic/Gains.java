package org.stringattractors.internal.heuristic;

import java.util.Arrays;

/**
 * A count for each position, lowered a run at a time. A long run is charged to whole blocks of 64,
 * 64² and so on, so it costs time logarithmic in its length.
 */
final class Gains {
  static final int BLOCK = 64;

  private static final int SHIFT = 6;

  /** A count is the sum of its entries at all levels. */
  private final int[][] levels;

  /** The first and last position of each run that is yet to be lowered. */
  private final int[] waiting = new int[512];

  private int waitingCount;

  /** Takes over the first counts. */
  Gains(int[] counts) {
    levels = new int[(31 - Integer.numberOfLeadingZeros(counts.length)) / SHIFT + 1][];
    Arrays.setAll(
        levels, level -> level == 0 ? counts : new int[(counts.length >> SHIFT * level) + 1]);
  }

  int at(int position) {
    int count = 0;
    for (int level = 0; level < levels.length; level++) {
      count += levels[level][position >> SHIFT * level];
    }
    return count;
  }

  /** Returns the leftmost position of a block that has its largest count. */
  int bestIn(int block) {
    int[] counts = levels[0];
    int best = block * BLOCK;
    for (int i = best + 1, end = Math.min(counts.length, best + BLOCK); i < end; i++) {
      best = counts[i] > counts[best] ? i : best;
    }
    return best;
  }

  /** Takes one off a run, both ends included, by the next {@link #settle}. */
  void lowerSoon(int first, int last) {
    if (waitingCount == waiting.length) {
      settle();
    }
    waiting[waitingCount++] = first;
    waiting[waitingCount++] = last;
  }

  /** Applies the waiting runs. Their ends go first, in a tight loop whose cache misses overlap. */
  void settle() {
    int[] counts = levels[0];
    for (int i = 0; i < waitingCount; i++) {
      counts[waiting[i]]--;
    }
    for (int i = 0; i < waitingCount; i += 2) {
      if (waiting[i] == waiting[i + 1]) {
        counts[waiting[i]]++;
      } else {
        lower(waiting[i] + 1, waiting[i + 1] - 1);
      }
    }
    waitingCount = 0;
  }

  private void lower(int first, int last) {
    int from = first;
    int to = last + 1;
    int level = 0;
    for (; to - from > 2 * BLOCK; level++) {
      lowerEntries(levels[level], from, (from + BLOCK - 1) & -BLOCK);
      lowerEntries(levels[level], to & -BLOCK, to);
      from = (from + BLOCK - 1) >> SHIFT;
      to >>= SHIFT;
    }
    lowerEntries(levels[level], from, to);
  }

  private static void lowerEntries(int[] entries, int from, int to) {
    for (int i = from; i < to; i++) {
      entries[i]--;
    }
  }
}
