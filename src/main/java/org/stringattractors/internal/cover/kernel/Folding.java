package org.stringattractors.internal.cover.kernel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Shrinks a kernel further by a rule that rewrites rows, generalising the folding of degree-two
 * vertices in vertex cover (Chen, Kanj and Jia, 2001).
 *
 * <p>Let a row have just the columns a and b, and let a have just one other row, R. Some minimum
 * cover holds exactly one of the two, since a beside b can be swapped for another column of R. So
 * both go at a cost of one, and each other row of b becomes its union with R: either R is covered
 * without a and b is free to be taken, or a is taken and the rows of b need other columns.
 *
 * <p>Each {@link Fold} is recorded, so that covers and proofs can be carried back.
 */
public final class Folding {
  /** A fold may add this many entries to those that it removes. */
  private static final int MAX_GROWTH = 8;

  /** Passes over a component go on while they fold at least one row in so many. */
  private static final int WORTHWHILE_SHARE = 200;

  private final List<Fold> folds = new ArrayList<>();
  private final IntArrayList forced = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();
  private int joinedCount;
  private final List<Submatrix> components = new ArrayList<>();

  private Folding() {}

  /** Folds a kernel's components. Columns and rows keep their numbers. */
  public static Folding of(Kernel kernel, Workers workers, Stop stop) {
    Folding folding = none(new Kernel(kernel.forcedColumns(), kernel.forcingRows(), List.of()));
    Deque<Submatrix> waiting = new ArrayDeque<>(kernel.components());
    while (!waiting.isEmpty()) {
      Submatrix part = waiting.poll();
      int before = folding.folds.size();
      Optional<Submatrix> folded = stop.isDue() ? Optional.empty() : folding.foldOnce(part);
      if (folded.isEmpty()) {
        folding.components.add(part);
        continue;
      }
      Kernel rest = Kernel.of(folded.get().matrix(), workers, stop).within(folded.get());
      folding.force(rest);
      boolean isWorthwhile =
          folding.folds.size() - before > part.matrix().rowCount() / WORTHWHILE_SHARE;
      (isWorthwhile ? waiting : folding.components).addAll(rest.components());
    }
    return folding;
  }

  /** Leaves a kernel as it is. */
  public static Folding none(Kernel kernel) {
    Folding folding = new Folding();
    folding.force(kernel);
    folding.components.addAll(kernel.components());
    return folding;
  }

  private void force(Kernel kernel) {
    forced.addElements(forced.size(), kernel.forcedColumns());
    forcingRows.addElements(forcingRows.size(), kernel.forcingRows());
  }

  public List<Fold> folds() {
    return folds;
  }

  /** Returns the rows that forced a column, before or after folds. */
  public int[] forcingRows() {
    return forcingRows.toIntArray();
  }

  public List<Submatrix> components() {
    return components;
  }

  /** Returns how much larger the minimum is than that of the components together. */
  public int offset() {
    return forced.size() + folds.size();
  }

  /** Turns columns that cover all components into a cover of the kernel's instance. */
  public int[] unfold(int[] chosen) {
    IntArrayList cover = new IntArrayList(IntSets.concat(forced.toIntArray(), chosen));
    BitSet isChosen = new BitSet();
    for (int i = 0; i < cover.size() && !folds.isEmpty(); i++) {
      isChosen.set(cover.getInt(i));
    }
    for (int i = folds.size() - 1; i >= 0; i--) {
      Fold fold = folds.get(i);
      int taken = fold.a();
      for (int decider : fold.deciders()) {
        taken = isChosen.get(decider) ? fold.b() : taken;
      }
      isChosen.set(taken);
      cover.add(taken);
    }
    return cover.toIntArray();
  }

  /** Makes folds that share no row. Returns the new instance, or nothing if there is no fold. */
  private Optional<Submatrix> foldOnce(Submatrix part) {
    Matrix matrix = part.matrix();
    boolean[] isUsed = new boolean[matrix.rowCount()];
    List<int[]> rows = new ArrayList<>();
    int firstJoined = joinedCount;
    int before = folds.size();
    for (int row = 0; row < isUsed.length; row++) {
      for (int side = 0; side < 2 && matrix.rowSize(row) == 2 && !isUsed[row]; side++) {
        int a = matrix.columnAt(row, side);
        int b = matrix.columnAt(row, 1 - side);
        if (matrix.columnSize(a) == 2) {
          tryFold(part, row, a, b, isUsed, rows);
        }
      }
    }
    if (folds.size() == before) {
      return Optional.empty();
    }
    IntArrayList rowIds = new IntArrayList(isUsed.length);
    IntArrayList start = IntArrayList.of(0);
    IntArrayList items = new IntArrayList(matrix.entryCount());
    for (int[] joined : rows) {
      rowIds.add(~(firstJoined + rowIds.size()));
      items.addElements(items.size(), joined);
      start.add(items.size());
    }
    for (int row = 0; row < isUsed.length; row++) {
      if (!isUsed[row]) {
        rowIds.add(part.rowIds()[row]);
        items.addElements(
            items.size(), matrix.rows.items, matrix.rows.start[row], matrix.rowSize(row));
        start.add(items.size());
      }
    }
    Matrix folded = Matrix.ofRows(start.toIntArray(), items.elements(), matrix.columnCount());
    return Optional.of(new Submatrix(folded, rowIds.toIntArray(), part.columnIds()));
  }

  private void tryFold(
      Submatrix part, int row, int a, int b, boolean[] isUsed, List<int[]> newRows) {
    Matrix matrix = part.matrix();
    int other = matrix.rowAt(a, 0) + matrix.rowAt(a, 1) - row;
    int growth = (matrix.rowSize(other) - 2) * (matrix.columnSize(b) - 2) - 4;
    // The swap needs R to have a column besides a.
    if (isUsed[other]
        || matrix.rowSize(other) < 2
        || growth > MAX_GROWTH
        || matrix.columnSize(b) > Long.SIZE) {
      return;
    }
    int[] rowsOfB = matrix.rowsOf(b);
    for (int touched : rowsOfB) {
      if (isUsed[touched] || touched == other) {
        return;
      }
    }
    int[] deciders = without(matrix.columnsOf(other), a);
    isUsed[other] = true;
    isUsed[row] = true;
    int[] others = without(rowsOfB, row);
    long overlapping = 0;
    for (int i = 0; i < others.length; i++) {
      isUsed[others[i]] = true;
      int[] both = IntSets.concat(without(matrix.columnsOf(others[i]), b), deciders);
      int[] union = IntSets.sortedDistinct(both);
      overlapping |= union.length < both.length ? 1L << i : 0;
      newRows.add(union);
    }
    int[] ids = part.columnIds();
    int[] rowIds = part.rowIds();
    folds.add(
        new Fold(
            ids[a],
            ids[b],
            rowIds[row],
            rowIds[other],
            IntSets.lookUp(ids, deciders),
            IntSets.lookUp(rowIds, others),
            joinedCount,
            overlapping));
    joinedCount += others.length;
  }

  private static int[] without(int[] columns, int column) {
    int at = Arrays.binarySearch(columns, column);
    System.arraycopy(columns, at + 1, columns, at, columns.length - at - 1);
    return Arrays.copyOf(columns, columns.length - 1);
  }
}
