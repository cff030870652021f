package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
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

  private final SweptRows rows;
  private final IntArrayList forcedPositions = new IntArrayList();
  private final IntArrayList forcingRows = new IntArrayList();

  // What a pass reads. The first works on text positions, and alone sees the backbone.
  private Backbone backbone;
  private Intervals intervals;
  private int columnCount;
  private int @Nullable [] positions;

  private long work;

  /** Takes intervals that are sorted by end, and end at allowed positions. */
  Sweep(Backbone backbone, Intervals intervals, SweptRows rows, int positionCount) {
    this.backbone = backbone;
    this.intervals = intervals;
    this.rows = rows;
    columnCount = positionCount;
  }

  /** Returns the kernel, in terms of text positions and the ids of the rows. */
  Kernel kernel(Workers workers, Stop stop) {
    Submatrix rest = ColumnMerger.merge(sweep(stop), intervals, rows);
    work += rest.matrix().entryCount();
    Kernel inner = Reducer.consuming(rest.matrix()).reduce(workers, stop).within(rest);
    return new Kernel(
        IntSets.concat(forcedPositions.toIntArray(), inner.forcedColumns()),
        IntSets.concat(forcingRows.toIntArray(), inner.forcingRows()),
        inner.components());
  }

  /** Returns how many intervals and entries it has looked at. */
  long work() {
    return work;
  }

  /** Makes an even number of passes, and returns the positions of the columns that are left. */
  private int[] sweep(Stop stop) {
    for (int passes = 1; ; passes++) {
      int before = intervals.size + backbone.count();
      int[] left = pass();
      if (passes % 2 == 0
          && (before - intervals.size <= before / WORTHWHILE_SHARE || stop.isDue())) {
        return left;
      }
      intervals = intervals.sortedByEnd(columnCount);
    }
  }

  private int[] pass() {
    SweepPass pass = new SweepPass(backbone, intervals, rows, columnCount);
    work += intervals.size + pass.survivors.size + pass.forced.size();
    forcedPositions.addElements(forcedPositions.size(), positionsOf(pass.forced));
    forcingRows.addAll(pass.forcingRows);
    int[] left = IntArrays.reverse(positionsOf(pass.kept));
    positions = left;
    columnCount = left.length;
    backbone = Backbone.NONE;
    intervals = pass.survivors;
    intervals.mirror(columnCount, rows);
    return left;
  }

  private int[] positionsOf(IntArrayList columns) {
    return positions == null
        ? columns.toIntArray()
        : IntSets.lookUp(positions, columns.toIntArray());
  }
}
