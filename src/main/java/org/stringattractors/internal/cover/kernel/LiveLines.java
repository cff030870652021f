package org.stringattractors.internal.cover.kernel;

import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.support.IntSets;

/** The rows, or the columns, of a matrix under reduction: which are live and which need a look. */
final class LiveLines {
  final Adjacency lists;
  final boolean[] removed;

  /** For each line, how many of its items are live. */
  final int[] degree;

  /** For each line, a Bloom filter that holds at least its live items. */
  private final long[] signature;

  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;

  LiveLines(Adjacency lists) {
    int count = lists.count();
    this.lists = lists;
    removed = new boolean[count];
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
    removed[line] = true;
    for (int i = lists.start[line]; i < lists.start[line + 1]; i++) {
      int item = lists.items[i];
      if (!across.removed[item]) {
        across.degree[item]--;
        across.enqueue(item);
      }
    }
  }

  /** Refreshes a line's signature and returns its live item of least degree, or -1. */
  int rarestItem(int line, LiveLines across) {
    int rarest = -1;
    int leastDegree = Integer.MAX_VALUE;
    long bits = 0;
    for (int i = lists.start[line]; i < lists.start[line + 1]; i++) {
      int item = lists.items[i];
      if (!across.removed[item]) {
        bits |= bit(item);
        if (across.degree[item] < leastDegree) {
          leastDegree = across.degree[item];
          rarest = item;
        }
      }
    }
    signature[line] = bits;
    return rarest;
  }

  /** Returns whether another live line has all live items of a line just refreshed. */
  boolean isWithin(int line, int other, LiveLines across) {
    if ((signature[line] & ~signature[other]) != 0
        || other == line
        || removed[other]
        || degree[other] < degree[line]) {
      return false;
    }
    int at = lists.start[other];
    int end = lists.start[other + 1];
    boolean isMuchLonger = end - at > 16 * degree[line];
    for (int i = lists.start[line]; i < lists.start[line + 1]; i++) {
      int item = lists.items[i];
      if (across.removed[item]) {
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
        return false;
      }
    }
    return true;
  }
}
