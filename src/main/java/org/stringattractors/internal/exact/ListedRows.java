package org.stringattractors.internal.exact;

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
  private long entries;

  public ListedRows(LazyRows source) {
    this.source = source;
  }

  /** Lists as many of these rows, from the first on, as fit a batch of linear size. */
  void addBatch(int[] wanted) {
    long full = entries + Math.max(LEAST_BATCH, (long) BATCH_PER_COLUMN * source.columnCount());
    for (int i = 0; i < wanted.length && entries < full; i++) {
      add(wanted[i]);
    }
  }

  /** Lists a row, or refuses it past the limit on entries. */
  public void add(int row) {
    int[] columns = source.columnsOf(row);
    entries += columns.length;
    ModelLimit.check(entries);
    rows.add(columns);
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

  Matrix matrix() {
    return Matrix.ofRows(rows, source.columnCount());
  }
}
