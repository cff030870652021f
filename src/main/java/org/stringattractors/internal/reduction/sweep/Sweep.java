package org.stringattractors.internal.reduction.sweep;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Applies the kernel's three rules to intervals, with no matrix, in two {@linkplain SweepPass
 * passes}, there and back. A pass is linear, and renumbers the columns that it keeps.
 */
final class Sweep {

  private final int stretch;
  private final SweptRows rows;
  private int[] forcedPositions = {};
  private int[] forcingRows = {};
  private int forcedCount;

  /** What the latest pass has left, turned round and sorted by start. */
  private Intervals survivors = new Intervals(0);

  /** The position of each of their columns, at the front. */
  private int[] positions = {};

  private int columnCount;

  private long work;

  Sweep(SweptRows rows, int stretch) {
    this.stretch = stretch;
    this.rows = rows;
  }

  /**
   * Takes intervals that are sorted by end and end at allowed positions, and empties them. Returns
   * the kernel, in terms of text positions and the ids of the rows.
   */
  Kernel kernel(UniqueRows unique, Intervals intervals, int positionCount, Workers workers) {
    passByStretches(unique, intervals, positionCount, workers);

    Submatrix rest = ColumnMerger.merge(Arrays.copyOf(positions, columnCount), survivors, rows);
    work += rest.matrix().entryCount();
    Kernel inner = Reducer.consume(rest.matrix(), workers).within(rest);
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

  /**
   * Makes both passes. Only the first works on text positions.
   *
   * <p>With unique rows it runs one stretch ahead of the second, on another thread. Until its end
   * neither knows the rows that the other has taken out, so the result does not depend on timing.
   * With no unique rows a pass leaves no more than it has read, so they take turns in place.
   */
  private void passByStretches(
      UniqueRows unique, Intervals intervals, int positionCount, Workers workers) {
    boolean isInPlace = unique.count() == 0;
    SweptRows ahead = isInPlace ? rows : rows.twin();
    Stretch even = new Stretch(isInPlace ? intervals : new Intervals(0));
    Stretch odd = isInPlace ? even : new Stretch(new Intervals(0));
    work += intervals.size;
    SweepPass first = new SweepPass(unique, intervals, ahead, positionCount, true);
    List<Stretch> done = new ArrayList<>();
    AtomicBoolean hasMore = new AtomicBoolean(first.advance(stretch, even));
    while (hasMore.get()) {
      Stretch ready = done.size() % 2 == 0 ? even : odd;
      (isInPlace ? Workers.SERIAL : workers)
          .both(
              () -> done.add(copyOfRestAfter(ready)),
              () -> hasMore.set(first.advance(stretch, ready == even ? odd : even)));
    }
    if (!isInPlace) {
      rows.addGone(ahead);
    }
    secondPass(done.size() % 2 == 0 ? even : odd);
    intervals.free();
    if (!done.isEmpty()) {
      done.add(copyOfRest());
      join(done);
    }
  }

  private Stretch copyOfRestAfter(Stretch ready) {
    secondPass(ready);
    return copyOfRest();
  }

  private Stretch copyOfRest() {
    Stretch rest = new Stretch(survivors.copy());
    rest.columns = Arrays.copyOf(positions, columnCount);
    return rest;
  }

  private void join(List<Stretch> stretches) {
    stretches.forEach(part -> part.intervals.dropGone(rows));
    survivors = new Intervals(stretches.stream().mapToInt(part -> part.intervals.size).sum());
    columnCount = 0;
    for (Stretch part : stretches) {
      survivors.addShifted(part.intervals, columnCount);
      columnCount += part.columns.length;
    }
    positions = IntSets.concat(stretches.stream().map(part -> part.columns).toList());
  }

  /**
   * Of columns that are alike, the leftmost stands for all. Many inactive rows are prefixes of
   * active ones, and a position on the left meets those too.
   */
  private void secondPass(Stretch spare) {
    turnRound(spare);
    work += survivors.size;
    spare.columns = IntArrays.grow(spare.columns, columnCount + Tuning.SWEEP_BATCH, 0);
    survivors.sortInto(spare.intervals, columnCount, spare.columns);
    new SweepPass(UniqueRows.NONE, spare.intervals, rows, columnCount, false)
        .advance(Integer.MAX_VALUE, spare);
    toPositions(spare.columns, spare.columnCount);
    turnRound(spare);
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

  /** Takes what a pass has left, with the columns named by their positions. */
  private void turnRound(Stretch left) {
    Intervals byEnd = left.intervals;
    work += byEnd.size;
    setPositionsReversed(left.columns, left.columnCount);
    survivors.size = 0;
    survivors.makeRoom(byEnd.size);
    for (int end = byEnd.size, singleStart = -1; end > 0; end -= Tuning.SWEEP_BATCH) {
      forcedPositions = IntArrays.grow(forcedPositions, forcedCount + Tuning.SWEEP_BATCH);
      forcingRows = IntArrays.grow(forcingRows, forcedCount + Tuning.SWEEP_BATCH);
      singleStart = turnRound(byEnd, Math.max(0, end - Tuning.SWEEP_BATCH), end, singleStart);
    }
    survivors.dropGone(rows);
  }

  /**
   * Mirrors a half-open range of intervals, last first and with no branch. It drops those that
   * contain a single one that the pass took after them, and a single one on one column forces that.
   * Takes and returns where the latest single one starts, in the columns of the pass.
   */
  private int turnRound(Intervals byEnd, int begin, int end, int knownSingleStart) {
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
