package org.stringattractors.internal.index.sort;

import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.stringattractors.internal.support.Bisection;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Sorts suffixes by their leading bits, on all threads: deals them into buckets, and gives those to
 * a {@link BucketSorter}, which leaves the insides of repeats to {@link Links}. The LCP values come
 * with the order. It suits strings with few copies of each part, and gives up on others.
 */
final class PrefixSorter {

  /** There is a bucket for each symbol at least, so wider ones would take too many. */
  private static final int WIDEST_SYMBOL = 24;

  private final PackedSymbols text;
  private final int bucketBits;
  private final int[] bucketStart;
  private final Workers workers;
  private final AtomicLong stepsLeft;
  private volatile boolean hasGivenUp;

  private PrefixSorter(Symbols symbols, Workers workers) {
    this.workers = workers;
    text = new PackedSymbols(symbols, workers);
    int lengthBits = Bits.widthOf(text.length);
    int forTasks = Math.min(Tuning.MOST_BUCKET_BITS, text.width + Tuning.SORT_TASK_BITS);
    int wanted = Math.max(Math.max(Tuning.BUCKET_BITS, lengthBits - 10), forTasks);
    bucketBits = Math.max(text.width, Math.min(lengthBits - 3, wanted));
    bucketStart = new int[(1 << bucketBits) + 1];
    stepsLeft =
        new AtomicLong((long) Tuning.SORT_STEPS * (text.length / Tuning.SORT_ADVANCE_SHARE + 1));
  }

  /** Returns the arrays, or nothing if it gives up. */
  static Optional<SortedSuffixes> sort(Symbols text, Workers workers) {
    if (text.alphabetSize() > 1 << WIDEST_SYMBOL) {
      return Optional.empty();
    }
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
          > Math.max(1 << Tuning.BUCKET_BITS, text.length / Tuning.LARGEST_BUCKET_SHARE)) {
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
    Links links = new Links(sorted);
    Queue<BucketSorter> idle = new ConcurrentLinkedQueue<>();
    workers.forEach(
        Tuning.SORT_TASKS,
        task -> {
          BucketSorter sorter =
              Objects.requireNonNullElseGet(
                  idle.poll(), () -> new BucketSorter(text, bucketBits, sorted, links.newList()));
          sortPrefixes(firstPrefixOf(task), firstPrefixOf(task + 1), sorter);
          idle.add(sorter);
        });
    if (!hasGivenUp) {
      idle.clear();
      links.follow(workers);
      compareAcrossBuckets(sorted);
    }
    return !hasGivenUp;
  }

  /** A prefix is one symbol shorter than a bucket's, so a symbol before it makes a bucket. */
  private int firstPrefixOf(int task) {
    long rank = (long) text.length * task / Tuning.SORT_TASKS;
    return Bisection.first(
        0, 1 << bucketBits - text.width, prefix -> bucketStart[prefix << text.width] >= rank);
  }

  private void sortPrefixes(int firstPrefix, int endPrefix, BucketSorter sorter) {
    if (firstPrefix == endPrefix) {
      return;
    }
    int[] predecessorRanks = predecessorRanks(firstPrefix);
    int last = endPrefix << text.width;
    for (int first = firstPrefix << text.width; first < last && !hasGivenUp; ) {
      int from = bucketStart[first];
      int end =
          Bisection.first(
              first + 1, last, bucket -> bucketStart[bucket] - from >= Tuning.SORT_BATCH);
      long earned = (long) Tuning.SORT_STEPS * (bucketStart[end] - from);
      long allowed = stepsLeft.get() + earned;
      long spent = sorter.sort(bucketStart, first, end, predecessorRanks, allowed);
      stepsLeft.addAndGet(earned - spent);
      if (spent > allowed) {
        hasGivenUp = true;
      }
      first = end;
    }
  }

  /**
   * Returns the first rank of each symbol followed by a prefix or a later one. An extra last entry
   * stands for no symbol.
   */
  private int[] predecessorRanks(int prefix) {
    int[] ranks = new int[(1 << text.width) + 1];
    for (int symbol = 0; symbol < 1 << text.width; symbol++) {
      ranks[symbol] = bucketStart[symbol << bucketBits - text.width | prefix];
    }
    // The last suffix precedes none, and comes first among those of its symbol.
    ranks[text.lastSymbol()] += prefix == 0 ? 1 : 0;
    return ranks;
  }

  private void compareAcrossBuckets(SortedSuffixes sorted) {
    for (int bucket = 0; bucket < 1 << bucketBits; bucket++) {
      int rank = bucketStart[bucket];
      if (rank > 0 && rank < bucketStart[bucket + 1]) {
        sorted.lcp()[rank] =
            text.compare(sorted.suffixes()[rank - 1], sorted.suffixes()[rank], 0, text.length);
      }
    }
  }
}
