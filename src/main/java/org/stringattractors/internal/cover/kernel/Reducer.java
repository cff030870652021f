package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Stop;

/** Applies the three rules of {@link Kernel} to a fixed point, looking only at what has changed. */
public final class Reducer {
  /** Dense instances have few dominated lines and a quadratic search for them, so it is capped. */
  private static final long COMPARISONS_PER_ENTRY = 40;

  private static final long FREE_COMPARISONS = 200_000_000;

  /** Long lines that are nearly equal fall one a pass, and every pass compares all pairs again. */
  private static final int WASTED_STEP_COST = 8;

  /** Past this many columns in a row, sorting those to be compared in it saves cache misses. */
  private static final int LONG_ROW = 48;

  private final LiveLines rows;
  private final LiveLines columns;
  private final IntArrayList forcedColumns = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();

  /** Columns yet to be examined, each with its rarest row in the high half. */
  private final LongArrayList postponed = new LongArrayList();

  private final long comparisonsAllowed;
  private long comparisons;

  public Reducer(Matrix matrix) {
    rows = new LiveLines(matrix.rows);
    columns = new LiveLines(matrix.columns);
    comparisonsAllowed = FREE_COMPARISONS + COMPARISONS_PER_ENTRY * matrix.entryCount();
  }

  public long comparisons() {
    return comparisons;
  }

  private boolean mayCompare() {
    return comparisons + WASTED_STEP_COST * (rows.wastedSteps() + columns.wastedSteps())
        <= comparisonsAllowed;
  }

  /** Takes a column as chosen: its rows go. It is not listed as forced. */
  public void choose(int column) {
    Adjacency lists = columns.lists;
    for (int i = lists.start[column]; i < lists.start[column + 1]; i++) {
      if (!rows.isRemoved(lists.items[i])) {
        rows.remove(lists.items[i], columns);
      }
    }
    ban(column);
  }

  public void ban(int column) {
    if (!columns.isRemoved(column)) {
      columns.remove(column, rows);
    }
  }

  /** Returns a row that bans have left without a column, or -1. */
  public int emptyRow() {
    for (int row = 0; row < rows.degree.length; row++) {
      if (rows.degree[row] == 0 && !rows.isRemoved(row)) {
        return row;
      }
    }
    return -1;
  }

  public Kernel reduce(Stop stop) {
    // Each side is worked off in full, so that a long line is not examined anew for each item lost.
    boolean onRows = true;
    for (int steps = 1; rows.hasWaiting() || columns.hasWaiting(); steps++) {
      if ((steps & 0x3ff) == 0 && stop.isDue()) {
        break;
      }
      onRows = onRows ? rows.hasWaiting() : !columns.hasWaiting();
      if (onRows) {
        examineRow(rows.poll());
      } else {
        examineColumn(columns.poll());
        if (!columns.hasWaiting() && !postponed.isEmpty()) {
          examinePostponed(stop);
        }
      }
    }
    return new Kernel(forcedColumns.toIntArray(), forcingRows.toIntArray(), components());
  }

  private void examineRow(int row) {
    if (rows.isRemoved(row) || (!mayCompare() && rows.degree[row] > 1)) {
      return;
    }
    int column = rows.rarestItem(row, columns);
    if (rows.degree[row] == 1) {
      forcedColumns.add(column);
      forcingRows.add(row);
      choose(column);
      return;
    }
    Adjacency lists = columns.lists;
    comparisons += lists.size(column) + rows.lists.size(row);
    for (int i = lists.start[column]; i < lists.start[column + 1]; i++) {
      if (rows.isWithin(row, lists.items[i], columns)) {
        rows.remove(lists.items[i], columns);
      }
    }
  }

  private void examineColumn(int column) {
    if (columns.isRemoved(column)) {
      return;
    }
    if (columns.degree[column] == 0) {
      columns.remove(column, rows);
    } else if (mayCompare()) {
      int row = columns.rarestItem(column, rows);
      if (rows.lists.size(row) > LONG_ROW) {
        postponed.add((long) row << 32 | column);
      } else if (isDominated(column, row)) {
        columns.remove(column, rows);
      }
    }
  }

  /** The columns of one row are compared together, so that its signatures are fetched once. */
  private void examinePostponed(Stop stop) {
    long[] pairs = postponed.toLongArray();
    postponed.clear();
    Arrays.sort(pairs);
    Rivals rivals = new Rivals(columns, rows);
    for (int i = 0; i < pairs.length && mayCompare(); i++) {
      if ((i & 0x3ff) == 0 && stop.isDue()) {
        return;
      }
      if (rivals.dominate((int) pairs[i], (int) (pairs[i] >> 32))) {
        columns.remove((int) pairs[i], rows);
      }
      comparisons += rivals.takeComparisons();
    }
  }

  private boolean isDominated(int column, int row) {
    Adjacency lists = rows.lists;
    for (int i = lists.start[row + 1] - 1; i >= lists.start[row]; i--) {
      comparisons++;
      if (columns.isWithin(column, lists.items[i], rows)) {
        return true;
      }
    }
    return false;
  }

  public List<Submatrix> components() {
    return Components.of(rows, columns);
  }
}
