package org.stringattractors.internal.cover.kernel;

import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.support.IntSets;

/** The rows, or the columns, of a matrix under reduction: which are live and which need a look. */
final class LiveLines {
  /** The degree of a line that has gone. */
  private static final int REMOVED = -1;

  final Adjacency lists;

  /** For each line, how many of its items are live, or that it has gone. */
  final int[] degree;

  /** For each line, a Bloom filter that holds at least its live items. */
  private final long[] signature;

  /** The lines that have lost an item since they were last looked at. */
  private final int[] queue;

  private final boolean[] queued;
  private int waiting;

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
    }
    Arrays.fill(queued, true);
    // Each is refreshed before it is searched for, as all are waiting.
    Arrays.fill(signature, -1);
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

  int waiting() {
    return waiting;
  }

  /** Empties the queue, and returns its lines that are live and have a live item. */
  int[] takeWaiting() {
    int count = 0;
    for (int i = 0; i < waiting; i++) {
      int line = queue[i];
      queued[line] = false;
      queue[count] = line;
      count += degree[line] > 0 ? 1 : 0;
    }
    waiting = 0;
    return Arrays.copyOf(queue, count);
  }

  void enqueue(int line) {
    if (!queued[line]) {
      queued[line] = true;
      queue[waiting++] = line;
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

  /** Returns false if another line plainly lacks a live item of a line just refreshed. */
  boolean mayHold(int other, int line) {
    return (signature[line] & ~signature[other]) == 0
        && other != line
        && degree[other] >= degree[line];
  }

  /** Returns how far a line's list goes before a live item that another lacks, or else -1. */
  int itemsBeforeOneIsLacking(int other, int line, LiveLines across) {
    int[] items = lists.items;
    int at = lists.start[other];
    int end = lists.start[other + 1];
    boolean isMuchLonger = end - at > 16 * degree[line];
    for (int first = lists.start[line], i = first, last = lists.start[line + 1]; i < last; i++) {
      int item = items[i];
      if (across.isRemoved(item)) {
        continue;
      }
      if (isMuchLonger) {
        at = Arrays.binarySearch(items, at, end, item);
      } else {
        while (at < end && items[at] < item) {
          at++;
        }
      }
      if (at < 0 || at == end || items[at] != item) {
        return i - first;
      }
    }
    return -1;
  }
}
