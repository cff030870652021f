package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;

/**
 * The rows, or the columns, of a matrix under reduction: which are live and which need a look.
 *
 * <p>Invariants: a line's list is ascending and holds all its live items, and so does its
 * signature. Its degree counts them. A line that has lost an item since it was refreshed is
 * waiting. It is then on the stack or among the deferred, once, or it is yet to be admitted.
 */
final class LiveLines {
  static final int NONE = -1;

  // The fields of a line lie side by side, since a look at one mostly needs the others.
  private static final int FIELDS = 3;
  private static final int END = 1;
  private static final int STATE = 2;

  /** A state is twice the degree, plus this. That of a line that has gone is negative and odd. */
  private static final int WAITING = 1;

  private static final int REMOVED = -1;

  /** The lists, each from its start to its end. */
  int[] items;

  private int itemsUsed;
  private final int[] fields;

  /** For each line, a Bloom filter of its items; empty once it has gone. */
  private final long[] signatures;

  private final int[] stack;
  private int stacked;
  private int admitted;
  private final IntArrayList deferred = new IntArrayList();

  /** Works in the given array of items, unless it is told to copy that before the first refresh. */
  LiveLines(Adjacency lists) {
    int count = lists.count();
    items = lists.items;
    itemsUsed = lists.entries();
    fields = new int[Math.multiplyExact(FIELDS, count)];
    signatures = new long[count];
    stack = new int[count + 1];
    admitted = count;
    for (int line = 0; line < count; line++) {
      fields[FIELDS * line] = lists.start[line];
      fields[FIELDS * line + END] = lists.start[line + 1];
      fields[FIELDS * line + STATE] = 2 * lists.size(line);
    }
    Arrays.fill(signatures, -1);
  }

  void copyItems() {
    items = Arrays.copyOf(items, itemsUsed);
  }

  void dropItems() {
    items = IntArrays.EMPTY_ARRAY;
  }

  int count() {
    return signatures.length;
  }

  int start(int line) {
    return fields[FIELDS * line];
  }

  int end(int line) {
    return fields[FIELDS * line + END];
  }

  /** Returns the length of a line's list, which may still name items that have gone. */
  int size(int line) {
    return end(line) - start(line);
  }

  /** Returns how many of a line's items are live, or a negative number if it has gone. */
  int degree(int line) {
    return fields[FIELDS * line + STATE] >> 1;
  }

  boolean isRemoved(int line) {
    return fields[FIELDS * line + STATE] < 0;
  }

  long signatureOf(int line) {
    return signatures[line];
  }

  int[] liveItemsOf(int line, LiveLines across) {
    int[] live = new int[degree(line)];
    for (int at = start(line), count = 0; count < live.length; at++) {
      live[count] = items[at];
      count += across.isRemoved(items[at]) ? 0 : 1;
    }
    return live;
  }

  /** Makes all lines wait. They get onto the stack only as they are admitted. */
  void makeAllWait() {
    for (int line = 0; line < count(); line++) {
      fields[FIELDS * line + STATE] |= WAITING;
    }
    stacked = 0;
    admitted = 0;
  }

  /** Stacks the next so many lines that have not been admitted. Returns whether there were any. */
  boolean admit(int most) {
    int first = admitted;
    admitted += Math.min(most, count() - first);
    for (int line = admitted - 1; line >= first; line--) {
      stack[stacked++] = line;
    }
    return admitted > first;
  }

  int stacked() {
    return stacked;
  }

  void enqueue(int line) {
    int state = fields[FIELDS * line + STATE];
    stack[stacked] = line;
    stacked += ~state & WAITING;
    fields[FIELDS * line + STATE] = state | WAITING;
  }

  /** Returns the live line that began to wait last, unless it is deferred; or none. */
  int pop() {
    while (stacked > 0) {
      int line = stack[--stacked];
      if (!isRemoved(line)) {
        return line;
      }
    }
    return NONE;
  }

  /** Keeps a line that is off the stack waiting for the next batch. */
  void defer(int line) {
    fields[FIELDS * line + STATE] |= WAITING;
    deferred.add(line);
  }

  boolean hasWaiting() {
    return stacked > 0 || !deferred.isEmpty();
  }

  /** Returns the deferred lines that have a live item. They must be refreshed next. */
  int[] takeDeferred() {
    deferred.removeIf((int line) -> degree(line) <= 0);
    int[] lines = deferred.toIntArray();
    deferred.clear();
    return lines;
  }

  /** Removes a line, and makes the lines across it wait since they have shrunk. */
  void remove(int line, LiveLines across) {
    fields[FIELDS * line + STATE] = REMOVED;
    signatures[line] = 0;
    int[] others = across.fields;
    int top = across.stacked;
    // Free of branches, which would be unpredictable here.
    for (int at = start(line), end = end(line); at < end; at++) {
      int item = items[at];
      int state = others[FIELDS * item + STATE];
      across.stack[top] = item;
      top += ~state & WAITING;
      others[FIELDS * item + STATE] = state - 2 | WAITING | state >> 31;
    }
    across.stacked = top;
  }

  /**
   * Drops from a line's list the items that have gone, which ends its wait. Returns the item of
   * least degree, or none. Threads may refresh different lines at once.
   */
  int refresh(int line, LiveLines across) {
    int[] list = items;
    int[] others = across.fields;
    long rarest = Long.MAX_VALUE;
    long bits = 0;
    int kept = start(line);
    for (int at = kept, end = end(line); at < end; at++) {
      int item = list[at];
      int state = others[FIELDS * item + STATE];
      list[kept] = item;
      kept += ~state >>> 31;
      bits |= (long) (~state >>> 31) << (item * 0x9E3779B9 >>> 26);
      long lead = ((long) (state >>> 1) << 32 | item) - rarest;
      rarest += lead & lead >> 63;
    }
    fields[FIELDS * line + END] = kept;
    fields[FIELDS * line + STATE] &= ~WAITING;
    signatures[line] = bits;
    return bits == 0 ? NONE : (int) rarest;
  }

  /** Gives a live line other items, all live, and makes it wait. The caller sees to those. */
  void replace(int line, int[] list) {
    int start = start(line);
    if (list.length > size(line)) {
      start = itemsUsed;
      itemsUsed = Math.addExact(itemsUsed, list.length);
      items = IntArrays.grow(items, itemsUsed);
    }
    System.arraycopy(list, 0, items, start, list.length);
    fields[FIELDS * line] = start;
    fields[FIELDS * line + END] = start + list.length;
    fields[FIELDS * line + STATE] = 2 * list.length | fields[FIELDS * line + STATE] & WAITING;
    signatures[line] = -1;
    enqueue(line);
  }

  /**
   * Returns how many items of a line just refreshed come before one that another lacks; or none.
   */
  int itemsBeforeOneIsLacking(int other, int line) {
    int[] list = items;
    int first = start(line);
    int last = end(line);
    int next = first;
    int at = start(other);
    int end = end(other);
    if (end - at > 16 * (last - first)) {
      while (next < last && (at = Arrays.binarySearch(list, at, end, list[next])) >= 0) {
        next++;
      }
    } else {
      for (; next < last && at < end && list[at] <= list[next]; at++) {
        next += list[next] - list[at] - 1 >>> 31;
      }
    }
    return next == last ? NONE : next - first;
  }
}
