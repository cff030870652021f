package org.stringattractors.internal.reduction;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/** A growing subset of the rows, held as intervals in text order, and its kernel. */
public final class ActiveRows {
  /** Repeated contexts are dropped once rows have this many intervals for each two of them. */
  private static final int FREQUENT = 5;

  private static final int SLICE = 1 << 16;

  private final TextCovers covers;
  private final int textLength;

  // Active rows are numbered in text order within each batch, so that a sweep stays in cache.
  private int[] rowIds = {};
  private byte[] shapes = {};
  private int count;
  private Intervals intervals = new Intervals(0);

  /** Absent until the rows turn out to be frequent, and always if positions are excluded. */
  private @Nullable NovelColumns novelColumns;

  public ActiveRows(TextCovers covers) {
    this.covers = covers;
    this.textLength = covers.rows().index().length();
  }

  /** Returns whether the rows are frequent, as they are in repetitive text. */
  public boolean areFrequent() {
    return novelColumns != null;
  }

  public int count() {
    return count;
  }

  /** Returns the rows that are not active, ascending. */
  public int[] inactive() {
    return IntSets.complement(
        IntSets.sortedDistinct(Arrays.copyOf(rowIds, count)), covers.rows().count());
  }

  /** Adds rows that are not yet active. Each must have a position that is not excluded. */
  public void add(int[] rows) {
    append(intervalsOf(rows).sorted(textLength), rows);
  }

  /**
   * Adds, as the first rows, those that occur once and pass a test. No two start at the same
   * position, which spares sorting them.
   */
  public void addOnceOnly(IntPredicate isWanted, Workers workers) {
    Rows rows = covers.rows();
    // Marking the starts first tells each row its place.
    long[] bits = Bits.forLength(textLength);
    BitSet wanted = new BitSet(rows.count());
    for (int row = 0; row < rows.count(); row++) {
      int start = rows.index().suffix(rows.first(row));
      // One that wraps round is left for later.
      if (rows.occurrences(row) == 1
          && start + rows.length(row) <= textLength
          && isWanted.test(row)) {
        Bits.set(bits, start);
        wanted.set(row);
      }
    }
    PositionSet starts = PositionSet.ofBits(bits, textLength);
    reserve(starts.size());
    count = starts.size();
    Arrays.fill(shapes, Sweep.SINGLE);
    intervals = new Intervals(rowIds.length);
    intervals.size = count;
    workers.forRanges(
        rows.count(),
        (from, to) -> {
          for (int row = wanted.nextSetBit(from);
              row >= 0 && row < to;
              row = wanted.nextSetBit(row + 1)) {
            int place = starts.countBelow(rows.index().suffix(rows.first(row)));
            rowIds[place] = row;
            intervals.to[place] = rows.length(row);
          }
        });
    for (int i = 0, start = -1; i < count; i++) {
      start += 1 + starts.distanceFrom(start + 1);
      intervals.from[i] = covers.nextAllowed(start);
      intervals.to[i] = covers.previousAllowed(start + intervals.to[i] - 1);
      intervals.row[i] = i;
    }
  }

  private void reserve(int more) {
    if (count + more > rowIds.length) {
      rowIds = Arrays.copyOf(rowIds, count + more + (count + more) / 16);
      shapes = Arrays.copyOf(shapes, rowIds.length);
    }
  }

  private Intervals intervalsOf(int[] rows) {
    Intervals runs = new Intervals(rows.length);
    int[] current = {0};
    Rows.RunConsumer collect = (from, to) -> runs.add(from, to, current[0]);
    for (; current[0] < rows.length; current[0]++) {
      covers.forEachTrimmedRun(rows[current[0]], collect);
    }
    return runs;
  }

  /** Takes sorted intervals whose rows are indices into a batch. */
  private void append(Intervals added, int[] batch) {
    reserve(batch.length);
    int expected = count + batch.length;
    int[] numberPlusOne = new int[batch.length];
    for (int i = 0; i < added.size; i++) {
      int inBatch = added.row[i];
      if (numberPlusOne[inBatch] == 0) {
        rowIds[count] = batch[inBatch];
        shapes[count] = Sweep.SINGLE;
        numberPlusOne[inBatch] = ++count;
      } else {
        shapes[numberPlusOne[inBatch] - 1] = Sweep.SCATTERED;
      }
      added.row[i] = numberPlusOne[inBatch] - 1;
    }
    if (count < expected) {
      throw new IllegalStateException("a row has only excluded positions");
    }
    if (intervals.size == 0) {
      intervals = added;
    } else {
      intervals.merge(added);
    }
    if (novelColumns != null) {
      markNovel(added, novelColumns);
    } else if (2L * intervals.size > (long) FREQUENT * count && covers.allowsAll()) {
      novelColumns = new NovelColumns(covers.rows().index());
      markNovel(intervals, novelColumns);
    }
  }

  private void markNovel(Intervals runs, NovelColumns novel) {
    long[][] novelByRow = new long[count][];
    for (int i = 0; i < runs.size; i++) {
      int row = runs.row[i];
      if (novelByRow[row] == null) {
        novelByRow[row] = novel.novelFor(covers.rows().length(rowIds[row]));
      }
      novel.add(novelByRow[row], runs.from[i], runs.to[i]);
    }
  }

  /** Returns the active rows that some positions miss, as a set of their own. */
  public ActiveRows missedBy(PositionSet positions, Workers workers) {
    boolean[] isMet = new boolean[count];
    IntArrayList[] unmet = new IntArrayList[intervals.size / SLICE + 1];
    workers.forEach(unmet.length, slice -> unmet[slice] = unmetIn(slice, positions, isMet));
    ActiveRows missed = new ActiveRows(covers);
    missed.novelColumns = novelColumns;
    Int2IntOpenHashMap scattered = new Int2IntOpenHashMap();
    for (IntArrayList slice : unmet) {
      missed.reserve(slice.size());
      for (int i = 0; i < slice.size(); i++) {
        int interval = slice.getInt(i);
        if (!isMet[intervals.row[interval]]) {
          missed.copy(this, interval, scattered);
        }
      }
    }
    return missed;
  }

  /** Returns the intervals of a slice that hold no position, and marks the rows of the others. */
  private IntArrayList unmetIn(int slice, PositionSet positions, boolean[] isMet) {
    IntArrayList unmet = new IntArrayList();
    for (int i = slice * SLICE, end = Math.min(intervals.size, i + SLICE); i < end; i++) {
      if (positions.meets(intervals.from[i], intervals.to[i])) {
        isMet[intervals.row[i]] = true;
      } else {
        unmet.add(i);
      }
    }
    return unmet;
  }

  /** Appends another set's interval, given the numbers here of its scattered rows so far. */
  private void copy(ActiveRows source, int interval, Int2IntOpenHashMap scattered) {
    int theirs = source.intervals.row[interval];
    int ours =
        source.shapes[theirs] == Sweep.SINGLE ? count : scattered.getOrDefault(theirs, count);
    if (ours == count) {
      rowIds[count] = source.rowIds[theirs];
      shapes[count++] = source.shapes[theirs];
      if (source.shapes[theirs] != Sweep.SINGLE) {
        scattered.put(theirs, ours);
      }
    }
    intervals.add(source.intervals.from[interval], source.intervals.to[interval], ours);
  }

  /** Receives a row's number among the active ones, and a run of its cover with both ends. */
  public interface RunVisitor {
    void visit(int row, int from, int to);
  }

  /** Shows all runs, by ascending start. */
  public void forEachRun(RunVisitor visitor) {
    for (int i = 0; i < intervals.size; i++) {
      visitor.visit(intervals.row[i], intervals.from[i], intervals.to[i]);
    }
  }

  /** Returns the kernel. Its columns are text positions, and its rows are numbered as in Rows. */
  public Kernel kernel(Stop stop) {
    Sweep sweep =
        novelColumns == null
            ? new Sweep(intervals, Arrays.copyOf(shapes, count), null)
            : sweepOver(novelColumns.useful());
    return sweep.kernel(stop).withRowIds(rowIds);
  }

  private Sweep sweepOver(PositionSet columns) {
    Intervals kept = new Intervals(count);
    byte[] keptShapes = new byte[count];
    boolean[] isSeen = new boolean[count];
    for (int i = 0; i < intervals.size; i++) {
      int first = columns.countBelow(intervals.from[i]);
      int last = columns.countBelow(intervals.to[i] + 1) - 1;
      if (first <= last) {
        int row = intervals.row[i];
        kept.add(first, last, row);
        keptShapes[row] = isSeen[row] ? Sweep.SCATTERED : Sweep.SINGLE;
        isSeen[row] = true;
      }
    }
    return new Sweep(kept, keptShapes, columns.toArray());
  }
}
