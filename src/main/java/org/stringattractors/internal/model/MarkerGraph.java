package org.stringattractors.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.PositionClasses;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/**
 * Substrings against one candidate of each k-equivalence class (Kempa, Policriti, Prezza and
 * Rotenberg, 2018). It takes O(n) space: a row's columns are worked out when they are asked for.
 *
 * <p>The candidate is the leftmost member that is not excluded. Each included position is a column
 * too, and a last row that holds only it.
 */
final class MarkerGraph implements Reduction {
  private final Rows rows;
  private final int[] included;
  private final int[] positions;

  /** For each position, and for the text's length, the number of columns to its left. */
  private final int[] columnsBefore;

  /** The suffixes that reach a column, in rank order. For a small k these are few. */
  private final int[] starts;

  /** For each rank, and for the text's length, how many of those suffixes have a lower one. */
  private final int[] startsBefore;

  MarkerGraph(Rows rows) {
    TextIndex index = rows.index();
    int n = index.length();
    this.rows = rows;
    included = index.problem().included();
    PositionSet columns =
        index.positionSet(
            IntSets.concat(
                PositionClasses.of(index).candidates(index.problem().excluded()), included));
    positions = columns.toArray();
    columnsBefore = new int[n + 1];
    startsBefore = new int[n + 1];
    PositionSet onStrands = index.onStrands(columns);
    IntArrayList reaching = new IntArrayList();
    for (int i = 0; i < n; i++) {
      Cancellation.checkAt(i);
      columnsBefore[i + 1] = columnsBefore[i] + (onStrands.contains(i) ? 1 : 0);
      if (onStrands.distanceFrom(index.suffix(i)) < index.reach(index.suffix(i))) {
        reaching.add(index.suffix(i));
      }
      startsBefore[i + 1] = reaching.size();
    }
    starts = reaching.toIntArray();
  }

  /** Returns about how many entries there are. Below the limit it may be far too high. */
  long estimateEntries(long limit) {
    return SizeEstimate.of(rows.count(), this::sizeBound, row -> columnsOf(row).length, limit);
  }

  private long sizeBound(int row) {
    int occurrences = startsBefore[rows.last(row) + 1] - startsBefore[rows.first(row)];
    return Math.min(positions.length, (long) occurrences * rows.length(row));
  }

  @Override
  public int rowCount() {
    return rows.count() + included.length;
  }

  @Override
  public int[] columnsOf(int row) {
    if (row >= rows.count()) {
      return new int[] {columnsBefore[included[row - rows.count()]]};
    }
    int n = rows.index().positionCount();
    int length = rows.length(row);
    int[] sorted =
        Arrays.copyOfRange(starts, startsBefore[rows.first(row)], startsBefore[rows.last(row) + 1]);
    Arrays.setAll(sorted, i -> rows.index().forward(sorted[i], length));
    Arrays.sort(sorted);
    IntArrayList columns = new IntArrayList();
    int wrapped = Math.max(0, sorted[sorted.length - 1] + length - n);
    int next = addRange(columns, 0, columnsBefore[wrapped]);
    for (int start : sorted) {
      next =
          addRange(
              columns,
              Math.max(next, columnsBefore[start]),
              columnsBefore[Math.min(n, start + length)]);
    }
    return columns.toIntArray();
  }

  /** Adds a half-open range, which may be empty, and returns the column that follows it. */
  private static int addRange(IntArrayList columns, int from, int to) {
    for (int column = from; column < to; column++) {
      columns.add(column);
    }
    return Math.max(from, to);
  }

  @Override
  public int[] positions() {
    return positions;
  }
}
