package org.stringattractors.internal.heuristic;

/**
 * A count for each position, lowered a run at a time. It keeps the steps between neighbours, and
 * their sums over blocks of 64, 64² and so on, so a run costs little whatever its length.
 */
final class Gains {
  static final int BLOCK = 64;
  private static final int SHIFT = 6;

  /** A count is the sum of the steps up to its position. */
  private final int[][] levels;

  /** The first position of each run that is yet to be lowered, and the one after its last. */
  private final int[] waiting = new int[512];

  private int waitingCount;

  /** Takes over the first steps, of which there is one more than positions. */
  Gains(int[] steps) {
    levels = new int[(31 - Integer.numberOfLeadingZeros(steps.length)) / SHIFT + 1][];
    levels[0] = steps;
    for (int level = 1; level < levels.length; level++) {
      levels[level] = new int[(steps.length >> SHIFT * level) + 1];
      for (int i = 0; i < levels[level - 1].length; i++) {
        levels[level][i >> SHIFT] += levels[level - 1][i];
      }
    }
  }

  int at(int position) {
    int count = levels[0][position];
    for (int level = 0, end = position; end > 0; level++, end >>= SHIFT) {
      int[] steps = levels[level];
      for (int i = end & -BLOCK; i < end; i++) {
        count += steps[i];
      }
    }
    return count;
  }

  /** Returns the leftmost position of a block that has its largest count. */
  int bestIn(int block) {
    int[] steps = levels[0];
    int best = block * BLOCK;
    int lead = 0;
    for (int i = best + 1, end = Math.min(steps.length, best + BLOCK); i < end; i++) {
      lead += steps[i];
      best = lead > 0 ? i : best;
      lead = Math.min(lead, 0);
    }
    return best;
  }

  /** Takes one off a run, both ends included, by the next {@link #settle}. */
  void lowerSoon(int first, int last) {
    if (waitingCount == waiting.length) {
      settle();
    }
    waiting[waitingCount++] = first;
    waiting[waitingCount++] = last + 1;
  }

  /** Applies the waiting runs, in tight loops whose cache misses overlap. */
  void settle() {
    for (int level = 0; level < levels.length && waitingCount > 0; level++) {
      int[] steps = levels[level];
      int crossing = 0;
      for (int i = 0; i < waitingCount; i += 2) {
        int from = waiting[i];
        int to = waiting[i + 1];
        steps[from]--;
        steps[to]++;
        waiting[crossing] = from >> SHIFT;
        waiting[crossing + 1] = to >> SHIFT;
        crossing += from >> SHIFT == to >> SHIFT ? 0 : 2;
      }
      waitingCount = crossing;
    }
  }
}
