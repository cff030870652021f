package org.stringattractors.internal.reduction.sweep;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.sort.KeySorter;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Some rows as intervals, in the order of their ends. They begin and end at {@linkplain
 * RowCovers#candidates candidate} positions, so the copies of a context are never listed.
 */
public final class IntervalModel {

  private final RowCovers covers;
  private final Workers workers;
  private final UniqueRows unique;
  private final int[] rows;
  private final PositionSet columns;

  /** Their rows are indices into {@link #rows}, as {@link SweptRows} writes them. */
  private final Intervals intervals;

  private long work;

  /** Takes rows that each have an allowed position. */
  public IntervalModel(RowCovers covers, int[] rows, Workers workers) {
    this(covers, UniqueRows.NONE, rows, workers);
  }

  /** Takes unique rows, and other rows. */
  public IntervalModel(RowCovers covers, UniqueRows unique, int[] rows, Workers workers) {
    this.covers = covers;
    this.workers = workers;
    this.unique = unique;
    this.rows = rows;
    columns = findColumns();
    int slices = Math.min(Tuning.INTERVAL_SLICES, rows.length / Tuning.ROWS_PER_SLICE + 1);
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
    return unique.count() == 0 || candidates.size() == covers.allowed().size()
        ? candidates
        : candidates.combine(unique.cover(), (a, b) -> a | b);
  }

  /** Returns blocks, so that growing leaves no garbage behind. */
  private List<Intervals> list(int from, int to) {
    List<Intervals> blocks = new ArrayList<>();
    Intervals listed = new Intervals(0);
    LongArrayList runs = new LongArrayList();
    KeySorter sorter = null;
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
        int usual = Math.min(Tuning.INTERVAL_BLOCK, Math.max(to - row, listed.size));
        listed = new Intervals(Math.max(usual, runs.size()));
        blocks.add(listed);
      }
      if (runs.size() > Tuning.INSERTION_SORT_UP_TO) {
        sorter = sorter == null ? new KeySorter() : sorter;
        sorter.sort(runs.elements(), 0, runs.size(), 0);
      } else {
        IntSets.sortFew(runs.elements(), runs.size());
      }
      addMerged(runs.elements(), runs.size(), row, listed);
    }
    return blocks;
  }

  /**
   * Takes ascending runs, first column in the high half, and joins those with no column between.
   */
  private void addMerged(long[] runs, int count, int row, Intervals listed) {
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
   * Reports pairs of rows outside the unique rows that share a position: enough of them to connect
   * all that do.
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

  /** Returns the kernel, whose columns are positions. The model is of no further use. */
  public Kernel kernel() {
    return kernel(Tuning.SWEEP_STRETCH);
  }

  Kernel kernel(int stretch) {
    Sweep sweep = new Sweep(new SweptRows(rows, unique), stretch);
    Kernel kernel = sweep.kernel(unique, intervals, covers.positionCount(), workers);
    work = sweep.work();
    return kernel;
  }

  public int intervalCount() {
    return intervals.size;
  }

  /** Returns what the kernel took to make, in intervals and entries. */
  public long work() {
    return work;
  }
}
