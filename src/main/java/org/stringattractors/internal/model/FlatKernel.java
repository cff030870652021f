package org.stringattractors.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;

/** A kernel with its components as one instance. */
final class FlatKernel implements Reduction {
  private final int[] forced;
  private final int[] positions;
  private final IntArrayList rowIds = new IntArrayList();
  private final List<int[]> columns = new ArrayList<>();

  FlatKernel(Kernel kernel, int[] included) {
    this(
        kernel.components(),
        IntSets.sortedDistinct(IntSets.concat(included, kernel.forcedColumns())));
  }

  FlatKernel(List<Submatrix> components, int[] forced) {
    this.forced = forced;
    positions =
        components.stream()
            .flatMapToInt(part -> Arrays.stream(part.columnIds()))
            .sorted()
            .toArray();
    components.forEach(this::add);
  }

  private void add(Submatrix part) {
    int[] columnIds =
        Arrays.stream(part.columnIds()).map(at -> IntSets.countBelow(positions, at)).toArray();
    for (int row = 0; row < part.rowIds().length; row++) {
      rowIds.add(part.rowIds()[row]);
      columns.add(IntSets.lookUp(columnIds, part.matrix().columnsOf(row)));
    }
  }

  @Override
  public int rowCount() {
    return columns.size();
  }

  @Override
  public int[] columnsOf(int row) {
    return columns.get(row);
  }

  @Override
  public int sourceOf(int row) {
    return rowIds.getInt(row);
  }

  @Override
  public int[] positions() {
    return positions;
  }

  @Override
  public int[] forced() {
    return forced;
  }
}
