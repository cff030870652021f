package org.stringattractors.internal.heuristic;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.stringattractors.internal.index.SubstringCounts;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.tuning.Tuning;

/**
 * A quick lower bound: the larger of the number of rows with disjoint covers that a greedy packing
 * finds, and δ, since a position lies in at most l distinct substrings of length l.
 */
public final class LowerBound {

  private final EssentialRows essential;
  private final Rows rows;
  private final TextIndex index;
  private final long[] isTaken;
  private int packed;

  private LowerBound(EssentialRows essential) {
    this.essential = essential;
    rows = essential.rows();
    index = rows.index();
    isTaken = Bits.forLength(index.positionCount());
  }

  public static int of(EssentialRows essential) {
    LowerBound bound = new LowerBound(essential);
    bound.scheduleUniqueRows();
    bound.packSmallestFirst();
    int delta = new SubstringCounts(bound.index).deltaRoundedUp();
    return Math.max(bound.packed, bound.index.problem().isBothStrands() ? (delta + 1) / 2 : delta);
  }

  /** Unique rows are intervals, and taking the last to start each time packs the most. */
  private void scheduleUniqueRows() {
    byte[] lengthAt = new byte[index.positionCount()];
    for (int i = 0; i < essential.count(); i++) {
      int row = essential.row(i);
      Cancellation.checkAt(i);
      if (rows.occurrences(row) == 1 && rows.length(row) <= Tuning.SHORT_ROW) {
        lengthAt[index.start(rows.first(row), rows.length(row))] = (byte) rows.length(row);
      }
    }
    for (int start = index.positionCount() - 1, free = index.positionCount(); start >= 0; start--) {
      if (lengthAt[start] > 0 && start + lengthAt[start] <= free) {
        take(start, start + lengthAt[start] - 1);
        packed++;
        free = start;
      }
    }
  }

  private void packSmallestFirst() {
    // Most rows are blocked already, and are found out faster before they are sorted.
    LongArrayList bySize = new LongArrayList();
    for (int i = 0; i < essential.count(); i++) {
      int row = essential.row(i);
      Cancellation.checkAt(i);
      if (hasFreeEnds(row)) {
        bySize.add((long) essential.coverSize(row) << 32 | row);
      }
    }
    LongArrays.radixSort(bySize.elements(), 0, bySize.size());
    for (int i = 0; i < bySize.size(); i++) {
      int row = (int) bySize.getLong(i);
      Cancellation.checkAt(i);
      if (hasFreeEnds(row) && isFree(row)) {
        essential.forEachRun(row, this::take);
        packed++;
      }
    }
  }

  private boolean hasFreeEnds(int row) {
    for (int rank = rows.first(row); rank <= rows.last(row); rank++) {
      int start = index.start(rank, rows.length(row));
      if (Bits.get(isTaken, start)
          || Bits.get(isTaken, (start + rows.length(row) - 1) % index.positionCount())) {
        return false;
      }
    }
    return true;
  }

  private boolean isFree(int row) {
    boolean[] free = {true};
    essential.forEachRun(
        row,
        (from, to) -> {
          for (int word = from >>> 6; free[0] && word <= to >>> 6; word++) {
            free[0] = (isTaken[word] & Bits.ofRun(word, from, to)) == 0;
          }
        });
    return free[0];
  }

  private void take(int from, int to) {
    for (int word = from >>> 6; word <= to >>> 6; word++) {
      isTaken[word] |= Bits.ofRun(word, from, to);
    }
  }
}
