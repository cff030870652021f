package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Applies the kernel's three rules to intervals, with no matrix, in {@linkplain SweepPass passes}
 * that alternate in direction. A pass is linear, and renumbers the columns that it keeps.
 */
final class Sweep {
  /** Passes go on while they drop at least one interval in so many. */
  private static final int WORTHWHILE_SHARE = 6;

  /**
   * The first two passes take about so many columns at a time. A short stretch stays in cache, but
   * its second pass knows less of the rows that go further on.
   */
  static final int USUAL_STRETCH = 8192;

  private final int stretch;
  private final SweptRows rows;
  private int[] forcedPositions = {};
  private int[] forcingRows = {};
  private int forcedCount;

  /** What a pass reads and leaves, sorted by end. */
  private Intervals byEnd = new Intervals(0);

  /** What the latest pass has left, turned round and sorted by start. */
  private Intervals survivors = new Intervals(0);

  /** The position of each of their columns, at the front. */
  private int[] positions = {};

  private int columnCount;
  private int[] spare = {};

  /** How many intervals the latest pass began with, in all stretches. */
  private int beforeLastPass;

  private long work;

  Sweep(SweptRows rows, int stretch) {
    this.stretch = stretch;
    this.rows = rows;
  }

  /**
   * Takes intervals that are sorted by end and end at allowed positions, and empties them. Returns
   * the kernel, in terms of text positions and the ids of the rows.
   */
  Kernel kernel(
      Backbone backbone, Intervals intervals, int positionCount, Workers workers, Stop stop) {
    passByStretches(backbone, intervals, positionCount);
    while (beforeLastPass - survivors.size > beforeLastPass / WORTHWHILE_SHARE && !stop.isDue()) {
      pass(true);
      pass(false);
    }
    byEnd.free();
    Submatrix rest = ColumnMerger.merge(Arrays.copyOf(positions, columnCount), survivors, rows);
    survivors.free();
    work += rest.matrix().entryCount();
    Kernel inner = Reducer.consume(rest.matrix(), workers, stop).within(rest);
    rows.toIds(forcingRows, forcedCount);
    return new Kernel(
        forcedThen(forcedPositions, inner.forcedColumns()),
        forcedThen(forcingRows, inner.forcingRows()),
        inner.components());
  }

  private int[] forcedThen(int[] own, int[] more) {
    int[] all = Arrays.copyOf(own, forcedCount + more.length);
    System.arraycopy(more, 0, all, forcedCount, more.length);
    return all;
  }

  /** Returns how many intervals and entries it has looked at. */
  long work() {
    return work;
  }

  /** Makes the first two passes. Only the very first works on text positions. */
  private void passByStretches(Backbone backbone, Intervals intervals, int positionCount) {
    // With no backbone a pass leaves no more than it has read, so it can work in place.
    byEnd = backbone.count() == 0 ? intervals : byEnd;
    work += intervals.size;
    SweepPass first =
        new SweepPass(backbone, intervals, rows, positionCount, byEnd, true, new int[0]);
    List<Intervals> stretches = new ArrayList<>();
    List<int[]> stretchPositions = new ArrayList<>();
    int allBeforeLastPass = 0;
    int columns = 0;
    for (boolean hasMore = true; hasMore; ) {
      hasMore = first.advance(stretch);
      turnRound(first.kept(), first.keptCount());
      pass(false);
      if (!hasMore) {
        intervals.free();
        if (stretches.isEmpty()) {
          return;
        }
      }
      allBeforeLastPass += beforeLastPass;
      stretches.add(survivors.shifted(columns));
      stretchPositions.add(Arrays.copyOf(positions, columnCount));
      columns += columnCount;
    }
    stretches.forEach(part -> part.dropGone(rows));
    survivors = Intervals.joined(stretches);
    positions = IntSets.concat(stretchPositions);
    columnCount = columns;
    beforeLastPass = allBeforeLastPass;
  }

  /**
   * Of columns that are alike, the leftmost stands for all. Many inactive rows are prefixes of
   * active ones, and a position on the left meets those too.
   */
  private void pass(boolean isForward) {
    beforeLastPass = survivors.size;
    work += survivors.size;
    spare = IntArrays.grow(spare, columnCount + SweepPass.BATCH, 0);
    survivors.sortInto(byEnd, columnCount, spare);
    SweepPass pass =
        new SweepPass(Backbone.NONE, byEnd, rows, columnCount, byEnd, isForward, spare);
    pass.advance(Integer.MAX_VALUE);
    toPositions(pass.kept(), pass.keptCount());
    turnRound(pass.kept(), pass.keptCount());
  }

  private void toPositions(int[] columns, int count) {
    for (int i = 0; i < count; i++) {
      columns[i] = positions[columns[i]];
    }
  }

  private void setPositionsReversed(int[] kept, int count) {
    columnCount = count;
    positions = IntArrays.grow(positions, count, 0);
    for (int i = 0; i < count; i++) {
      positions[i] = kept[count - 1 - i];
    }
  }

  /** Takes the positions of the columns that a pass has kept, and what it has left on them. */
  private void turnRound(int[] kept, int count) {
    work += byEnd.size;
    setPositionsReversed(kept, count);
    survivors.size = 0;
    survivors.makeRoom(byEnd.size);
    for (int end = byEnd.size, singleStart = -1; end > 0; end -= SweepPass.BATCH) {
      forcedPositions = IntArrays.grow(forcedPositions, forcedCount + SweepPass.BATCH);
      forcingRows = IntArrays.grow(forcingRows, forcedCount + SweepPass.BATCH);
      singleStart = turnRound(Math.max(0, end - SweepPass.BATCH), end, singleStart);
    }
    survivors.dropGone(rows);
  }

  /**
   * Mirrors a half-open range of intervals, last first and with no branch. It drops those that
   * contain a single one that the pass took after them, and a single one on one column forces that.
   * Takes and returns where the latest single one starts, in the columns of the pass.
   */
  private int turnRound(int begin, int end, int knownSingleStart) {
    int lastColumn = columnCount - 1;
    int singleStart = knownSingleStart;
    int column = end < byEnd.size ? byEnd.to[end] : lastColumn;
    int live = survivors.size;
    int forced = forcedCount;
    for (int i = end - 1; i >= begin; i--) {
      int first = byEnd.from[i];
      int last = byEnd.to[i];
      int row = byEnd.row[i];
      // One that ends before the single one does not contain it.
      singleStart |= last - column >> 31;
      column = last;
      int isLive = singleStart - first >> 31 & ~rows.goneMask(row);
      rows.setGone(row, ~isLive);
      singleStart = Math.max(singleStart, first | ~row >> 31);
      int forces = isLive & row >> 31 & last - first - 1 >> 31;
      forcedPositions[forced] = positions[lastColumn - last];
      forcingRows[forced] = row;
      forced -= forces;
      survivors.set(live, lastColumn - last, lastColumn - first, row);
      live -= isLive & ~forces;
    }
    survivors.size = live;
    forcedCount = forced;
    return singleStart;
  }
}
