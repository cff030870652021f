package org.stringattractors.internal.exact.listed;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.reduction.covers.ColumnClasses;
import org.stringattractors.internal.reduction.covers.ModelLimit;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/** Those of some lazy rows whose columns have been listed. They are added in batches. */
public final class ListedRows {

  private final LazyRows source;
  private final List<int[]> rows = new ArrayList<>();
  private final Int2IntOpenHashMap placeOfRow = new Int2IntOpenHashMap();
  private long entries;

  public ListedRows(LazyRows source) {
    this.source = source;
  }

  /**
   * Lists as many of these rows, from the first on, as fit a batch of linear size. Returns them.
   */
  int[] addBatch(int[] wanted) {
    long full =
        entries
            + Math.max(
                Tuning.LEAST_LISTED_BATCH,
                (long) Tuning.LISTED_BATCH_PER_COLUMN * source.columnCount());
    int count = 0;
    while (count < wanted.length && entries < full) {
      add(wanted[count++]);
    }
    return Arrays.copyOf(wanted, count);
  }

  /** Lists a row, or refuses it past the limit on entries. */
  public void add(int row) {
    if (placeOfRow.containsKey(row)) {
      return;
    }
    int[] columns = source.columnsOf(row);
    entries += columns.length;
    ModelLimit.check(entries);
    placeOfRow.put(row, rows.size());
    rows.add(columns);
  }

  /** Returns the columns of a row that has been listed. */
  int[] columnsOf(int row) {
    return rows.get(placeOfRow.get(row));
  }

  /** Returns the kernel of the listed rows. */
  public Kernel kernel() {
    // The kernel would compare equal columns in pairs.
    ColumnClasses classes =
        new ColumnClasses(
            rows.size(),
            source.columnCount(),
            (row, columns) -> Arrays.stream(rows.get(row)).forEach(columns));
    Matrix matrix = classes.matrix(ModelLimit::check);
    return Kernel.of(matrix)
        .within(new Submatrix(matrix, IntSets.range(rows.size()), classes.firstMembers()));
  }
}
