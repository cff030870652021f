package org.stringattractors.internal.verify;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;

/**
 * Reports the suffix and LCP arrays in order, holding a sixteenth of them at a time (after
 * Kärkkäinen, 2007). It takes about a byte a symbol. Sampled splitters cut the suffixes into
 * batches.
 */
final class SuffixStream {
  private static final int BATCHES = 16;
  private static final int SAMPLES_PER_BATCH = 1024;

  /** Receives each suffix with the length that it shares with the one before. */
  interface Visitor {
    void suffix(int start, int shared);
  }

  private final Suffixes suffixes;

  /** Four bits for each suffix. */
  private final byte[] batchOf;

  private final int[] batchSizes = new int[BATCHES];

  private SuffixStream(Suffixes suffixes) {
    this.suffixes = suffixes;
    batchOf = new byte[suffixes.count() / 2 + 1];
  }

  /** Calls the visitor on the caller's thread. */
  static void run(Suffixes suffixes, Workers workers, Visitor visitor) {
    if (suffixes.count() > 0) {
      SuffixStream stream = new SuffixStream(suffixes);
      int[] splitters = stream.splitters();
      // A range has whole bytes, so no two threads write to one.
      workers.forRanges(
          stream.batchOf.length,
          (from, to) ->
              stream.assignBatches(splitters, 2 * from, Math.min(suffixes.count(), 2 * to)));
      stream.reportBatches(workers, visitor);
    }
  }

  private int[] splitters() {
    int perBatch = Math.min(SAMPLES_PER_BATCH, suffixes.count() / BATCHES + 1);
    int[] sample =
        new SplittableRandom(0).ints((long) BATCHES * perBatch, 0, suffixes.count()).toArray();
    IntArrays.quickSort(sample, suffixes::compare);
    return IntStream.range(0, BATCHES).map(batch -> sample[batch * perBatch]).toArray();
  }

  private void assignBatches(int[] splitters, int from, int to) {
    long[] keys = Arrays.stream(splitters).mapToLong(start -> suffixes.key(start, 0)).toArray();
    int[] sizes = new int[BATCHES];
    for (int start = from; start < to; start++) {
      long key = suffixes.key(start, 0);
      int batch = 0;
      for (int step = BATCHES / 2; step > 0; step /= 2) {
        long order =
            key == keys[batch + step]
                ? suffixes.compare(splitters[batch + step], start)
                : keys[batch + step] - key;
        batch += step & (int) (order >> 63);
      }
      batchOf[start >>> 1] |= (byte) (batch << 4 * (start & 1));
      sizes[batch]++;
    }
    synchronized (batchSizes) {
      Arrays.setAll(batchSizes, batch -> batchSizes[batch] + sizes[batch]);
    }
  }

  private void reportBatches(Workers workers, Visitor visitor) {
    long[] entries = new long[Arrays.stream(batchSizes).max().orElseThrow() + 1];
    SuffixBatch sorted = new SuffixBatch(suffixes, entries, workers);
    int previous = -1;
    for (int batch = 0; batch < BATCHES; batch++) {
      int size = batchSizes[batch];
      if (size > 0) {
        gather(batch, entries);
        sorted.sort(size);
        visitor.suffix(
            sorted.start(0), previous < 0 ? 0 : suffixes.shared(previous, sorted.start(0), 0));
        for (int i = 1; i < size; i++) {
          Cancellation.checkAt(i);
          visitor.suffix(sorted.start(i), sorted.shared(i));
        }
        previous = sorted.start(size - 1);
      }
    }
  }

  private void gather(int batch, long[] entries) {
    for (int start = 0, size = 0; size < batchSizes[batch]; start++) {
      Cancellation.checkAt(start);
      // Free of branches, which would be unpredictable here.
      entries[size] = start;
      size += ((batchOf[start >>> 1] >> 4 * (start & 1) & 0xf ^ batch) - 1) >>> 31;
    }
  }
}
