package org.stringattractors.internal.cover.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Applies the rule of {@link Folding} to one component, in place, and the kernel's rules to what
 * each fold changes. A joined row takes the place of the row of b that it is made of.
 */
final class Folder {

  private final Reducer reducer;
  private final LiveLines rows;
  private final LiveLines columns;
  private final Submatrix part;
  private final int[] rowIds;
  private final List<Fold> folds;

  /**
   * The rows that this pass has made. They wait for the next, or one could swallow a long chain.
   */
  private final BitSet isJoined = new BitSet();

  /** Takes a component of a kernel, and the folds so far, to which it adds. */
  Folder(Submatrix part, List<Fold> folds) {
    this.part = part;
    this.folds = folds;
    reducer = new Reducer(part.matrix());
    reducer.leaveMatrix();
    rows = reducer.rows;
    columns = reducer.columns;
    rowIds = part.rowIds().clone();
  }

  /** Returns false if there is nothing to fold. */
  static boolean appliesTo(Matrix matrix) {
    for (int row = 0; row < matrix.rowCount(); row++) {
      if (matrix.rowSize(row) == 2
          && (matrix.columnSize(matrix.columnAt(row, 0)) == 2
              || matrix.columnSize(matrix.columnAt(row, 1)) == 2)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the kernel of what the folds leave, in the numbers of the larger instance. */
  Kernel fold(Workers workers) {
    int before;
    do {
      before = folds.size();
      isJoined.clear();
      for (int row = 0; row < rows.count(); row++) {
        if (rows.degree(row) == 2 && foldsOn(row)) {
          reducer.followChains();
        }
      }
      reducer.settle(workers);
    } while (folds.size() - before > rows.count() / Tuning.FOLD_WORTH_SHARE);
    return reducer.kernel().within(new Submatrix(part.matrix(), rowIds, part.columnIds()));
  }

  private boolean foldsOn(int pivot) {
    if (isJoined.get(pivot)) {
      return false;
    }
    int[] pair = rows.liveItemsOf(pivot, columns);
    return folds(pivot, pair[0], pair[1]) || folds(pivot, pair[1], pair[0]);
  }

  private boolean folds(int pivot, int a, int b) {
    if (columns.degree(a) != 2 || columns.degree(b) > Long.SIZE) {
      return false;
    }
    int shared = without(columns.liveItemsOf(a, rows), pivot)[0];
    long growth = (rows.degree(shared) - 2L) * (columns.degree(b) - 2) - 4;
    // The swap needs the shared row to have a column besides a.
    if (isJoined.get(shared) || rows.degree(shared) < 2 || growth > Tuning.FOLD_GROWTH) {
      return false;
    }
    int[] others = without(columns.liveItemsOf(b, rows), pivot);
    for (int other : others) {
      if (isJoined.get(other) || other == shared) {
        return false;
      }
    }
    apply(pivot, a, b, shared, others);
    return true;
  }

  private void apply(int pivot, int a, int b, int shared, int[] others) {
    int[] deciders = without(rows.liveItemsOf(shared, columns), a);
    rows.remove(pivot, columns);
    rows.remove(shared, columns);
    columns.remove(a, rows);
    columns.remove(b, rows);
    long overlapping = 0;
    for (int i = 0; i < others.length; i++) {
      int degree = rows.degree(others[i]);
      extend(rows, others[i], deciders, columns);
      overlapping |= rows.degree(others[i]) < degree + deciders.length ? 1L << i : 0;
    }
    for (int decider : deciders) {
      extend(columns, decider, others, rows);
    }
    int[] ids = part.columnIds();
    Fold fold =
        new Fold(
            ids[a],
            ids[b],
            rowIds[pivot],
            rowIds[shared],
            IntSets.lookUp(ids, deciders),
            IntSets.lookUp(rowIds, others),
            folds.isEmpty() ? 0 : folds.get(folds.size() - 1).joinedCount(),
            overlapping);
    folds.add(fold);
    for (int i = 0; i < others.length; i++) {
      rowIds[others[i]] = fold.joined(i);
      isJoined.set(others[i]);
    }
  }

  /** A line across may now lie inside one of the new items, so all its items wait. */
  private static void extend(LiveLines lines, int line, int[] more, LiveLines across) {
    int[] union = IntSets.union(lines.liveItemsOf(line, across), more);
    lines.replace(line, union);
    for (int item : union) {
      across.enqueue(item);
    }
  }

  private static int[] without(int[] items, int item) {
    int at = Arrays.binarySearch(items, item);
    System.arraycopy(items, at + 1, items, at, items.length - at - 1);
    return Arrays.copyOf(items, items.length - 1);
  }
}
