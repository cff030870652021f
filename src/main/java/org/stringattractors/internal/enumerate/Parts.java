package org.stringattractors.internal.enumerate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/** Smaller instances with the same minimal covers, or with those that a branch leaves. */
final class Parts {
  private Parts() {}

  /** Drops the rows that others imply, and returns the components of the rest. */
  static List<Submatrix> independent(Submatrix part) {
    Submatrix reduced = without(part, impliedRows(part.matrix()), new BitSet());
    return Kernel.componentsOf(reduced.matrix()).stream()
        .map(piece -> piece.within(reduced))
        .toList();
  }

  /** Returns the part without some rows and columns. A row may be left empty. */
  static Submatrix without(Submatrix part, BitSet rows, BitSet columns) {
    Matrix matrix = part.matrix();
    int[] keptRows = IntSets.complement(rows.stream().toArray(), matrix.rowCount());
    int[] keptColumns = IntSets.complement(columns.stream().toArray(), matrix.columnCount());
    int[] newNumber = new int[matrix.columnCount()];
    for (int i = 0; i < keptColumns.length; i++) {
      newNumber[keptColumns[i]] = i;
    }
    int[] start = new int[keptRows.length + 1];
    IntArrayList entries = new IntArrayList();
    for (int i = 0; i < keptRows.length; i++) {
      for (int column : matrix.columnsOf(keptRows[i])) {
        if (!columns.get(column)) {
          entries.add(newNumber[column]);
        }
      }
      start[i + 1] = entries.size();
    }
    Matrix smaller = Matrix.ofRows(start, entries.toIntArray(), keptColumns.length);
    return new Submatrix(smaller, keptRows, keptColumns).within(part);
  }

  /** Returns the rows that contain another. Of equal rows, one is left out. */
  private static BitSet impliedRows(Matrix matrix) {
    BitSet implied = new BitSet();
    for (int row = 0; row < matrix.rowCount(); row++) {
      Cancellation.checkAt(row);
      if (implied.get(row)) {
        continue;
      }
      int[] supersets = matrix.rowsOf(matrix.columnAt(row, 0));
      int count = supersets.length;
      // From the far end first, since neighbouring columns have much the same rows.
      for (int i = matrix.rowSize(row) - 1; i > 0 && count > 1; i--) {
        count = keepRowsOf(matrix, matrix.columnAt(row, i), supersets, count);
      }
      for (int i = 0; i < count; i++) {
        if (supersets[i] != row) {
          implied.set(supersets[i]);
        }
      }
    }
    return implied;
  }

  private static int keepRowsOf(Matrix matrix, int column, int[] rows, int count) {
    int kept = 0;
    for (int i = 0, j = 0; i < count && j < matrix.columnSize(column); ) {
      int order = Integer.compare(rows[i], matrix.rowAt(column, j));
      if (order == 0) {
        rows[kept++] = rows[i];
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return kept;
  }
}
