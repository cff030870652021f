package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.IntSets;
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

  /** Larger blocks of intervals take fewer counters in the sort, and leave more room unused. */
  private static final int LARGEST_BLOCK = 1 << 14;

  private final RowCovers covers;
  private final Workers workers;
  private final Backbone backbone;
  private final int[] rows;
  private final PositionSet columns;

  /** Their rows are indices into {@link #rows}, as {@link SweptRows} writes them. */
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
    this.rows = rows;
    columns = findColumns();
    int slices = Math.min(MOST_SLICES, rows.length / ROWS_PER_SLICE + 1);
    List<List<Intervals>> lists = new ArrayList<>(Collections.nCopies(slices, List.of()));
    workers.forEach(
        slices,
        i ->
            lists.set(
                i,
                list(
                    (int) ((long) rows.length * i / slices),
                    (int) (rows.length * (i + 1L) / slices))));
    List<Intervals> blocks = new ArrayList<>();
    lists.forEach(blocks::addAll);
    intervals = IntervalSorter.sorted(blocks, covers.positionCount(), workers);
  }

  private PositionSet findColumns() {
    PositionSet candidates = covers.candidates(rows, workers);
    return backbone.count() == 0 || candidates.size() == covers.allowed().size()
        ? candidates
        : candidates.combine(backbone.cover(), (a, b) -> a | b);
  }

  /** Returns blocks, so that growing leaves no garbage behind. */
  private List<Intervals> list(int from, int to) {
    List<Intervals> blocks = new ArrayList<>();
    Intervals listed = new Intervals(0);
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
      if (listed.size + runs.size() > listed.from.length) {
        int usual = Math.min(LARGEST_BLOCK, Math.max(to - row, listed.size));
        listed = new Intervals(Math.max(usual, runs.size()));
        blocks.add(listed);
      }
      addMerged(runs.elements(), runs.size(), row, listed);
    }
    return blocks;
  }

  /** Takes runs with the first column in the high half, and joins those with no column between. */
  private void addMerged(long[] runs, int count, int row, Intervals listed) {
    IntSets.sort(runs, count);
    int before = listed.size;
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
    listed.add(first, last, listed.size == before ? ~row : row);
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
        pairs.accept(
            SweptRows.numberOf(intervals.row[earliest]), SweptRows.numberOf(intervals.row[i]));
      }
      earliest = intervals.from[i] < intervals.from[earliest] ? i : earliest;
    }
  }

  /**
   * Returns the kernel, whose columns are positions. A stop leaves it partly reduced. The model is
   * of no further use.
   */
  public Kernel kernel(Stop stop) {
    return kernel(Sweep.USUAL_STRETCH, stop);
  }

  Kernel kernel(int stretch, Stop stop) {
    Sweep sweep = new Sweep(new SweptRows(rows, backbone), stretch);
    Kernel kernel = sweep.kernel(backbone, intervals, covers.positionCount(), workers, stop);
    work = sweep.work();
    return kernel;
  }

  /** Returns what the kernel took to make, in intervals and entries. */
  public long work() {
    return work;
  }
}
