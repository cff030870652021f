package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stringattractors.internal.support.Workers;

/** A growable list of runs of columns, each belonging to a row. Both ends are included. */
final class Intervals {
  /** The sort deals intervals into 2 to this power buckets: few enough to stay in cache. */
  private static final int BUCKET_BITS = 9;

  private static final int LEAST_SHIFT = 8;

  int[] from;
  int[] to;
  int[] row;
  int size;

  Intervals(int capacity) {
    from = new int[capacity];
    to = new int[capacity];
    row = new int[capacity];
  }

  void add(int first, int last, int owner) {
    if (size == from.length) {
      reserve(size + size / 2 + 16);
    }
    from[size] = first;
    to[size] = last;
    row[size++] = owner;
  }

  /**
   * Turns the columns round, and drops the rows that have gone. Intervals that were sorted by end
   * are then sorted by start.
   */
  void mirror(int columnCount, SweptRows rows) {
    int live = 0;
    for (int i = 0; i < size; i++) {
      int first = from[i];
      from[live] = columnCount - 1 - to[i];
      to[live] = columnCount - 1 - first;
      row[live] = row[i];
      live += rows.countIfLive(row[i]);
    }
    size = live;
    IntArrays.reverse(from, 0, size);
    IntArrays.reverse(to, 0, size);
    IntArrays.reverse(row, 0, size);
  }

  /** Makes another list a copy that is sorted by end. It takes a counter for each column. */
  void sortInto(Intervals target, int columnCount) {
    if (target.from.length < size) {
      target.free();
      target.reserve(size);
    }
    target.size = size;
    sortInto(target, 0, 0, columnCount);
  }

  /** Empties the list and gives up its memory. */
  void free() {
    size = 0;
    reserve(0);
  }

  /** Writes the intervals, sorted, into a list from a place on. Their ends lie in a given range. */
  private void sortInto(Intervals target, int start, int firstEnd, int width) {
    int[] next = new int[width + 1];
    for (int i = 0; i < size; i++) {
      next[to[i] - firstEnd + 1]++;
    }
    for (int end = 0; end < width; end++) {
      next[end + 1] += next[end];
    }
    for (int i = 0; i < size; i++) {
      copy(i, target, start + next[to[i] - firstEnd]++);
    }
  }

  private void copy(int i, Intervals target, int place) {
    target.from[place] = from[i];
    target.to[place] = to[i];
    target.row[place] = row[i];
  }

  /** Returns the number of columns in all intervals together. */
  long totalLength() {
    long total = size;
    for (int i = 0; i < size; i++) {
      total += to[i] - from[i];
    }
    return total;
  }

  private void reserve(int capacity) {
    from = Arrays.copyOf(from, capacity);
    to = Arrays.copyOf(to, capacity);
    row = Arrays.copyOf(row, capacity);
  }

  /** Returns the intervals of some lists, which it empties, by end. All end below a bound. */
  static Intervals sorted(Intervals[] lists, int bound, Workers workers) {
    int shift = Math.max(LEAST_SHIFT, 32 - Integer.numberOfLeadingZeros(bound) - BUCKET_BITS);
    int buckets = (bound >>> shift) + 1;
    int[][] next = new int[lists.length][buckets];
    workers.forEach(lists.length, i -> lists[i].count(shift, next[i]));
    int[] bucketStart = new int[buckets + 1];
    for (int bucket = 0, total = 0; bucket < buckets; bucket++) {
      for (int[] counts : next) {
        total = Math.addExact(total, counts[bucket]);
        counts[bucket] = total - counts[bucket];
      }
      bucketStart[bucket + 1] = total;
    }
    Intervals all = new Intervals(bucketStart[buckets]);
    all.size = bucketStart[buckets];
    workers.forEach(lists.length, i -> lists[i].moveTo(all, shift, next[i]));
    (lists.length == 1 ? Workers.SERIAL : workers)
        .forEach(
            buckets,
            i ->
                all.part(bucketStart[i], bucketStart[i + 1])
                    .sortInto(all, bucketStart[i], i << shift, 1 << shift));
    return all;
  }

  private void count(int shift, int[] counts) {
    for (int i = 0; i < size; i++) {
      counts[to[i] >>> shift]++;
    }
  }

  private void moveTo(Intervals target, int shift, int[] next) {
    for (int i = 0; i < size; i++) {
      copy(i, target, next[to[i] >>> shift]++);
    }
    free();
  }

  private Intervals part(int start, int end) {
    Intervals part = new Intervals(0);
    part.from = Arrays.copyOfRange(from, start, end);
    part.to = Arrays.copyOfRange(to, start, end);
    part.row = Arrays.copyOfRange(row, start, end);
    part.size = end - start;
    return part;
  }
}
