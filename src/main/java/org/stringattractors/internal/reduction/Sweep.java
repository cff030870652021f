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
  private final Intervals intervals;
  private int columnCount;
  private int @Nullable [] positions;

  /** What a pass leaves. */
  private final Intervals survivors;

  private long work;

  /** Takes intervals that are sorted by end, and end at allowed positions. */
  Sweep(Backbone backbone, Intervals intervals, SweptRows rows, int positionCount) {
    this.backbone = backbone;
    this.intervals = intervals;
    this.rows = rows;
    columnCount = positionCount;
    survivors = new Intervals(intervals.size);
  }

  /** Returns the kernel, in terms of text positions and the ids of the rows. */
  Kernel kernel(Workers workers, Stop stop) {
    Submatrix rest = ColumnMerger.merge(sweep(stop), survivors, rows);
    survivors.free();
    work += rest.matrix().entryCount();
    Kernel inner = Reducer.consume(rest.matrix(), workers, stop).within(rest);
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
      int[] left = pass(passes % 2 == 1);
      if (passes % 2 == 0
          && (before - survivors.size <= before / WORTHWHILE_SHARE || stop.isDue())) {
        intervals.free();
        return left;
      }
      survivors.sortInto(intervals, columnCount);
    }
  }

  /**
   * Of columns that are alike, the leftmost stands for all. Many inactive rows are prefixes of
   * active ones, and a position on the left meets those too.
   */
  private int[] pass(boolean isForward) {
    SweepPass pass = new SweepPass(backbone, intervals, rows, columnCount, survivors);
    work += intervals.size + survivors.size + pass.forced.size();
    int[] kept = isForward ? pass.firstsAlike() : pass.kept.toIntArray();
    int[] left = positions == null ? kept : IntSets.lookUp(positions, kept);
    forcedPositions.addElements(
        forcedPositions.size(), IntSets.lookUp(left, pass.forced.toIntArray()));
    forcingRows.addAll(pass.forcingRows);
    positions = IntArrays.reverse(left);
    columnCount = left.length;
    backbone = Backbone.NONE;
    survivors.mirror(columnCount, rows);
    return left;
  }
}
