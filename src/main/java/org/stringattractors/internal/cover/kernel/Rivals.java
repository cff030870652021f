package org.stringattractors.internal.cover.kernel;

import org.stringattractors.internal.cover.matrix.Adjacency;

/** The live columns of one row at a time, with their signatures side by side. */
final class Rivals {
  /** So many signatures in a row are read in the time of one comparison. */
  private static final int SIGNATURES_PER_COMPARISON = 4;

  private final LiveLines columns;
  private final LiveLines rows;
  private int row = -1;
  private int[] members = {};

  /** The bits that each member's signature lacks. */
  private long[] lacking = {};

  private int count;
  private long comparisons;

  Rivals(LiveLines columns, LiveLines rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns whether another column of a row has all live rows of a column just refreshed. */
  boolean dominate(int column, int itsRow) {
    if (itsRow != row) {
      gather(itsRow);
    }
    long signature = columns.signatureOf(column);
    comparisons += count / SIGNATURES_PER_COMPARISON;
    for (int i = nextFitting(signature, 0); i < count; i = nextFitting(signature, i + 1)) {
      comparisons++;
      if (columns.isWithin(column, members[i], rows)) {
        return true;
      }
    }
    return false;
  }

  private int nextFitting(long signature, int from) {
    long[] bits = lacking;
    for (int i = from, end = count; i < end; i++) {
      if ((signature & bits[i]) == 0) {
        return i;
      }
    }
    return count;
  }

  private void gather(int newRow) {
    row = newRow;
    Adjacency lists = rows.lists;
    if (members.length < lists.size(row)) {
      members = new int[2 * lists.size(row)];
      lacking = new long[members.length];
    }
    count = 0;
    for (int i = lists.start[row + 1] - 1; i >= lists.start[row]; i--) {
      members[count] = lists.items[i];
      lacking[count] = ~columns.signatureOf(lists.items[i]);
      count += columns.isRemoved(lists.items[i]) ? 0 : 1;
    }
    comparisons += lists.size(row);
  }

  /** Returns the work since the last call. */
  long takeComparisons() {
    long done = comparisons;
    comparisons = 0;
    return done;
  }
}
