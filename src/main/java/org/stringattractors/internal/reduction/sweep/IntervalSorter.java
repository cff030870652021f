package org.stringattractors.internal.reduction.sweep;

import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Sorts intervals by end, on all threads. The highest digit deals them into buckets, and two more
 * sort each bucket in cache. So the cost follows the intervals, and not the length of the text.
 */
final class IntervalSorter {

  private final int shift;
  private final int[] bucketStart;

  private IntervalSorter(int bound) {
    shift =
        Math.max(Tuning.LEAST_BUCKET_WIDTH_BITS, Bits.widthOf(bound) - Tuning.INTERVAL_BUCKET_BITS);
    bucketStart = new int[(bound >>> shift) + 2];
  }

  /** Returns the intervals of some lists, which it empties, by end. All end below a bound. */
  static Intervals sorted(List<Intervals> lists, int bound, Workers workers) {
    IntervalSorter sorter = new IntervalSorter(bound);
    Intervals all = sorter.deal(lists, workers);
    int tasks = Math.min(Tuning.INTERVAL_SORT_TASKS, lists.size());
    workers.forEach(tasks, task -> sorter.sortBuckets(all, task, tasks));
    return all;
  }

  private Intervals deal(List<Intervals> lists, Workers workers) {
    int buckets = bucketStart.length - 1;
    int[][] next = new int[lists.size()][buckets];
    workers.forEach(next.length, i -> lists.get(i).count(0, lists.get(i).size, shift, -1, next[i]));
    for (int bucket = 0, total = 0; bucket < buckets; bucket++) {
      for (int[] counts : next) {
        total = Math.addExact(total, counts[bucket]);
        counts[bucket] = total - counts[bucket];
      }
      bucketStart[bucket + 1] = total;
    }
    Intervals all = new Intervals(bucketStart[buckets]);
    all.size = bucketStart[buckets];
    workers.forEach(
        next.length,
        i -> {
          lists.get(i).deal(0, lists.get(i).size, shift, -1, next[i], all);
          lists.get(i).free();
        });
    return all;
  }

  private void sortBuckets(Intervals all, int firstBucket, int step) {
    int lowBits = (shift + 1) / 2;
    int[] counts = new int[1 << lowBits];
    Intervals spare = new Intervals(0);
    for (int bucket = firstBucket; bucket < bucketStart.length - 1; bucket += step) {
      int from = bucketStart[bucket];
      int size = bucketStart[bucket + 1] - from;
      if (size > 1) {
        spare.makeRoom(size);
        sortByDigit(all, from, size, 0, lowBits, counts, spare, 0);
        sortByDigit(spare, 0, size, lowBits, shift - lowBits, counts, all, from);
      }
    }
  }

  private static void sortByDigit(
      Intervals source,
      int from,
      int size,
      int shift,
      int bits,
      int[] counts,
      Intervals target,
      int to) {
    Arrays.fill(counts, 0);
    source.count(from, from + size, shift, (1 << bits) - 1, counts);
    Intervals.toPlaces(counts, counts.length, to);
    source.deal(from, from + size, shift, (1 << bits) - 1, counts, target);
  }
}
