package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Some rows as intervals, in the order of their ends. They begin and end at {@linkplain
 * RowCovers#candidates candidate} positions, so the copies of a context are never listed.
 */
public final class IntervalModel {
  /** More slices balance the threads better, and each costs a row of counters in the sort. */
  private static final int MOST_SLICES = 32;

  private static final int ROWS_PER_SLICE = 512;

  private final RowCovers covers;
  private final Workers workers;
  private final Backbone backbone;
  private final int[] rows;
  private final PositionSet columns;

  /** Their rows are indices into {@link #rows}. */
  private final Intervals intervals;

  private long work;

  /** Takes rows that each have an allowed position. */
  public IntervalModel(RowCovers covers, int[] rows, Workers workers) {
    this(covers, Backbone.NONE, rows, workers);
  }

  /** Takes a backbone, and other rows. */
  public IntervalModel(RowCovers covers, Backbone backbone, int[] rows, Workers workers) {
    this.covers = covers;
    this.workers = workers;
    this.backbone = backbone;
    this.rows = rows.clone();
    columns = findColumns();
    Intervals[] slices = new Intervals[Math.min(MOST_SLICES, rows.length / ROWS_PER_SLICE + 1)];
    workers.forEach(
        slices.length,
        i ->
            slices[i] =
                list(
                    (int) ((long) rows.length * i / slices.length),
                    (int) (rows.length * (i + 1L) / slices.length)));
    intervals = Intervals.sorted(slices, covers.positionCount(), workers);
  }

  private PositionSet findColumns() {
    PositionSet candidates = covers.candidates(rows, workers);
    return backbone.count() == 0 || candidates.size() == covers.allowed().size()
        ? candidates
        : candidates.combine(backbone.cover(), (a, b) -> a | b);
  }

  private Intervals list(int from, int to) {
    Intervals listed = new Intervals(to - from + (to - from) / 16);
    LongArrayList runs = new LongArrayList();
    Rows.RunConsumer collect =
        (first, last) ->
            runs.add((long) (first + columns.distanceFrom(first)) << 32 | columns.lastUpTo(last));
    for (int row = from; row < to; row++) {
      runs.clear();
      covers.forEachRunMeeting(rows[row], columns, collect);
      if (runs.isEmpty()) {
        throw new IllegalStateException("a row has only excluded positions");
      }
      addMerged(runs.elements(), runs.size(), row, listed);
    }
    return listed;
  }

  /** Takes runs with the first column in the high half, and joins those with no column between. */
  private void addMerged(long[] runs, int count, int row, Intervals listed) {
    if (count > 1) {
      Arrays.sort(runs, 0, count);
    }
    int first = (int) (runs[0] >> 32);
    int last = (int) runs[0];
    for (int i = 1; i < count; i++) {
      int next = (int) (runs[i] >> 32);
      if (next > last && next - last - 1 > columns.distanceFrom(last + 1)) {
        listed.add(first, last, row);
        first = next;
      }
      last = Math.max(last, (int) runs[i]);
    }
    listed.add(first, last, row);
  }

  /** Receives the indices of two of the rows. */
  public interface RowPairs {
    void accept(int first, int second);
  }

  /**
   * Reports pairs of rows outside the backbone that share a position: enough of them to connect all
   * that do.
   */
  public void forEachOverlap(RowPairs pairs) {
    for (int earliest = intervals.size - 1, i = earliest - 1; i >= 0; i--) {
      if (intervals.to[i] >= intervals.from[earliest]) {
        pairs.accept(intervals.row[earliest], intervals.row[i]);
      }
      earliest = intervals.from[i] < intervals.from[earliest] ? i : earliest;
    }
  }

  /**
   * Returns the kernel, whose columns are positions. A stop leaves it partly reduced. The model is
   * of no further use.
   */
  public Kernel kernel(Stop stop) {
    // Numbered in text order, the rows that the sweep works on stay in cache.
    SweptRows swept = new SweptRows(rows.length);
    for (int i = 0; i < intervals.size; i++) {
      int row = intervals.row[i];
      if (rows[row] >= 0) {
        rows[row] = ~swept.addSingle(rows[row]);
      } else {
        swept.states[~rows[row]] = SweptRows.SCATTERED;
      }
      intervals.row[i] = ~rows[row];
    }
    Sweep sweep = new Sweep(backbone, intervals, swept, covers.positionCount());
    Kernel kernel = sweep.kernel(workers, stop);
    work = sweep.work();
    return kernel;
  }

  /** Returns what the kernel took to make, in intervals and entries. */
  public long work() {
    return work;
  }
}
