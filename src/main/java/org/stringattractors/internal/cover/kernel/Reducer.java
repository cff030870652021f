package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/** Applies the three rules of {@link Kernel} to a fixed point, looking only at what has changed. */
public final class Reducer {
  /** Dense instances have few dominated lines and a quadratic search for them, so it is capped. */
  private static final long COMPARISONS_PER_ENTRY = 40;

  private static final long FREE_COMPARISONS = 200_000_000;

  /** A stop is looked for after about this many lines. */
  private static final int LINES_PER_LOOK = 1024;

  private final LiveLines rows;
  private final LiveLines columns;
  private final IntArrayList forcedColumns = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();

  /** For each column that the rule on columns has taken out, one that held all its rows. */
  private final int[] heir;

  private final long comparisonsAllowed;
  private long comparisons;
  private long work;

  public Reducer(Matrix matrix) {
    rows = new LiveLines(matrix.rows);
    columns = new LiveLines(matrix.columns);
    heir = new int[matrix.columnCount()];
    comparisonsAllowed = FREE_COMPARISONS + COMPARISONS_PER_ENTRY * matrix.entryCount();
  }

  /** Returns the work so far. A long walk along two lines counts as many comparisons. */
  public long work() {
    return work;
  }

  public long comparisons() {
    return comparisons;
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

  public Kernel reduce(Workers workers, Stop stop) {
    // Each side is worked off in full, so that a long line is not examined anew for each item lost.
    for (int passes = 1; rows.waiting() + columns.waiting() > 0; passes++) {
      boolean isLarge = rows.waiting() + columns.waiting() > LINES_PER_LOOK;
      if ((isLarge || passes % LINES_PER_LOOK == 0) && stop.isDue()) {
        break;
      }
      applyToRows(batchOf(rows, columns, workers, stop));
      applyToColumns(batchOf(columns, rows, workers, stop));
    }
    return new Kernel(forcedColumns.toIntArray(), forcingRows.toIntArray(), components());
  }

  private Batch batchOf(LiveLines lines, LiveLines across, Workers workers, Stop stop) {
    Batch batch =
        new Batch(lines.takeWaiting(), lines, across, comparisonsAllowed - work, workers, stop);
    comparisons += batch.comparisons();
    work += batch.work();
    return batch;
  }

  /** A row that is still live has lost no column since the batch was made. */
  private void applyToRows(Batch batch) {
    Rivals rivals = new Rivals(rows, columns);
    for (int i = 0; i < batch.size(); i++) {
      int row = batch.line(i);
      if (rows.degree[row] == 1) {
        forcedColumns.add(batch.rarestItem(i));
        forcingRows.add(row);
        choose(batch.rarestItem(i));
      } else if (batch.holder(i) != Rivals.NONE
          && !rows.isRemoved(row)
          && work + rivals.work() < comparisonsAllowed) {
        removeHolders(row, batch.rarestItem(i), rivals);
      }
    }
    comparisons += rivals.comparisons();
    work += rivals.work();
  }

  private void removeHolders(int row, int column, Rivals rivals) {
    Adjacency lists = columns.lists;
    for (int i = lists.start[column]; i < lists.start[column + 1]; i++) {
      if (rivals.holds(lists.items[i], row)) {
        rows.remove(lists.items[i], columns);
      }
    }
  }

  /** Equal columns can name each other, and then the last of them stays. */
  private void applyToColumns(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      int column = batch.line(i);
      int holder = batch.holder(i);
      while (holder != Rivals.NONE && columns.isRemoved(holder)) {
        holder = heir[holder];
      }
      if (holder == column) {
        columns.enqueue(column);
      } else if (holder != Rivals.NONE) {
        heir[column] = holder;
        columns.remove(column, rows);
      }
    }
  }

  public List<Submatrix> components() {
    return Components.of(rows, columns);
  }
}
