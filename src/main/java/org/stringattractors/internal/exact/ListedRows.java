package org.stringattractors.internal.exact;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.reduction.ColumnClasses;
import org.stringattractors.internal.reduction.ModelLimit;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;

/** Those of some lazy rows whose columns have been listed. They are added in batches. */
public final class ListedRows {

  private static final int LEAST_BATCH = 200_000;
  private static final int BATCH_PER_COLUMN = 16;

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
    long full = entries + Math.max(LEAST_BATCH, (long) BATCH_PER_COLUMN * source.columnCount());
    int count = 0;
    while (count < wanted.length && entries < full) {
      add(wanted[count++]);
    }
    return Arrays.copyOf(wanted, count);
  }

  /** Lists a row, or refuses it past the limit on entries. */
  public void add(int row) {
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

  /** Returns the kernel of the listed rows. A stop leaves it partly reduced. */
  public Kernel kernel(Stop stop) {
    // The kernel would compare equal columns in pairs.
    ColumnClasses classes =
        new ColumnClasses(
            rows.size(),
            source.columnCount(),
            (row, columns) -> Arrays.stream(rows.get(row)).forEach(columns));
    Matrix matrix = classes.matrix(ModelLimit::check);
    return Kernel.of(matrix, stop)
        .within(new Submatrix(matrix, IntSets.range(rows.size()), classes.firstMembers()));
  }
}
