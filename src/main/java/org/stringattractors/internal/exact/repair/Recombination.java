package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.RowCovers;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;

/**
 * Combines two covers of the active rows into one no larger than either, and as like the old one as
 * is easy to get. That one meets the rows not yet active too, so few are newly missed.
 *
 * <p>First each old position that can take the place of a fresh one does so. The differences that
 * remain fall into clusters that share no row, and a cluster is taken from the fresh cover only if
 * that needs fewer positions there.
 */
public final class Recombination {
  /** The rows that the common positions miss, against the positions that differ. */
  private final Matrix matrix;

  private final boolean[] isOld;
  private final boolean[] isChosen;
  private final int[] timesMet;

  /** For each row, the XOR of its chosen columns: the column itself when there is one. */
  private final int[] metBy;

  /** For each chosen column, how many rows it alone meets. */
  private final int[] soleRows;

  /** All 0 between uses. */
  private final int[] takenOver;

  private Recombination(Matrix matrix, boolean[] isOld) {
    this.matrix = matrix;
    this.isOld = isOld;
    isChosen = new boolean[isOld.length];
    timesMet = new int[matrix.rowCount()];
    metBy = new int[matrix.rowCount()];
    soleRows = new int[isOld.length];
    takenOver = new int[isOld.length];
    for (int column = 0; column < isOld.length; column++) {
      if (!isOld[column]) {
        flip(column);
      }
    }
  }

  /** Takes the active rows that the positions common to both covers miss. */
  public static PositionSet of(
      RowCovers covers, int[] contested, PositionSet old, PositionSet fresh) {
    PositionSet differing = old.combine(fresh, (a, b) -> a ^ b);
    int[] members = differing.toArray();
    boolean[] isOld = new boolean[members.length];
    for (int i = 0; i < members.length; i++) {
      isOld[i] = old.contains(members[i]);
    }
    Recombination both = new Recombination(matrixOf(covers, contested, differing), isOld);
    both.swapBack();
    return old.without(differing).with(IntSets.lookUp(members, both.cheaperSides()));
  }

  private static Matrix matrixOf(RowCovers covers, int[] rows, PositionSet columns) {
    int[] start = new int[rows.length + 1];
    int[] lastRowPlusOne = new int[columns.size()];
    IntArrayList items = new IntArrayList();
    int[] next = {0};
    Rows.RunConsumer list =
        (from, to) -> {
          for (int i = columns.countBelow(from), end = columns.countBelow(to + 1); i < end; i++) {
            if (lastRowPlusOne[i] != next[0]) {
              lastRowPlusOne[i] = next[0];
              items.add(i);
            }
          }
        };
    while (next[0] < rows.length) {
      covers.forEachRunMeeting(rows[next[0]++], columns, list);
      start[next[0]] = items.size();
      Arrays.sort(items.elements(), start[next[0] - 1], items.size());
    }
    return Matrix.ofRows(start, items.elements(), columns.size());
  }

  private void flip(int column) {
    isChosen[column] = !isChosen[column];
    for (int i = 0; i < matrix.columnSize(column); i++) {
      int row = matrix.rowAt(column, i);
      if (timesMet[row] == 1) {
        soleRows[metBy[row]]--;
      }
      timesMet[row] += isChosen[column] ? 1 : -1;
      metBy[row] ^= column;
      if (timesMet[row] == 1) {
        soleRows[metBy[row]]++;
      }
    }
  }

  /** A swap can make room for its neighbours', so the passes go both ways until few are made. */
  private void swapBack() {
    for (int pass = 0, swaps = isOld.length; swaps > isOld.length / WORTHWHILE_SHARE; pass++) {
      swaps = 0;
      for (int i = 0; i < isOld.length; i++) {
        int column = pass % 2 == 0 ? i : isOld.length - 1 - i;
        int replaced = isOld[column] && !isChosen[column] ? freshReplacedBy(column) : -1;
        if (replaced >= 0) {
          flip(column);
          flip(replaced);
          swaps++;
        }
      }
    }
  }

  private static final int WORTHWHILE_SHARE = 1000;

  /** Returns a fresh column all of whose sole rows an old one meets, or -1. */
  private int freshReplacedBy(int column) {
    int replaced = -1;
    for (int i = 0; i < matrix.columnSize(column); i++) {
      int row = matrix.rowAt(column, i);
      if (timesMet[row] == 1
          && !isOld[metBy[row]]
          && ++takenOver[metBy[row]] == soleRows[metBy[row]]) {
        replaced = metBy[row];
      }
    }
    for (int i = 0; i < matrix.columnSize(column); i++) {
      int row = matrix.rowAt(column, i);
      if (timesMet[row] == 1) {
        takenOver[metBy[row]] = 0;
      }
    }
    return replaced;
  }

  private int[] cheaperSides() {
    int[] clusters = IntSets.range(isOld.length);
    for (int row = 0; row < matrix.rowCount(); row++) {
      joinDiffering(row, clusters);
    }
    int[] saving = new int[isOld.length];
    for (int column = 0; column < isOld.length; column++) {
      saving[DisjointSets.rootOf(clusters, column)] +=
          (isOld[column] ? 1 : 0) - (isChosen[column] ? 1 : 0);
    }
    return IntStream.range(0, isOld.length)
        .filter(
            column ->
                saving[DisjointSets.rootOf(clusters, column)] > 0
                    ? isChosen[column]
                    : isOld[column])
        .toArray();
  }

  /** Joins the columns of a row on which the covers differ, unless they share one. */
  private void joinDiffering(int row, int[] clusters) {
    for (int i = 0; i < matrix.rowSize(row); i++) {
      if (isOld[matrix.columnAt(row, i)] && isChosen[matrix.columnAt(row, i)]) {
        return;
      }
    }
    for (int i = 0, first = -1; i < matrix.rowSize(row); i++) {
      int column = matrix.columnAt(row, i);
      if (isOld[column] != isChosen[column]) {
        first = first < 0 ? column : first;
        DisjointSets.join(clusters, column, first);
      }
    }
  }
}
