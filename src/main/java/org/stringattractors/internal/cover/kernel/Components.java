package org.stringattractors.internal.cover.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;

/**
 * Splits the live rows and columns of a matrix into connected parts, in order of their first rows.
 * It reads the lists from front to back, which a search of the graph would not.
 */
final class Components {
  private static final int NONE = -1;

  private Components() {}

  static List<Submatrix> of(LiveLines rows, LiveLines columns) {
    int[] parents = IntSets.range(rows.count());
    int[] partOfColumn = joinRows(columns, rows, parents);
    int[] partOfRow = new int[parents.length];
    int count = numberParts(rows, parents, partOfRow);
    replaceRows(partOfColumn, partOfRow);
    int[][] rowIds = deal(partOfRow, count);
    int[][] columnIds = deal(partOfColumn, count);
    List<Submatrix> parts = new ArrayList<>(count);
    for (int part = 0; part < count; part++) {
      Matrix matrix =
          Matrix.of(
              listsOf(rowIds[part], rows, partOfColumn),
              listsOf(columnIds[part], columns, partOfRow));
      parts.add(new Submatrix(matrix, rowIds[part], columnIds[part]));
    }
    return parts;
  }

  /** Returns a live row of each column, or none. */
  private static int[] joinRows(LiveLines columns, LiveLines rows, int[] parents) {
    int[] rowOfColumn = new int[columns.count()];
    for (int column = 0; column < rowOfColumn.length; column++) {
      rowOfColumn[column] = joinRows(column, columns, rows, parents);
    }
    return rowOfColumn;
  }

  /** Joins the live rows of a column and returns one of them, or none. */
  private static int joinRows(int column, LiveLines columns, LiveLines rows, int[] parents) {
    if (columns.degree(column) <= 0) {
      return NONE;
    }
    int root = NONE;
    for (int i = columns.start(column), end = columns.end(column); i < end; i++) {
      if (!rows.isRemoved(columns.items[i])) {
        int other = DisjointSets.rootOf(parents, columns.items[i]);
        root = root == NONE ? other : root;
        parents[Math.max(root, other)] = Math.min(root, other);
        root = Math.min(root, other);
      }
    }
    return root;
  }

  private static int numberParts(LiveLines rows, int[] parents, int[] partOfRow) {
    Arrays.fill(partOfRow, NONE);
    int count = 0;
    for (int row = 0; row < parents.length; row++) {
      if (!rows.isRemoved(row)) {
        int root = DisjointSets.rootOf(parents, row);
        partOfRow[root] = partOfRow[root] == NONE ? count++ : partOfRow[root];
        partOfRow[row] = partOfRow[root];
      }
    }
    return count;
  }

  private static void replaceRows(int[] rows, int[] partOfRow) {
    for (int i = 0; i < rows.length; i++) {
      rows[i] = rows[i] == NONE ? NONE : partOfRow[rows[i]];
    }
  }

  /** Returns the lines of each part, and replaces each line's part by its number in there. */
  private static int[][] deal(int[] partOf, int count) {
    int[] sizes = new int[count];
    for (int part : partOf) {
      if (part != NONE) {
        sizes[part]++;
      }
    }
    int[][] lines = new int[count][];
    for (int part = 0; part < count; part++) {
      lines[part] = new int[sizes[part]];
      sizes[part] = 0;
    }
    for (int line = 0; line < partOf.length; line++) {
      int part = partOf[line];
      if (part != NONE) {
        partOf[line] = sizes[part];
        lines[part][sizes[part]++] = line;
      }
    }
    return lines;
  }

  private static Adjacency listsOf(int[] ids, LiveLines lines, int[] numberOf) {
    int[] start = new int[ids.length + 1];
    for (int i = 0; i < ids.length; i++) {
      start[i + 1] = start[i] + lines.degree(ids[i]);
    }
    int[] items = new int[start[ids.length]];
    for (int i = 0, size = 0; i < ids.length; i++) {
      // No branch on the items, since which are live is unpredictable.
      for (int at = lines.start(ids[i]); size < start[i + 1]; at++) {
        items[size] = numberOf[lines.items[at]];
        size += ~items[size] >>> 31;
      }
    }
    return new Adjacency(start, items);
  }
}
