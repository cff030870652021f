package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Applies the three rules of {@link Kernel} to a fixed point, looking only at what has changed.
 *
 * <p>A short line is looked at soon after it changes, so a chain of consequences is followed while
 * it is in cache. A line that is long, or has many rivals, is deferred to a {@link Batch}, so that
 * it is not examined anew for each item lost.
 */
public final class Reducer {

  final LiveLines rows;
  final LiveLines columns;
  private final Rivals rowRivals;
  private final Rivals columnRivals;
  private final IntArrayList forcedColumns = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();

  /** For each column that a batch has taken out, one that held all its rows. */
  private int[] heir = {};

  private final long comparisonsAllowed;
  private long comparisonsInBatches;
  private long workInBatches;
  private int linesSinceLook;

  public Reducer(Matrix matrix) {
    rows = new LiveLines(matrix.rows);
    columns = new LiveLines(matrix.columns);
    rowRivals = new Rivals(rows, columns);
    columnRivals = new Rivals(columns, rows);
    comparisonsAllowed =
        Tuning.FREE_COMPARISONS + Tuning.COMPARISONS_PER_ENTRY * matrix.entryCount();
  }

  /**
   * Returns the kernel of a matrix. It works in the matrix's arrays, which are of no further use.
   */
  public static Kernel consume(Matrix matrix, Workers workers) {
    return new Reducer(matrix).reduceInPlace(workers);
  }

  /** Returns the work so far. A long walk along two lines counts as many comparisons. */
  public long work() {
    return workInBatches + rowRivals.work() + columnRivals.work();
  }

  public long comparisons() {
    return comparisonsInBatches + rowRivals.comparisons() + columnRivals.comparisons();
  }

  /** Takes a column as chosen: its rows go. It is not listed as forced. */
  public void choose(int column) {
    for (int i = columns.start(column), end = columns.end(column); i < end; i++) {
      if (!rows.isRemoved(columns.items[i])) {
        rows.remove(columns.items[i], columns);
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
    for (int row = 0; row < rows.count(); row++) {
      if (rows.degree(row) == 0) {
        return row;
      }
    }
    return -1;
  }

  /** Only the counts of work may be asked for afterwards. */
  public Kernel reduce(Workers workers) {
    leaveMatrix();
    Kernel kernel = reduceInPlace(workers);
    // A search holds a reducer at each level of its recursion.
    rows.dropItems();
    columns.dropItems();
    return kernel;
  }

  /** Goes on in a copy, since the rules change the lists. */
  void leaveMatrix() {
    rows.copyItems();
    columns.copyItems();
  }

  private Kernel reduceInPlace(Workers workers) {
    rows.makeAllWait();
    columns.makeAllWait();
    settle(workers);
    return kernel();
  }

  /** Applies the rules to the waiting lines, until none waits. */
  void settle(Workers workers) {
    followChains();
    while (rows.hasWaiting() || columns.hasWaiting()) {
      applyToRows(batchOf(rows, columns, workers));
      followChains();
      applyToColumns(batchOf(columns, rows, workers));
      followChains();
    }
  }

  /**
   * Examines or defers every waiting line. Each side is worked off in turn, so that a line is
   * examined once for several lost items.
   */
  void followChains() {
    while (rows.stacked() + columns.stacked() > 0
        || rows.admit(Tuning.CACHE_BATCH)
        || columns.admit(Tuning.CACHE_BATCH)) {
      linesSinceLook += rows.stacked() + columns.stacked();
      if (linesSinceLook >= Tuning.LINES_WORTH_THREADS) {
        Cancellation.check();
        linesSinceLook = 0;
      }
      examineRows();
      examineColumns();
    }
  }

  private void examineRows() {
    for (int row = rows.pop(); row != LiveLines.NONE; row = rows.pop()) {
      int column = itemToSearch(row, rows, columns);
      if (column != LiveLines.NONE) {
        applyToRow(row, column);
      }
    }
  }

  private void examineColumns() {
    for (int column = columns.pop(); column != LiveLines.NONE; column = columns.pop()) {
      int row = itemToSearch(column, columns, rows);
      if (row != LiveLines.NONE && columnRivals.holderOf(column, row) != Rivals.NONE) {
        columns.remove(column, rows);
      }
    }
  }

  /** Returns an item of a line that few others have. If that is not quickly found, defers it. */
  private static int itemToSearch(int line, LiveLines lines, LiveLines across) {
    if (lines.degree(line) <= Tuning.SHORT_LINE) {
      int item = lines.refresh(line, across);
      if (item == LiveLines.NONE || across.size(item) <= Tuning.SHORT_LINE) {
        return item;
      }
    }
    lines.defer(line);
    return LiveLines.NONE;
  }

  /** Takes a row that has lost no column since it was refreshed, and one of its columns. */
  private void applyToRow(int row, int column) {
    if (rows.degree(row) == 1) {
      forcedColumns.add(column);
      forcingRows.add(row);
      choose(column);
      return;
    }
    for (int at = columns.end(column); at != Rivals.NONE; ) {
      at = rowRivals.nextHolder(row, column, at);
      if (at != Rivals.NONE) {
        rows.remove(columns.items[at], columns);
      }
    }
  }

  private Batch batchOf(LiveLines lines, LiveLines across, Workers workers) {
    Batch batch =
        new Batch(lines.takeDeferred(), lines, across, comparisonsAllowed - work(), workers);
    comparisonsInBatches += batch.comparisons();
    workInBatches += batch.work();
    linesSinceLook += batch.size();
    return batch;
  }

  /** A row that is still live has lost no column since the batch was made. */
  private void applyToRows(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      int degree = rows.degree(batch.line(i));
      if (degree == 1
          || (degree > 1 && batch.holder(i) != Rivals.NONE && work() < comparisonsAllowed)) {
        applyToRow(batch.line(i), batch.rarestItem(i));
      }
    }
  }

  /** Equal columns can name each other, and then the last of them stays. */
  private void applyToColumns(Batch batch) {
    if (batch.size() > 0 && heir.length == 0) {
      heir = new int[columns.count()];
    }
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

  /** Returns what the rules have forced so far, and what they have left. */
  Kernel kernel() {
    return new Kernel(forcedColumns.toIntArray(), forcingRows.toIntArray(), components());
  }

  public List<Submatrix> components() {
    return Components.of(rows, columns);
  }
}
