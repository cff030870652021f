package org.stringattractors.internal.cover.kernel;

import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.support.IntSets;

/** The rows, or the columns, of a matrix under reduction: which are live and which need a look. */
final class LiveLines {
  /** The degree of a line that has gone. */
  private static final int REMOVED = -1;

  /** A comparison that fails within this many items counts as one step. */
  private static final int SHORT_WALK = 64;

  final Adjacency lists;

  /** For each line, how many of its items are live, or that it has gone. */
  final int[] degree;

  /** For each line, a Bloom filter that holds at least its live items. */
  private final long[] signature;

  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;
  private long wastedSteps;

  LiveLines(Adjacency lists) {
    int count = lists.count();
    this.lists = lists;
    degree = new int[count];
    signature = new long[count];
    queue = IntSets.range(count);
    queued = new boolean[count];
    waiting = count;
    for (int line = 0; line < count; line++) {
      degree[line] = lists.size(line);
      queued[line] = true;
      for (int i = lists.start[line]; i < lists.start[line + 1]; i++) {
        signature[line] |= bit(lists.items[i]);
      }
    }
  }

  private static long bit(int item) {
    return 1L << (item * 0x9E3779B9 >>> 26);
  }

  long signatureOf(int line) {
    return signature[line];
  }

  boolean isRemoved(int line) {
    return degree[line] == REMOVED;
  }

  boolean[] removedLines() {
    boolean[] removed = new boolean[degree.length];
    for (int line = 0; line < removed.length; line++) {
      removed[line] = isRemoved(line);
    }
    return removed;
  }

  boolean hasWaiting() {
    return waiting > 0;
  }

  int poll() {
    int line = queue[head];
    head = head + 1 == queue.length ? 0 : head + 1;
    waiting--;
    queued[line] = false;
    return line;
  }

  private void enqueue(int line) {
    if (!queued[line]) {
      queued[line] = true;
      int tail = head + waiting++;
      queue[tail >= queue.length ? tail - queue.length : tail] = line;
    }
  }

  /** Removes a line, and queues the lines across it since they have shrunk. */
  void remove(int line, LiveLines across) {
    degree[line] = REMOVED;
    for (int i = lists.start[line]; i < lists.start[line + 1]; i++) {
      int item = lists.items[i];
      if (!across.isRemoved(item)) {
        across.degree[item]--;
        across.enqueue(item);
      }
    }
  }

  /** Refreshes the signature of a line that has a live item, and returns that of least degree. */
  int rarestItem(int line, LiveLines across) {
    long rarest = Long.MAX_VALUE;
    long bits = 0;
    // Free of branches, which would be unpredictable here.
    for (int i = lists.start[line], end = lists.start[line + 1]; i < end; i++) {
      int item = lists.items[i];
      int itemDegree = across.degree[item];
      bits |= bit(item) & ~(long) (itemDegree >> 31);
      long lead = ((long) (itemDegree & Integer.MAX_VALUE) << 32 | item) - rarest;
      rarest += lead & lead >> 63;
    }
    signature[line] = bits;
    return (int) rarest;
  }

  /** Returns how far comparisons have walked along lines that differed only late. */
  long wastedSteps() {
    return wastedSteps;
  }

  /** Returns whether another live line has all live items of a line just refreshed. */
  boolean isWithin(int line, int other, LiveLines across) {
    if ((signature[line] & ~signature[other]) != 0
        || other == line
        || degree[other] < degree[line]) {
      return false;
    }
    int at = lists.start[other];
    int end = lists.start[other + 1];
    boolean isMuchLonger = end - at > 16 * degree[line];
    for (int i = lists.start[line]; i < lists.start[line + 1]; i++) {
      int item = lists.items[i];
      if (across.isRemoved(item)) {
        continue;
      }
      if (isMuchLonger) {
        at = Arrays.binarySearch(lists.items, at, end, item);
      } else {
        while (at < end && lists.items[at] < item) {
          at++;
        }
      }
      if (at < 0 || at == end || lists.items[at] != item) {
        wastedSteps += Math.max(0, i - lists.start[line] - SHORT_WALK);
        return false;
      }
    }
    return true;
  }
}
