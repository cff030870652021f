package org.stringattractors.internal.index.sort;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.internal.support.Workers;

/**
 * Sorts suffixes by their leading bits, on all threads: deals them into buckets, and gives each to
 * a {@link BucketSorter}. The LCP values come with the order. It suits strings with few copies of
 * each part, and gives up on others.
 */
final class PrefixSorter {
  /** More buckets are smaller, but dealing into them misses the cache more. */
  private static final int MOST_BUCKET_BITS = 14;

  /** A bucket takes 16 bytes a suffix, so none may have more than one suffix in so many. */
  private static final int LARGEST_SHARE = 4;

  /** Past so many steps for each suffix begun, induced sorting is likely to be quicker. */
  private static final int STEPS_PER_SUFFIX = 20;

  /** Early buckets are allowed for this share more, as they pay for the matches of all. */
  private static final int ADVANCE_SHARE = 16;

  private static final int TASKS = 64;

  private final PackedSymbols text;
  private final int bucketBits;
  private final int[] bucketStart;
  private final Workers workers;
  private final AtomicLong stepsLeft;

  private PrefixSorter(Symbols symbols, Workers workers) {
    this.workers = workers;
    text = new PackedSymbols(symbols, workers);
    int lengthBits = 32 - Integer.numberOfLeadingZeros(text.length);
    bucketBits = Math.max(1, Math.min(lengthBits - 4, Math.max(MOST_BUCKET_BITS, lengthBits - 10)));
    bucketStart = new int[(1 << bucketBits) + 1];
    stepsLeft = new AtomicLong((long) STEPS_PER_SUFFIX * (text.length / ADVANCE_SHARE + 1));
  }

  /** Returns the arrays, or nothing if it gives up. */
  static Optional<SortedSuffixes> sort(Symbols text, Workers workers) {
    return new PrefixSorter(text, workers).sort();
  }

  private Optional<SortedSuffixes> sort() {
    int[][] next = new int[workers.threads()][1 << bucketBits];
    workers.forEach(next.length, part -> count(startOf(part), startOf(part + 1), next[part]));
    for (int bucket = 0, total = 0; bucket < 1 << bucketBits; bucket++) {
      for (int[] counts : next) {
        total += counts[bucket];
        counts[bucket] = total - counts[bucket];
      }
      bucketStart[bucket + 1] = total;
      if (total - bucketStart[bucket]
          > Math.max(1 << MOST_BUCKET_BITS, text.length / LARGEST_SHARE)) {
        return Optional.empty();
      }
    }
    int[] suffixes = new int[text.length];
    workers.forEach(
        next.length, part -> deal(startOf(part), startOf(part + 1), next[part], suffixes));
    SortedSuffixes sorted = new SortedSuffixes(suffixes, new int[text.length + 1]);
    return sortBuckets(sorted) ? Optional.of(sorted) : Optional.empty();
  }

  private int startOf(int part) {
    return (int) ((long) text.length * part / workers.threads());
  }

  private int bucketOf(int position) {
    return (int) (text.bitsAt((long) position * text.width) >>> -bucketBits);
  }

  private void count(int from, int to, int[] counts) {
    for (int position = from; position < to; position++) {
      counts[bucketOf(position)]++;
    }
  }

  private void deal(int from, int to, int[] next, int[] suffixes) {
    for (int position = from; position < to; position++) {
      suffixes[next[bucketOf(position)]++] = position;
    }
  }

  private boolean sortBuckets(SortedSuffixes sorted) {
    AtomicBoolean gaveUp = new AtomicBoolean();
    Queue<BucketSorter> idle = new ConcurrentLinkedQueue<>();
    workers.forEach(
        TASKS,
        task -> {
          BucketSorter sorter =
              Objects.requireNonNullElseGet(idle.poll(), () -> new BucketSorter(text, sorted));
          for (int bucket = firstBucketOf(task), end = firstBucketOf(task + 1);
              bucket < end && !gaveUp.get();
              bucket++) {
            int from = bucketStart[bucket];
            int to = bucketStart[bucket + 1];
            long allowed = stepsLeft.get() + (long) STEPS_PER_SUFFIX * (to - from);
            long spent = sorter.sort(from, to, bucketBits, allowed);
            stepsLeft.addAndGet((long) STEPS_PER_SUFFIX * (to - from) - spent);
            if (spent > allowed) {
              gaveUp.set(true);
            }
          }
          idle.add(sorter);
        });
    if (!gaveUp.get()) {
      compareAcrossBuckets(sorted);
    }
    return !gaveUp.get();
  }

  private int firstBucketOf(int task) {
    long rank = (long) text.length * task / TASKS;
    return Bisection.first(0, 1 << bucketBits, bucket -> bucketStart[bucket] >= rank);
  }

  private void compareAcrossBuckets(SortedSuffixes sorted) {
    PackedSymbols.Comparer comparer = text.new Comparer();
    for (int bucket = 0; bucket < 1 << bucketBits; bucket++) {
      int rank = bucketStart[bucket];
      if (rank > 0 && rank < bucketStart[bucket + 1]) {
        sorted.lcp()[rank] =
            comparer.shared(sorted.suffixes()[rank - 1], sorted.suffixes()[rank], 0);
      }
    }
  }
}
