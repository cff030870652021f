package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.Rows;

/**
 * For each link of a {@link Chain}, the rows that count on it. A duty that has passed to another
 * link stays in the first one's list too. The latest duties can be dropped again.
 */
final class LinkDuties {
  /** Ends each list, and comes before itself. */
  static final int NONE = 0;

  /** Only so many occurrences of a row are looked at. More would seldom all be missed. */
  private static final int MOST_OCCURRENCES = 16;

  /** A duty is a row, the start of an occurrence, where the duty before it is, and the link. */
  private static final int SIZE = 4;

  private final Rows rows;
  private final TextIndex index;
  private final Chain chain;
  private final int[] latest;
  private int[] duties = new int[SIZE];
  private int end = SIZE;

  LinkDuties(Rows rows, Chain chain) {
    this.rows = rows;
    this.chain = chain;
    index = rows.index();
    latest = new int[chain.linkCount()];
  }

  /** Returns where the ranks of the occurrences that are looked at end. */
  int endOfRanks(int row) {
    return rows.first(row) + Math.min(MOST_OCCURRENCES, rows.occurrences(row));
  }

  /** Of an occurrence that wraps round, only the part up to the end of the text is used. */
  int lastOf(int row, int start) {
    return Math.min(index.length(), start + rows.length(row)) - 1;
  }

  /** Makes a row the duty of a link that meets it. Returns whether there is one. */
  boolean findLinkFor(int row) {
    for (int rank = rows.first(row), last = endOfRanks(row); rank < last; rank++) {
      int start = index.suffix(rank);
      int link = chain.linkFrom(start);
      if (chain.placeOf(link) <= lastOf(row, start)) {
        add(link, row, start);
        return true;
      }
    }
    return false;
  }

  void add(int link, int row, int start) {
    if (end + SIZE > duties.length) {
      duties = IntArrays.grow(duties, end + SIZE);
    }
    duties[end] = row;
    duties[end + 1] = start;
    duties[end + 2] = latest[link];
    duties[end + 3] = link;
    latest[link] = end;
    end += SIZE;
  }

  int latestOf(int link) {
    return latest[link];
  }

  int before(int duty) {
    return duties[duty + 2];
  }

  int rowOf(int duty) {
    return duties[duty];
  }

  /** Passes on the duties that a link has left, from one on. Returns the first that none takes. */
  int firstLost(int first) {
    for (int duty = first; duty != NONE; duty = before(duty)) {
      int offset = chain.placeOf(duties[duty + 3]) - duties[duty + 1];
      if ((offset < 0 || offset >= rows.length(rowOf(duty))) && !findLinkFor(rowOf(duty))) {
        return duty;
      }
    }
    return NONE;
  }

  /** Returns what {@link #dropSince} takes. */
  int mark() {
    return end;
  }

  void dropSince(int mark) {
    while (end > mark) {
      end -= SIZE;
      latest[duties[end + 3]] = before(end);
    }
  }
}
