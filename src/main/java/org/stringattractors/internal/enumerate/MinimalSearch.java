package org.stringattractors.internal.enumerate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/**
 * Visits each minimal cover of a matrix once, in space linear in the matrix (the MMCS algorithm of
 * Murakami and Uno, 2014). It branches on an uncovered row, and goes on only while each chosen
 * column keeps a row that it alone covers. A size limit prunes it to a search for the minimum.
 */
public final class MinimalSearch {
  private static final int NO_LIMIT = Integer.MAX_VALUE;
  private static final double ROUNDING = 1e-6;

  private final Matrix matrix;

  /**
   * A minimal cover. Its columns are tried first, so that the first answer needs no backtracking.
   */
  private final BitSet guide = new BitSet();

  private final int[] timesCovered;

  /** For each row, the XOR of its chosen columns: the column itself when there is just one. */
  private final int[] coveredBy;

  private final int[] privateRows;
  private int columnsWithoutPrivateRow;

  private final boolean[] isBarred;
  private final int[] freeColumns;

  /** The uncovered rows come first, and rows return in the reverse order of their leaving. */
  private final int[] rowOrder;

  private final int[] placeOfRow;
  private int uncovered;

  private final Deque<Branching> path = new ArrayDeque<>();
  private int sizeLimit = NO_LIMIT;
  private boolean started;

  /** The columns of a row that were free. Those before the next are barred. */
  private static final class Branching {
    final int[] columns;
    int next;

    Branching(int[] columns) {
      this.columns = columns;
    }
  }

  public MinimalSearch(Matrix matrix) {
    this.matrix = matrix;
    Arrays.stream(Greedy.cover(matrix)).forEach(guide::set);
    uncovered = matrix.rowCount();
    timesCovered = new int[uncovered];
    coveredBy = new int[uncovered];
    freeColumns = IntStream.range(0, uncovered).map(matrix::rowSize).toArray();
    rowOrder = IntSets.range(uncovered);
    placeOfRow = IntSets.range(uncovered);
    privateRows = new int[matrix.columnCount()];
    isBarred = new boolean[matrix.columnCount()];
  }

  /** From now on, skips the covers with more columns than this. */
  public void limitSize(int limit) {
    sizeLimit = limit;
  }

  /** Moves to the next cover. Returns false when there is none. */
  public boolean advance() {
    boolean isFirst = !started;
    started = true;
    if (isFirst && descend()) {
      return true;
    }
    while (!path.isEmpty()) {
      Cancellation.check();
      if (chooseNext(path.element()) && descend()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the columns of the current cover, in no particular order. */
  public int[] cover() {
    int[] cover = new int[path.size()];
    int size = 0;
    for (Branching branching : path) {
      cover[size++] = branching.columns[branching.next - 1];
    }
    return cover;
  }

  /** Returns true at a cover, and otherwise opens a branching unless this is a dead end. */
  private boolean descend() {
    if (columnsWithoutPrivateRow > 0
        || (sizeLimit != NO_LIMIT && path.size() + columnsStillNeeded() > sizeLimit)) {
      return false;
    }
    if (uncovered == 0) {
      return true;
    }
    int row = rowOrder[0];
    for (int i = 1; i < uncovered && freeColumns[row] > 1; i++) {
      row = freeColumns[rowOrder[i]] < freeColumns[row] ? rowOrder[i] : row;
    }
    IntArrayList columns = new IntArrayList(freeColumns[row]);
    for (int column : matrix.columnsOf(row)) {
      if (!isBarred[column]) {
        columns.add(guide.get(column) ? 0 : columns.size(), column);
      }
    }
    path.push(new Branching(columns.toIntArray()));
    return false;
  }

  /** Takes the branching's next column in place of its last, or closes it and returns false. */
  private boolean chooseNext(Branching branching) {
    if (branching.next > 0) {
      unchoose(branching.columns[branching.next - 1]);
    }
    if (branching.next == branching.columns.length) {
      for (int column : branching.columns) {
        setBarred(column, false);
      }
      path.pop();
      return false;
    }
    int column = branching.columns[branching.next++];
    setBarred(column, true);
    choose(column);
    return true;
  }

  private void setBarred(int column, boolean barred) {
    isBarred[column] = barred;
    for (int i = 0; i < matrix.columnSize(column); i++) {
      freeColumns[matrix.rowAt(column, i)] += barred ? -1 : 1;
    }
  }

  private void choose(int column) {
    for (int i = 0; i < matrix.columnSize(column); i++) {
      int row = matrix.rowAt(column, i);
      if (timesCovered[row] == 0) {
        privateRows[column]++;
        moveBehindUncovered(row);
      } else if (timesCovered[row] == 1 && --privateRows[coveredBy[row]] == 0) {
        columnsWithoutPrivateRow++;
      }
      timesCovered[row]++;
      coveredBy[row] ^= column;
    }
  }

  private void moveBehindUncovered(int row) {
    int other = rowOrder[--uncovered];
    rowOrder[placeOfRow[row]] = other;
    placeOfRow[other] = placeOfRow[row];
    rowOrder[uncovered] = row;
    placeOfRow[row] = uncovered;
  }

  private void unchoose(int column) {
    uncovered += privateRows[column];
    privateRows[column] = 0;
    for (int i = 0; i < matrix.columnSize(column); i++) {
      int row = matrix.rowAt(column, i);
      coveredBy[row] ^= column;
      if (--timesCovered[row] == 1 && privateRows[coveredBy[row]]++ == 0) {
        columnsWithoutPrivateRow--;
      }
    }
  }

  /**
   * Returns a lower bound on the columns that the uncovered rows need; before the search, on every
   * cover. A row costs at least its share of the free column that covers most with it.
   */
  public int columnsStillNeeded() {
    int[] gains = new int[matrix.columnCount()];
    for (int i = 0; i < uncovered; i++) {
      for (int j = 0; j < matrix.rowSize(rowOrder[i]); j++) {
        gains[matrix.columnAt(rowOrder[i], j)]++;
      }
    }
    double shares = 0;
    for (int i = 0; i < uncovered; i++) {
      int largest = 1;
      for (int j = 0; j < matrix.rowSize(rowOrder[i]); j++) {
        int column = matrix.columnAt(rowOrder[i], j);
        largest = Math.max(largest, isBarred[column] ? 0 : gains[column]);
      }
      shares += 1.0 / largest;
    }
    return (int) Math.ceil(shares * (1 - ROUNDING));
  }
}
