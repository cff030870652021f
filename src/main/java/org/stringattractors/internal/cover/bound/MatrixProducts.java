package org.stringattractors.internal.cover.bound;

import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** The products of a matrix that is held in full. */
record MatrixProducts(Matrix matrix) implements Products {

  @Override
  public float[] rowSizes() {
    return sizesOf(matrix.rows);
  }

  @Override
  public float[] columnSizes() {
    return sizesOf(matrix.columns);
  }

  private static float[] sizesOf(Adjacency lists) {
    float[] sizes = new float[lists.count()];
    for (int line = 0; line < sizes.length; line++) {
      sizes[line] = lists.size(line);
    }
    return sizes;
  }

  @Override
  public void sumInColumns(float[] rowValues, float[] sums, Workers workers) {
    sum(matrix.columns, rowValues, sums, workers);
  }

  @Override
  public void sumInRows(float[] columnValues, float[] sums, Workers workers) {
    sum(matrix.rows, columnValues, sums, workers);
  }

  private static void sum(Adjacency lists, float[] values, float[] sums, Workers workers) {
    long lines = sums.length;
    int parts = lists.entries() / Tuning.ENTRIES_PER_PART + 1;
    if (parts == 1) {
      sum(lists, values, sums, 0, sums.length);
      return;
    }
    workers.forEach(
        parts,
        i -> sum(lists, values, sums, (int) (lines * i / parts), (int) (lines * (i + 1) / parts)));
  }

  private static void sum(Adjacency lists, float[] values, float[] sums, int from, int to) {
    int[] start = lists.start;
    int[] items = lists.items;
    for (int line = from, i = start[from]; line < to; line++) {
      float sum = 0;
      for (int end = start[line + 1]; i < end; i++) {
        sum += values[items[i]];
      }
      sums[line] = sum;
    }
  }
}
