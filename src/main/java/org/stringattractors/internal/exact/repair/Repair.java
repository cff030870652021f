package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/** Makes any set of positions an attractor, in linear time, by adding some for the missed rows. */
public final class Repair {
  // Looking further for a position added earlier would seldom find one.
  private static final int OCCURRENCES_TRIED = 32;
  private static final int SYMBOLS_TRIED = 64;

  private final TextCovers covers;
  private final Rows rows;
  private final TextIndex index;
  private final long[] isAdded;
  private final IntArrayList added = new IntArrayList();

  /** The rank of the last occurrence to get its first position: it serves all its prefixes. */
  private int servedRank = -1;

  private Repair(TextCovers covers) {
    this.covers = covers;
    this.rows = covers.rows();
    this.index = rows.index();
    isAdded = Bits.forLength(index.length());
  }

  /**
   * Returns an attractor with the included positions, and those of some others that are allowed.
   */
  public static PositionSet completed(TextCovers covers, int[] others, Workers workers) {
    TextIndex index = covers.rows().index();
    PositionSet positions =
        index.positionSet(others).without(covers.excluded()).with(index.problem().included());
    return positions.with(of(covers, MissedRows.of(covers.rows(), positions.toArray(), workers)));
  }

  /** Returns positions that meet these rows, which are ascending. */
  public static int[] of(TextCovers covers, int[] missed) {
    Repair repair = new Repair(covers);
    for (int row : missed) {
      if (!repair.isServed(row)) {
        repair.serve(row);
      }
    }
    return repair.added.toIntArray();
  }

  private boolean isServed(int row) {
    int first = rows.first(row);
    if (servedRank >= first && servedRank <= rows.last(row)) {
      return true;
    }
    long window = -1L >>> (64 - Math.min(SYMBOLS_TRIED, rows.length(row)));
    for (int i = 0; i < Math.min(OCCURRENCES_TRIED, rows.occurrences(row)); i++) {
      if ((Bits.window(isAdded, index.suffix(first + i)) & window) != 0) {
        return true;
      }
    }
    return false;
  }

  private void serve(int row) {
    int n = index.length();
    for (int rank = rows.first(row); rank <= rows.last(row); rank++) {
      int start = index.suffix(rank);
      int position = covers.nextAllowed(start);
      if (position == n && index.problem().isCircular()) {
        position += covers.nextAllowed(0);
      }
      if (position - start < rows.length(row)) {
        servedRank = position == start ? rank : servedRank;
        add(position % n);
        return;
      }
    }
  }

  private void add(int position) {
    if (!Bits.get(isAdded, position)) {
      Bits.set(isAdded, position);
      added.add(position);
    }
  }
}
