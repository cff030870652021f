package org.stringattractors.internal.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.reduction.rows.RowChains;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Cancellation;

/**
 * Takes the position that marks most unmarked rows until none is left (Kempa, Policriti, Prezza and
 * Rotenberg, 2018, Theorem 3.16). The marker graph stays implicit: a row finds its positions in the
 * suffix array, and a position finds its rows among the prefixes of the suffixes just before it.
 * The space is linear, and the time near-linear in the occurrences of the essential rows.
 */
public final class GreedyMarking {
  private static final int NONE = RowChains.NONE;

  private final EssentialRows essential;
  private final Rows rows;
  private final int length;
  private final Gains gains;

  /** For each position, the longest row that starts there. */
  private final int[] longestAt;

  /**
   * For each row, its length, or 0 once it is marked, above the next shorter row that is a prefix
   * of it. They share a long so that a step costs one cache miss. Marked prefixes get bypassed.
   */
  private final long[] links;

  private final IntArrayList newlyMarked = new IntArrayList();

  /**
   * The attractor, which may have redundant positions.
   *
   * @param largestGain the most rows that one position marks
   */
  public record Result(int[] positions, int largestGain) {}

  private GreedyMarking(EssentialRows essential) {
    this.essential = essential;
    rows = essential.rows();
    length = rows.index().positionCount();
    gains = new Gains(countSteps());
    RowChains chains = RowChains.of(rows, essential.count(), essential::row);
    longestAt = chains.longestAt();
    links = new long[rows.count()];
    for (int row = 0; row < links.length; row++) {
      link(row, rows.length(row), chains.shorter()[row]);
    }
  }

  public static Result run(EssentialRows essential) {
    return new GreedyMarking(essential).chooseAll();
  }

  /** Returns by how many the rows at each position outnumber those at the one before. */
  private int[] countSteps() {
    int[] counts = new int[length + 1];
    Rows.RunConsumer addRun =
        (from, to) -> {
          counts[from]++;
          counts[to + 1]--;
        };
    for (int i = 0; i < essential.count(); i++) {
      Cancellation.checkAt(i);
      essential.forEachRun(essential.row(i), addRun);
    }
    return counts;
  }

  /** A block waits in the queue under its last known gain, and moves back when that is stale. */
  private Result chooseAll() {
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    for (int block = 0; block * Gains.BLOCK < length; block++) {
      enqueue(queue, block, gains.at(gains.bestIn(block)));
    }
    int largestGain = queue.isEmpty() ? 0 : gainOf(queue.firstLong());
    IntArrayList chosen = new IntArrayList();
    while (!queue.isEmpty()) {
      long entry = queue.dequeueLong();
      int block = (int) entry;
      int best = gains.bestIn(block);
      int gain = gains.at(best);
      if (gain == gainOf(entry)) {
        Cancellation.checkAt(chosen.size());
        chosen.add(best);
        markAround(best, gainOf(entry));
        gain = gains.at(gains.bestIn(block));
      }
      enqueue(queue, block, gain);
    }
    return new Result(chosen.toIntArray(), largestGain);
  }

  private static void enqueue(LongHeapPriorityQueue queue, int block, int gain) {
    if (gain > 0) {
      queue.enqueue((long) -gain << 32 | block);
    }
  }

  private static int gainOf(long entry) {
    return (int) -(entry >> 32);
  }

  /** Looks further and further left until all the position's unmarked rows have been met. */
  private void markAround(int position, int gain) {
    newlyMarked.clear();
    for (int distance = 0; newlyMarked.size() < gain; distance++) {
      markFrom(position - distance, distance);
      if (longestAt.length > length) {
        markFrom(longestAt.length - 1 - position - distance, distance);
      }
    }
    Rows.RunConsumer lower = gains::lowerSoon;
    for (int i = 0; i < gain; i++) {
      essential.forEachRun(newlyMarked.getInt(i), lower);
    }
    gains.settle();
  }

  /** Marks the rows at a start that are longer than a distance. */
  private void markFrom(int start, int distance) {
    int row = unmarked(longestAt[start < 0 ? start + longestAt.length : start]);
    for (; row != NONE && lengthIfUnmarked(row) > distance; row = unmarked(row)) {
      link(row, 0, shorter(row));
      newlyMarked.add(row);
    }
  }

  /** Returns the longest unmarked row among a row and its prefixes. */
  private int unmarked(int longest) {
    int found = longest;
    while (found != NONE && lengthIfUnmarked(found) == 0) {
      found = shorter(found);
    }
    for (int row = longest; row != found; ) {
      int next = shorter(row);
      link(row, 0, found);
      row = next;
    }
    return found;
  }

  private void link(int row, int rowLength, int shorter) {
    links[row] = (long) rowLength << 32 | Integer.toUnsignedLong(shorter);
  }

  private int lengthIfUnmarked(int row) {
    return (int) (links[row] >>> 32);
  }

  private int shorter(int row) {
    return (int) links[row];
  }
}
