package org.stringattractors.internal.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Workers;

/**
 * Makes an attractor minimal by dropping, from right to left, each position that is unnecessary
 * (Kempa, Policriti, Prezza and Rotenberg, 2018, Theorem 3.13). A position has to stay when it is
 * the leftmost marker of a row that no kept position marks, so each row is looked at twice.
 */
public final class Pruning {
  private final Rows rows;
  private final TextIndex index;
  private final int length;
  private final PositionSet given;
  private final IntArrayList kept = new IntArrayList();

  /** For each position right of the leftmost kept one, the first kept one at or after it. */
  private final int[] nextKept;

  private int leftmostKept = PositionSet.FAR;

  private Pruning(Rows rows, int[] attractor) {
    this.rows = rows;
    index = rows.index();
    length = index.positionCount();
    given = index.positionSet(attractor);
    nextKept = new int[length];
    Arrays.fill(nextKept, PositionSet.FAR);
  }

  /** Returns a minimal attractor, ascending, inside a valid one. */
  public static int[] prune(EssentialRows essential, int[] attractor, Workers workers) {
    Pruning pruning = new Pruning(essential.rows(), attractor);
    RowOrder byMarker = RowOrder.of(essential, pruning.length, pruning::leftmostMarker, workers);
    byMarker.forEachDescending(
        (marker, row) -> {
          if (marker < pruning.leftmostKept && !pruning.isMarked(row)) {
            pruning.keep(marker);
          }
        });
    return IntArrays.reverse(pruning.kept.toIntArray());
  }

  private int leftmostMarker(int row) {
    int rowLength = rows.length(row);
    int leftmost = PositionSet.FAR;
    for (int rank = rows.first(row), last = rows.last(row); rank <= last; rank++) {
      int start = index.start(rank, rows.length(row));
      if (start + rowLength > length && given.distanceFrom(0) < start + rowLength - length) {
        return given.distanceFrom(0);
      }
      if (start < leftmost && given.distanceFrom(start) < rowLength) {
        leftmost = Math.min(leftmost, start + given.distanceFrom(start));
      }
    }
    return leftmost;
  }

  private boolean isMarked(int row) {
    for (int rank = rows.first(row), last = rows.last(row); rank <= last; rank++) {
      int start = index.start(rank, rows.length(row));
      int end = start + rows.length(row);
      if ((start <= leftmostKept ? leftmostKept : nextKept[start]) < end
          || leftmostKept < end - length) {
        return true;
      }
    }
    return false;
  }

  private void keep(int position) {
    if (!kept.isEmpty()) {
      Arrays.fill(nextKept, position + 1, leftmostKept + 1, leftmostKept);
    }
    kept.add(position);
    leftmostKept = position;
  }
}
