package org.stringattractors.internal.exact.improve.eject;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/**
 * The watched occurrence of each row, filed by where it starts, with a log by which changes can be
 * taken back. A position can lose only rows whose watched occurrence holds no other, and those
 * start between it and the position before.
 */
final class Watches {
  private static final int BLOCK_BITS = 4;

  private final Rows rows;
  private final UniqueRows unique;
  private final RowWatch watch;
  private final Placement placement;
  private final int textLength;
  private final int longest;

  // For each block of starts, a linked list of one more than each listed row.
  private final int[] firstInBlock;
  private final int[] nextInBlock;

  /** The rows that no other position was found in when last searched. */
  private final long[] wasSole;

  private final IntArrayList log = new IntArrayList();
  private long visits;

  Watches(TextCovers covers, RowWatch watch, Placement placement) {
    this.watch = watch;
    this.placement = placement;
    rows = covers.rows();
    unique = rows.unique();
    textLength = covers.positionCount();
    longest = Math.max(covers.traits().longest(), unique.longest());
    firstInBlock = new int[(textLength >>> BLOCK_BITS) + 1];
    nextInBlock = new int[rows.count()];
    wasSole = Bits.forLength(rows.count());
    Workers.SERIAL.forRanges(rows.count(), this::linkAll);
  }

  private void linkAll(int from, int to) {
    for (int row = from; row < to; row++) {
      link(row);
    }
  }

  private void link(int row) {
    int block = watch.startOf(row) >>> BLOCK_BITS;
    nextInBlock[row] = firstInBlock[block];
    firstInBlock[block] = row + 1;
  }

  /** Returns how many watches it has looked at. */
  long visits() {
    return visits;
  }

  int startOf(int row) {
    return unique.has(row) ? unique.startOf(row) : watch.startOf(row);
  }

  /** Returns where the i-th occurrence of a listed row starts. */
  int occurrence(int row, int i) {
    return rows.index().start(rows.first(row) + i, rows.length(row));
  }

  boolean wasSole(int row) {
    return Bits.get(wasSole, row);
  }

  /** Turns a row to an occurrence that holds another position, if it has one. */
  boolean turnsAwayFrom(int row, int position) {
    if (unique.has(row) || rows.occurrences(row) == 1) {
      return false;
    }
    int start = placement.metOccurrence(row, position);
    if (start == Placement.NONE) {
      Bits.set(wasSole, row);
      return false;
    }
    Bits.clear(wasSole, row);
    turnTo(row, start);
    return true;
  }

  void turnTo(int row, int start) {
    int old = startOf(row);
    if (old != start) {
      log.add(old);
      log.add(row);
      relink(row, start);
    }
  }

  private void relink(int row, int start) {
    int block = watch.startOf(row) >>> BLOCK_BITS;
    int before = firstInBlock[block] - 1;
    if (before == row) {
      firstInBlock[block] = nextInBlock[row];
    } else {
      while (nextInBlock[before] != row + 1) {
        before = nextInBlock[before] - 1;
      }
      nextInBlock[before] = nextInBlock[row];
    }
    watch.turnTo(row, start);
    link(row);
  }

  void commit() {
    log.clear();
  }

  void rollBack() {
    while (!log.isEmpty()) {
      relink(log.popInt(), log.popInt());
    }
  }

  /** Adds the watches that hold this position and no other to a list. */
  void gather(int position, Occurrences found) {
    int from = placement.emptyFrom(position, Math.max(0, position - longest));
    int next = placement.next(position + 1, (int) Math.min(textLength, position + 1L + longest));
    int lastEnd = next < textLength ? next : Integer.MAX_VALUE;
    for (int start = unique.startFrom(Math.max(from, position - unique.longest()));
        start <= position;
        start = unique.startFrom(start + 1)) {
      int end = unique.endOf(start) + 1;
      if (end > position && end <= lastEnd) {
        found.add(unique.rowAt(start), start, end - start);
      }
    }
    for (int block = from >>> BLOCK_BITS; block <= position >>> BLOCK_BITS; block++) {
      for (int row = firstInBlock[block] - 1; row >= 0; row = nextInBlock[row] - 1) {
        int start = watch.startOf(row);
        int end = start + rows.length(row);
        if ((start - from | position - start | end - 1 - position | lastEnd - end) >= 0) {
          found.add(row, start, end - start);
        }
        visits++;
      }
    }
    visits += 1 + (position - from >>> 2 * BLOCK_BITS);
  }
}
