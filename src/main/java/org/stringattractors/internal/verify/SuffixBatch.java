package org.stringattractors.internal.verify;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;

/**
 * Sorts some suffixes and finds their LCP values in place, with O(n log n) expected comparisons.
 *
 * <p>An entry is a key above a start. The key is the next few symbols while those tell suffixes
 * apart. After that it is how far the suffix follows a random pivot, which passes over a long
 * repeat in one step. At the end it is the LCP value.
 */
final class SuffixBatch {
  private static final int START_BITS = 63 - Suffixes.KEY_BITS;

  /** A pivot's own key. Smaller suffixes count up from 0, and larger ones down from twice this. */
  private static final long PIVOT = 1L << 31;

  /** Symbols stay the key while they leave a group with at most one in so many of its parent. */
  private static final int WORTHWHILE_SPLIT = 4;

  /** A batch is cut into about so many tasks. More balance the threads, and take more rounds. */
  private static final int TASKS = 64;

  /** Less work is not worth a thread. */
  private static final int SMALLEST_TASK = 256;

  private final Suffixes suffixes;
  private final long[] entries;
  private final Workers workers;
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private int taskSize;

  /** How a group of this size, which agrees up to a depth, was given its keys. */
  private record Keys(int size, int depth, boolean byPivot) {}

  SuffixBatch(Suffixes suffixes, long[] entries, Workers workers) {
    this.suffixes = suffixes;
    this.entries = entries;
    this.workers = workers;
  }

  /** Sorts the first entries, which are bare starts. */
  void sort(int size) {
    taskSize = Math.max(SMALLEST_TASK, size / TASKS);
    sortGroup(0, new Keys(size, 0, false), 0, workers);
    while (!waiting.isEmpty()) {
      List<Runnable> tasks = List.copyOf(waiting);
      waiting.clear();
      workers.forEach(tasks.size(), i -> tasks.get(i).run());
    }
  }

  int start(int entry) {
    return (int) entries[entry] & (1 << START_BITS) - 1;
  }

  /** Once sorted, returns what an entry but the first shares with the one before. */
  int shared(int entry) {
    return (int) key(entry);
  }

  private long key(int entry) {
    return entries[entry] >>> START_BITS;
  }

  private void setKey(int entry, long key) {
    entries[entry] = key << START_BITS | start(entry);
  }

  /** Takes what the group's smallest suffix shares with the one before the group. */
  private void sortGroup(int from, Keys keys, int lead, Workers threads) {
    int to = from + keys.size;
    if (keys.byPivot) {
      sortByPivot(from, to, keys.depth);
    } else {
      threads.forRanges(
          keys.size,
          (first, end) -> {
            for (int i = from + first; i < from + end; i++) {
              setKey(i, suffixes.key(start(i), keys.depth));
            }
          });
      LongArrays.radixSort(entries, from, to);
    }
    if (keys.size <= taskSize) {
      resolveTies(from, to, keys, lead);
    } else {
      cutIntoTasks(from, to, keys, lead);
    }
  }

  private void sortByPivot(int from, int to, int depth) {
    int pivot = start(from + Math.floorMod(HashCommon.murmurHash3(entries[from] + to), to - from));
    for (int i = from; i < to; i++) {
      Cancellation.checkAt(i);
      int shared = suffixes.shared(start(i), pivot, depth);
      setKey(
          i,
          PIVOT
              + Integer.signum(suffixes.compareAfter(start(i), pivot, shared))
                  * (PIVOT - shared + depth));
    }
    sortByKey(from, to);
  }

  /** Three-way quicksort, as a pivot leaves few distinct keys. */
  private void sortByKey(int from, int to) {
    while (to - from > 1) {
      long middle = key(from + (int) ((HashCommon.mix(entries[from]) >>> 32) * (to - from) >>> 32));
      int below = moveForward(from, to, middle);
      int above = moveForward(below, to, middle + 1);
      sortByKey(from, below);
      from = above;
    }
  }

  /** Moves the keys below a bound to the front, without branches, and returns where they end. */
  private int moveForward(int from, int to, long bound) {
    int end = from;
    for (int i = from; i < to; i++) {
      long entry = entries[i];
      entries[i] = entries[end];
      entries[end] = entry;
      end += (int) ((entry >>> START_BITS) - bound >>> 63);
    }
    return end;
  }

  private void cutIntoTasks(int from, int to, Keys keys, int lead) {
    for (int first = from; first < to; ) {
      int start = first;
      int end = endOfTie(Math.min(to, first + taskSize) - 1, to);
      int shared = first == from ? lead : sharedByKeys(key(first - 1), key(first), keys);
      waiting.add(() -> resolveTies(start, end, keys, shared));
      first = end;
    }
  }

  private int endOfTie(int entry, int to) {
    int end = entry + 1;
    while (end < to && key(end) == key(entry)) {
      end++;
    }
    return end;
  }

  private void resolveTies(int from, int to, Keys keys, int lead) {
    int shared = lead;
    for (int first = from; first < to; ) {
      long key = key(first);
      int end = endOfTie(first, to);
      int agreed =
          keys.byPivot ? sharedByKeys(key, key, keys) : keys.depth + suffixes.symbolsInKey();
      if (end - first == 1
          || (keys.byPivot ? key == PIVOT : suffixes.reach(start(first)) < agreed)) {
        setKey(first, shared);
        for (int i = first + 1; i < end; i++) {
          setKey(i, suffixes.reach(start(i)));
        }
      } else {
        boolean byPivot =
            keys.byPivot
                || end - first <= WORTHWHILE_SPLIT
                || end - first > keys.size / WORTHWHILE_SPLIT;
        sortGroup(first, new Keys(end - first, agreed, byPivot), shared, Workers.SERIAL);
      }
      shared = end < to ? sharedByKeys(key, key(end), keys) : 0;
      first = end;
    }
  }

  private int sharedByKeys(long first, long second, Keys keys) {
    return keys.depth
        + (keys.byPivot
            ? (int)
                (PIVOT - Math.max(1, Math.max(Math.abs(first - PIVOT), Math.abs(second - PIVOT))))
            : suffixes.sharedByKeys(first, second));
  }
}
