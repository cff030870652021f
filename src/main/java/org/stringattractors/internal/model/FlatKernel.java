package org.stringattractors.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;

/** A kernel with its components as one instance. */
record FlatKernel(List<int[]> columns, int[] rowIds, int[] positions, int[] forced)
    implements Reduction {
  static FlatKernel of(List<Submatrix> components, int[] forced) {
    int[] positions =
        components.stream().flatMapToInt(part -> IntStream.of(part.columnIds())).sorted().toArray();
    List<int[]> columns = new ArrayList<>();
    IntArrayList rowIds = new IntArrayList();
    for (Submatrix part : components) {
      int[] columnIds =
          Arrays.stream(part.columnIds()).map(at -> IntSets.countBelow(positions, at)).toArray();
      for (int row = 0; row < part.rowIds().length; row++) {
        rowIds.add(part.rowIds()[row]);
        columns.add(IntSets.lookUp(columnIds, part.matrix().columnsOf(row)));
      }
    }
    return new FlatKernel(columns, rowIds.toIntArray(), positions, forced);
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
    return rowIds[row];
  }
}
