package org.stringattractors.internal.reduction;

/**
 * One occurrence of each row, at first its first. Outside repetitive text a met one comes within
 * the first few, so it takes a byte a row. Threads may work on different rows.
 */
final class MetOccurrences {
  private static final byte FAR = -1;

  private final Rows rows;

  /** How far each is from the row's first rank. */
  private final byte[] offsets;

  /** The ranks of those that are far. It is made when the first one is. */
  private volatile int[] farRanks = {};

  MetOccurrences(Rows rows) {
    this.rows = rows;
    offsets = new byte[rows.count()];
  }

  int rankOf(int row) {
    return offsets[row] == FAR ? farRanks[row] : rows.first(row) + (offsets[row] & 0xff);
  }

  void set(int row, int rank) {
    int offset = rank - rows.first(row);
    offsets[row] = (byte) Math.min(offset, FAR & 0xff);
    if (offsets[row] == FAR) {
      farRanks()[row] = rank;
    }
  }

  private synchronized int[] farRanks() {
    if (farRanks.length == 0) {
      farRanks = new int[offsets.length];
    }
    return farRanks;
  }
}
