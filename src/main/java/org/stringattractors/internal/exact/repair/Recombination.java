package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.Backbone;
import org.stringattractors.internal.reduction.RowCovers;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * Combines two covers of the active rows into one no larger than either, and as like the old one as
 * is easy to get. That one meets the rows not yet active too, so few are newly missed.
 *
 * <p>Where they differ, the differences fall into clusters that share no row. A cluster is taken
 * from the fresh cover only if that needs fewer positions there. Within it, each old position that
 * can take the place of a fresh one does so, which breaks it into smaller clusters.
 */
public final class Recombination {
  /** Passes of swaps go on while they make one for every so many differing positions. */
  private static final int WORTHWHILE_SHARE = 300;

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

  /** Takes the active rows outside the backbone that the positions common to both covers miss. */
  public static PositionSet of(
      RowCovers covers,
      Backbone backbone,
      int[] contested,
      PositionSet old,
      PositionSet fresh,
      Workers workers) {
    PositionSet differing = old.combine(fresh, (a, b) -> a ^ b);
    int[] members = differing.toArray();
    boolean[] isOld = new boolean[members.length];
    for (int i = 0; i < members.length; i++) {
      isOld[i] = old.contains(members[i]);
    }
    Adjacency rows =
        withBackbone(
            columnsOf(covers, contested, differing, workers),
            backbone,
            old.without(differing),
            differing);
    // Most clusters gain nothing, and leaving them out first spares the swaps there.
    boolean[] isFresh = new boolean[isOld.length];
    for (int i = 0; i < isFresh.length; i++) {
      isFresh[i] = !isOld[i];
    }
    boolean[] gains = gainingColumns(rows, isOld, isFresh);
    Recombination both = new Recombination(rowsWithin(rows, gains), isOld);
    both.swapBack();
    boolean[] stillGains = gainingColumns(both.matrix.rows, isOld, both.isChosen);
    int[] chosen =
        IntStream.range(0, members.length)
            .filter(i -> gains[i] && stillGains[i] ? both.isChosen[i] : isOld[i])
            .map(i -> members[i])
            .toArray();
    return old.without(differing).with(chosen);
  }

  private static Adjacency withBackbone(
      Adjacency others, Backbone backbone, PositionSet common, PositionSet columns) {
    IntArrayList start = IntArrayList.wrap(others.start);
    IntArrayList items = IntArrayList.wrap(others.items);
    backbone.forEachMissed(
        common,
        columns,
        (first, last) -> {
          for (int column = first; column <= last; column++) {
            items.add(column);
          }
          start.add(items.size());
        });
    return new Adjacency(start.toIntArray(), items.toIntArray());
  }

  private static Matrix rowsWithin(Adjacency rows, boolean[] columns) {
    IntArrayList start = IntArrayList.of(0);
    IntArrayList items = new IntArrayList();
    for (int row = 0; row < rows.count(); row++) {
      if (columns[rows.items[rows.start[row]]]) {
        items.addElements(items.size(), rows.items, rows.start[row], rows.size(row));
        start.add(items.size());
      }
    }
    return Matrix.ofRows(start.toIntArray(), items.elements(), columns.length);
  }

  private static Adjacency columnsOf(
      RowCovers covers, int[] rows, PositionSet columns, Workers workers) {
    int[] start = new int[rows.length + 1];
    Map<Integer, IntArrayList> slices = new ConcurrentHashMap<>();
    workers.forSlices(
        rows.length,
        (from, to) -> {
          IntArrayList items = new IntArrayList();
          Rows.RunConsumer list =
              (first, last) -> {
                for (int i = columns.countBelow(first), end = columns.countBelow(last + 1);
                    i < end;
                    i++) {
                  items.add(i);
                }
              };
          for (int row = from; row < to; row++) {
            int before = items.size();
            covers.forEachRunMeeting(rows[row], columns, list);
            items.size(IntSets.sortDistinct(items.elements(), before, items.size()));
            start[row + 1] = items.size() - before;
          }
          slices.put(from, items);
        });
    for (int row = 0; row < rows.length; row++) {
      start[row + 1] += start[row];
    }
    int[] all = new int[start[rows.length]];
    slices.forEach((from, items) -> items.getElements(0, all, start[from], items.size()));
    return new Adjacency(start, all);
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

  /** Returns the columns in clusters where a choice takes fewer than the old cover. */
  private static boolean[] gainingColumns(Adjacency rows, boolean[] isOld, boolean[] isChosen) {
    int[] clusters = IntSets.range(isOld.length);
    for (int row = 0; row < rows.count(); row++) {
      boolean isShared = false;
      for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
        isShared |= isOld[rows.items[i]] && isChosen[rows.items[i]];
      }
      for (int i = rows.start[row], first = -1; i < rows.start[row + 1] && !isShared; i++) {
        int column = rows.items[i];
        if (isOld[column] != isChosen[column]) {
          first = first < 0 ? column : first;
          DisjointSets.join(clusters, column, first);
        }
      }
    }
    int[] saving = new int[isOld.length];
    for (int column = 0; column < isOld.length; column++) {
      saving[DisjointSets.rootOf(clusters, column)] +=
          (isOld[column] ? 1 : 0) - (isChosen[column] ? 1 : 0);
    }
    boolean[] gains = new boolean[isOld.length];
    for (int column = 0; column < isOld.length; column++) {
      gains[column] = saving[DisjointSets.rootOf(clusters, column)] > 0;
    }
    return gains;
  }
}
