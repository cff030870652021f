package org.stringattractors.internal.index.sort;

import org.stringattractors.internal.support.Workers;

/** Computes LCP arrays in O(n) through text order (Kärkkäinen, Manzini and Puglisi, 2009). */
final class LcpArrays {
  private static final int NO_PREDECESSOR = -1;

  private LcpArrays() {}

  /**
   * Returns, for each rank, the length of the prefix shared with the suffix one rank below. It is 0
   * at rank 0 and at an extra last entry.
   */
  static int[] of(Symbols text, int[] suffixes, Workers workers) {
    int n = suffixes.length;
    int[] byPosition = new int[n];
    workers.forRanges(
        n,
        (from, to) -> {
          for (int rank = from; rank < to; rank++) {
            byPosition[suffixes[rank]] = rank == 0 ? NO_PREDECESSOR : suffixes[rank - 1];
          }
        });
    // Each part compares from scratch once, so a periodic text allows only a few parts.
    int parts = n < 1 << 16 ? 1 : workers.threads();
    workers.forEach(
        parts,
        part ->
            compareWithPredecessors(
                text,
                byPosition,
                (int) ((long) n * part / parts),
                (int) (n * (part + 1L) / parts)));
    int[] lcp = new int[n + 1];
    workers.forRanges(
        n,
        (from, to) -> {
          for (int rank = from; rank < to; rank++) {
            lcp[rank] = byPosition[suffixes[rank]];
          }
        });
    return lcp;
  }

  private static void compareWithPredecessors(Symbols text, int[] byPosition, int from, int to) {
    int shared = 0;
    for (int position = from; position < to; position++) {
      int other = byPosition[position];
      if (other == NO_PREDECESSOR) {
        shared = 0;
      } else {
        int limit = text.length() - Math.max(position, other) - shared;
        shared += text.commonPrefix(position + shared, other + shared, limit);
      }
      byPosition[position] = shared;
      shared = Math.max(0, shared - 1);
    }
  }
}
