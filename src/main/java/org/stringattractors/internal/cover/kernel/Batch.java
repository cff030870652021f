package org.stringattractors.internal.cover.kernel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The deferred lines of one side, each with another line that holds all its live items, if there is
 * one. Finding those takes many comparisons and removes no line, so all threads share it.
 */
final class Batch {

  /** For each line, its rarest item in the high half and the line in the low half. */
  private final long[] pairs;

  /** The lines whose rarest item has many come last, from here on and sorted by it. */
  private int firstOfMany;

  private final int[] holders;
  private final LiveLines lines;
  private final LiveLines across;
  private final AtomicLong comparisons = new AtomicLong();
  private final AtomicLong work = new AtomicLong();

  /** Takes live lines that have a live item. It gives up on some once the comparisons are spent. */
  Batch(int[] waiting, LiveLines lines, LiveLines across, long allowed, Workers workers) {
    this.lines = lines;
    this.across = across;
    pairs = new long[waiting.length];
    holders = new int[waiting.length];
    Arrays.fill(holders, Rivals.NONE);
    Workers used = waiting.length < Tuning.LINES_WORTH_THREADS ? Workers.SERIAL : workers;

    used.forSlices(waiting.length, (from, to) -> refresh(waiting, from, to));
    putManyLast();
    used.forSlices(
        waiting.length,
        (from, to) -> search(from, to, (long) ((double) allowed * (to - from) / size())));
  }

  private void refresh(int[] waiting, int from, int to) {
    for (int i = from; i < to; i++) {
      pairs[i] = (long) lines.refresh(waiting[i], across) << 32 | waiting[i];
    }
  }

  private void putManyLast() {
    for (int i = 0; i < pairs.length; i++) {
      if (across.size(rarestItem(i)) <= Tuning.SHORT_LINE) {
        long pair = pairs[i];
        pairs[i] = pairs[firstOfMany];
        pairs[firstOfMany++] = pair;
      }
    }
    Arrays.sort(pairs, firstOfMany, pairs.length);
  }

  private void search(int from, int to, long allowed) {
    Rivals rivals = new Rivals(lines, across);
    for (int i = from; i < to && rivals.work() < allowed; i++) {
      if ((i & 0x3ff) == 0x3ff) {
        Cancellation.check();
      }
      holders[i] =
          i < firstOfMany
              ? rivals.holderOf(line(i), rarestItem(i))
              : rivals.holderAmongMany(line(i), rarestItem(i));
    }
    comparisons.addAndGet(rivals.comparisons());
    work.addAndGet(rivals.work());
  }

  int size() {
    return pairs.length;
  }

  int line(int i) {
    return (int) pairs[i];
  }

  int rarestItem(int i) {
    return (int) (pairs[i] >> 32);
  }

  /** Returns a line that held the i-th when the batch was made, or {@link Rivals#NONE}. */
  int holder(int i) {
    return holders[i];
  }

  long comparisons() {
    return comparisons.get();
  }

  long work() {
    return work.get();
  }
}
