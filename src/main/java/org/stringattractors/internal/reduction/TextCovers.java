package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Problem;

/** The covers of rows with the problem's excluded positions left out. */
public final class TextCovers {
  private final Rows rows;
  private final int[] excluded;

  /** For each excluded position, the first and last position of its run of excluded ones. */
  private final int[] runFirst;

  private final int[] runLast;

  public TextCovers(Rows rows) {
    this.rows = rows;
    excluded = rows.index().problem().excluded();
    runFirst = excluded.clone();
    runLast = excluded.clone();
    for (int i = 1, j = excluded.length - 2; j >= 0; i++, j--) {
      runFirst[i] = excluded[i - 1] + 1 == excluded[i] ? runFirst[i - 1] : excluded[i];
      runLast[j] = excluded[j + 1] - 1 == excluded[j] ? runLast[j + 1] : excluded[j];
    }
  }

  /** Returns whether a problem has included or excluded positions, or a largest size. */
  public static boolean hasConditions(Problem problem) {
    return problem.included().length + problem.excluded().length > 0
        || problem.atMost().isPresent();
  }

  boolean allowsAll() {
    return excluded.length == 0;
  }

  public Rows rows() {
    return rows;
  }

  /** Returns the first allowed position at or after one; it may be the text's length. */
  public int nextAllowed(int position) {
    int found = Arrays.binarySearch(excluded, position);
    return found < 0 ? position : runLast[found] + 1;
  }

  int previousAllowed(int position) {
    int found = Arrays.binarySearch(excluded, position);
    return found < 0 ? position : runFirst[found] - 1;
  }

  /** Reports a row's runs, trimmed so that both ends are allowed. The inside may not be. */
  void forEachTrimmedRun(int row, Rows.RunConsumer runs) {
    if (excluded.length == 0) {
      rows.forEachRun(row, runs);
      return;
    }
    rows.forEachRun(
        row,
        (from, to) -> {
          if (nextAllowed(from) <= to) {
            runs.accept(nextAllowed(from), previousAllowed(to));
          }
        });
  }

  /** Reports the allowed positions of a row's cover, ascending. */
  public void forEachPosition(int row, IntConsumer positions) {
    rows.forEachRun(
        row,
        (from, to) -> {
          for (int at = nextAllowed(from); at <= to; at = nextAllowed(at + 1)) {
            positions.accept(at);
          }
        });
  }

  /**
   * Returns these rows against all positions, with nothing reduced.
   *
   * @throws InputException if the matrix would be past the limit
   */
  public Submatrix wholeModel(int[] rowIds) {
    long[] entries = {0};
    for (int row : rowIds) {
      forEachTrimmedRun(row, (from, to) -> entries[0] += to - from + 1);
      ModelLimit.check(entries[0]);
    }
    int[] positions = IntSets.complement(excluded, rows.index().length());
    int[] start = new int[rowIds.length + 1];
    IntArrayList columns = new IntArrayList((int) entries[0]);
    for (int i = 0; i < rowIds.length; i++) {
      forEachPosition(rowIds[i], at -> columns.add(at - IntSets.countBelow(excluded, at)));
      start[i + 1] = columns.size();
    }
    return new Submatrix(
        Matrix.ofRows(start, columns.elements(), positions.length), rowIds, positions);
  }
}
