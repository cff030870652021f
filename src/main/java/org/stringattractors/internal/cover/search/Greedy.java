package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;

/** Greedy set cover with a bucket queue, in time linear in the entries. */
public final class Greedy {
  private final Matrix matrix;
  private final int[] timesCovered;
  private final IntArrayList chosen = new IntArrayList();

  private Greedy(Matrix matrix) {
    this.matrix = matrix;
    timesCovered = new int[matrix.rowCount()];
  }

  /**
   * Returns a minimal cover, ascending. It is at most H(d) times the minimum, where d is the size
   * of the largest column.
   */
  public static int[] cover(Matrix matrix) {
    return complete(matrix, new int[0]);
  }

  /**
   * Returns H(d), the most that a greedy cover is above the minimum if no column has over d rows.
   */
  public static double guarantee(int largestColumn) {
    double harmonic = 1;
    for (int term = 2; term <= largestColumn; term++) {
      harmonic += 1.0 / term;
    }
    return harmonic;
  }

  /** Extends distinct columns to a cover, then drops those not needed, the earliest last. */
  public static int[] complete(Matrix matrix, int[] start) {
    Greedy greedy = new Greedy(matrix);
    for (int column : start) {
      greedy.add(column);
    }
    greedy.addBestUntilCovered();
    return greedy.withoutRedundant();
  }

  private void add(int column) {
    chosen.add(column);
    count(column, 1);
  }

  private void count(int column, int change) {
    Adjacency columns = matrix.columns;
    for (int i = columns.start[column]; i < columns.start[column + 1]; i++) {
      timesCovered[columns.items[i]] += change;
    }
  }

  private int rowsCovered(int column, int times) {
    Adjacency columns = matrix.columns;
    int rows = 0;
    for (int i = columns.start[column]; i < columns.start[column + 1]; i++) {
      rows += timesCovered[columns.items[i]] == times ? 1 : 0;
    }
    return rows;
  }

  /** A column waits in the bucket of its last known gain, and moves down when that is stale. */
  private void addBestUntilCovered() {
    int[] gain = new int[matrix.columnCount()];
    int largest = 0;
    for (int column = 0; column < gain.length; column++) {
      gain[column] = rowsCovered(column, 0);
      largest = Math.max(largest, gain[column]);
    }
    int[] head = new int[largest + 1];
    Arrays.fill(head, -1);
    int[] next = new int[gain.length];
    for (int column = gain.length - 1; column >= 0; column--) {
      next[column] = head[gain[column]];
      head[gain[column]] = column;
    }
    for (int bucket = largest; bucket > 0; bucket--) {
      for (int column; (column = head[bucket]) >= 0; ) {
        head[bucket] = next[column];
        if (gain[column] == bucket) {
          lowerGainsAround(column, gain);
          add(column);
        } else {
          next[column] = head[gain[column]];
          head[gain[column]] = column;
        }
      }
    }
  }

  private void lowerGainsAround(int column, int[] gain) {
    Adjacency rows = matrix.rows;
    for (int i = 0; i < matrix.columnSize(column); i++) {
      int row = matrix.rowAt(column, i);
      if (timesCovered[row] == 0) {
        for (int j = rows.start[row]; j < rows.start[row + 1]; j++) {
          gain[rows.items[j]]--;
        }
      }
    }
  }

  private int[] withoutRedundant() {
    IntArrayList needed = new IntArrayList(chosen.size());
    for (int i = chosen.size() - 1; i >= 0; i--) {
      int column = chosen.getInt(i);
      if (rowsCovered(column, 1) == 0) {
        count(column, -1);
      } else {
        needed.add(column);
      }
    }
    int[] cover = needed.toIntArray();
    Arrays.sort(cover);
    return cover;
  }
}
