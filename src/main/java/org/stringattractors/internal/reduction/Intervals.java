package org.stringattractors.internal.reduction;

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

  /** Returns the most columns in one interval, and at least 1. */
  int longest() {
    int longest = 0;
    for (int i = 0; i < size; i++) {
      longest = Math.max(longest, to[i] - from[i]);
    }
    return longest + 1;
  }

  private void reserve(int capacity) {
    from = Arrays.copyOf(from, capacity);
    to = Arrays.copyOf(to, capacity);
    row = Arrays.copyOf(row, capacity);
  }

  /** Returns the intervals of some lists, which it empties, by start. All start below a bound. */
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
        .forEach(buckets, i -> all.sortBucket(bucketStart[i], bucketStart[i + 1], 1 << shift));
    return all;
  }

  private void count(int shift, int[] counts) {
    for (int i = 0; i < size; i++) {
      counts[from[i] >>> shift]++;
    }
  }

  private void moveTo(Intervals target, int shift, int[] next) {
    for (int i = 0; i < size; i++) {
      int place = next[from[i] >>> shift]++;
      target.from[place] = from[i];
      target.to[place] = to[i];
      target.row[place] = row[i];
    }
    size = 0;
    reserve(0);
  }

  /** Sorts a range whose starts agree but for their remainders by a power of two. */
  private void sortBucket(int start, int end, int width) {
    int[] firsts = Arrays.copyOfRange(from, start, end);
    int[] lasts = Arrays.copyOfRange(to, start, end);
    int[] owners = Arrays.copyOfRange(row, start, end);
    int[] next = new int[width + 1];
    for (int first : firsts) {
      next[(first & width - 1) + 1]++;
    }
    for (int digit = 0; digit < width; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = 0; i < firsts.length; i++) {
      int place = start + next[firsts[i] & width - 1]++;
      from[place] = firsts[i];
      to[place] = lasts[i];
      row[place] = owners[i];
    }
  }
}
