package org.stringattractors.internal.enumerate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.reduction.covers.ColumnClasses;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/**
 * Splits the minimum covers of a component by the first column that they take from one row. An
 * exact solver rules out the empty branches, so each branch leads to a cover.
 *
 * <p>Dominated columns cannot be dropped here, but useless ones can. The kernel's forcing rows and
 * components share no column and need the whole minimum between them, so a column that meets none
 * of them is in no minimum cover.
 */
final class MinimumBranches {
  private final Submatrix part;
  private final int minimum;
  private final Deque<int[]> untried = new ArrayDeque<>();
  private final BitSet barred = new BitSet();

  /** The covers that take one of some equal columns and a minimum cover of each remaining part. */
  record Branch(int[] columns, List<Submatrix> rest) {}

  private record Solved(int minimum, BitSet uselessColumns) {}

  /** Takes the row to branch on from a rule of thumb. */
  MinimumBranches(Submatrix part) {
    this(
        part,
        minimumOf(part.matrix()),
        branchingRow(part.matrix(), IntSets.range(part.rowIds().length)));
  }

  MinimumBranches(Submatrix part, int minimum, int row) {
    this.part = part;
    Matrix matrix = part.matrix();
    this.minimum = minimum;
    ColumnClasses classes = ColumnClasses.of(matrix);
    for (int column : matrix.columnsOf(row)) {
      int[] equal = classes.members(classes.classOf(column));
      if (equal[0] == column) {
        untried.add(equal);
      }
    }
  }

  /** Returns the independent parts whose minimum covers make up those of a matrix. */
  static List<Submatrix> split(Matrix matrix) {
    return split(Submatrix.whole(matrix), solve(matrix));
  }

  private static List<Submatrix> split(Submatrix part, Solved solved) {
    Submatrix useful = part;
    for (Solved last = solved; !last.uselessColumns.isEmpty(); last = solve(useful.matrix())) {
      useful = Parts.without(useful, new BitSet(), last.uselessColumns);
    }
    return Parts.independent(useful);
  }

  /** Returns the next branch that holds a minimum cover. */
  Optional<Branch> next() {
    while (!untried.isEmpty()) {
      int[] columns = untried.remove();
      Arrays.stream(columns).forEach(barred::set);
      BitSet covered = new BitSet();
      Arrays.stream(part.matrix().rowsOf(columns[0])).forEach(covered::set);
      Submatrix rest = Parts.without(part, covered, barred);
      // No row is left empty, since none lies inside the branching row.
      Solved solved = solve(rest.matrix());
      if (solved.minimum == minimum - 1) {
        return Optional.of(
            new Branch(IntSets.lookUp(part.columnIds(), columns), split(rest, solved)));
      }
    }
    return Optional.empty();
  }

  /** Prefers a short row whose columns meet many rows, as that breaks the component up soonest. */
  static int branchingRow(Matrix matrix, int[] candidates) {
    int best = 0;
    double bestScore = 0;
    for (int row : candidates) {
      double entries = Arrays.stream(matrix.columnsOf(row)).map(matrix::columnSize).sum();
      double score = entries / matrix.rowSize(row) / matrix.rowSize(row);
      if (score > bestScore) {
        best = row;
        bestScore = score;
      }
    }
    return best;
  }

  static int minimumOf(Matrix matrix) {
    return solve(matrix).minimum;
  }

  private static Solved solve(Matrix matrix) {
    Kernel kernel = Kernel.of(matrix);
    int minimum = kernel.forcedColumns().length;
    IntArrayList groupRows = new IntArrayList(kernel.forcingRows());
    for (Submatrix component : kernel.components()) {
      minimum += new CoverSearch(component.matrix(), 0).finish().cover().length;
      groupRows.addElements(groupRows.size(), component.rowIds());
    }
    Cancellation.check();
    BitSet useless = new BitSet();
    for (int row : groupRows.toIntArray()) {
      Arrays.stream(matrix.columnsOf(row)).forEach(useless::set);
    }
    useless.flip(0, matrix.columnCount());
    return new Solved(minimum, useless);
  }
}
