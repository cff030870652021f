package org.stringattractors.internal.reduction.covers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;

/**
 * The minimal substrings without those that a repetition implies. They have the same hitting sets,
 * and few enough occurrences to be visited one by one, even in a periodic text.
 *
 * <p>When two occurrences of a row overlap or touch, the string that they span is rarer and its
 * cover lies inside the row's. If that string is required, the row can go. A row inherits such a
 * pair from its extensions, so a long run of one period is examined only once.
 */
public final class EssentialRows {
  private static final int NO_GAP = Integer.MAX_VALUE;

  private final Rows rows;
  private final TextIndex index;
  private final int[] ids;

  /** The rows whose occurrences may share a position or wrap round. */
  private final BitSet overlapping = new BitSet();

  /** Takes the minimal substrings of a problem. Its conditions make no difference. */
  public EssentialRows(Rows rows, Workers workers) {
    this.rows = rows;
    this.index = rows.index();
    Selection[] parts =
        new Selection[Math.min(workers.threads(), rows.count() / Tuning.PART_SIZE + 1)];
    Arrays.setAll(parts, part -> new Selection());
    long count = rows.count();
    workers.forEach(
        parts.length,
        part ->
            parts[part].select(
                (int) (count * part / parts.length), (int) (count * (part + 1) / parts.length)));
    IntArrayList kept = new IntArrayList();
    for (Selection part : parts) {
      kept.addAll(part.kept);
      overlapping.or(part.overlaps);
    }
    ids = kept.toIntArray();
  }

  /**
   * Indexes a problem for a task that takes no conditions.
   *
   * @throws InputException if the problem has any
   */
  public static EssentialRows of(Problem problem, Workers workers) {
    if (TextCovers.hasConditions(problem)) {
      throw new InputException(
          "included or excluded positions and a largest size apply only to solving");
    }
    return new EssentialRows(Rows.minimal(TextIndex.of(problem, workers), workers), workers);
  }

  /** Examines a stretch of rows. Inheriting only saves time, so a stretch may start anywhere. */
  private final class Selection {
    final IntArrayList kept = new IntArrayList();
    final BitSet overlaps = new BitSet();
    private final long[] isStart = Bits.forLength(index.length());

    private final long[] hasStart = Bits.forLength(index.length() / 32 + 2);

    void select(int from, int to) {
      // Implied rows that no later row has taken in yet, and the gaps that imply them.
      IntArrayList pendingRows = new IntArrayList();
      IntArrayList pendingGaps = new IntArrayList();
      for (int row = from; row < to; row++) {
        Cancellation.checkAt(row);
        int gap = NO_GAP;
        while (!pendingRows.isEmpty() && rows.first(pendingRows.topInt()) >= rows.first(row)) {
          pendingRows.popInt();
          gap = Math.min(gap, pendingGaps.popInt());
        }
        if (gap > rows.length(row) && rows.occurrences(row) > 1 && !isScattered(row)) {
          gap = rows.length(row) < 64 ? leastGapByBits(row) : leastGapBySorting(row);
        }
        // In a circular power the longer string is no rarer, so one row has to stay.
        if (gap > rows.length(row) || row == 0) {
          kept.add(row);
        } else {
          pendingRows.add(row);
          pendingGaps.add(gap);
        }
      }
    }

    /**
     * Returns true only if no two occurrences touch and none wraps round: they start in stretches,
     * each longer than the row, that are not even neighbours. That is the rule in a collection of
     * copies, and a bit for each stretch stays in cache.
     */
    private boolean isScattered(int row) {
      int length = rows.length(row);
      int stretchBits = Math.max(5, Bits.widthOf(length));
      int first = rows.first(row);
      int last = rows.last(row);
      int rank = first;
      for (; rank <= last; rank++) {
        int start = index.suffix(rank);
        int before = start >>> stretchBits;
        if ((Bits.window(hasStart, before) & 7) != 0 || start + length > index.length()) {
          break;
        }
        Bits.set(hasStart, before + 1);
      }
      for (int done = first; done < rank; done++) {
        hasStart[(index.suffix(done) >>> stretchBits) + 1 >>> 6] = 0;
      }
      return rank > last;
    }

    private int leastGapByBits(int row) {
      int first = rows.first(row);
      int last = rows.last(row);
      for (int rank = first; rank <= last; rank++) {
        Bits.set(isStart, index.suffix(rank));
      }
      int least = NO_GAP;
      for (int rank = first; rank <= last; rank++) {
        int next = index.suffix(rank) + 1;
        long ahead = Bits.window(isStart, next);
        least = Math.min(least, examine(row, next - 1, Zeros.trailing(ahead) + 1));
      }
      for (int rank = first; rank <= last; rank++) {
        isStart[index.suffix(rank) >>> 6] = 0;
      }
      return least;
    }

    private int leastGapBySorting(int row) {
      int[] starts = rows.sortedStarts(row);
      int least = NO_GAP;
      for (int i = 0; i < starts.length; i++) {
        int gap = i + 1 < starts.length ? starts[i + 1] - starts[i] : NO_GAP;
        least = Math.min(least, examine(row, starts[i], gap));
      }
      return least;
    }

    /**
     * Notes an overlap with the next occurrence, and returns the gap to it if it implies the row.
     */
    private int examine(int row, int start, int gap) {
      int length = rows.length(row);
      if (gap < length || start + length > index.length()) {
        overlaps.set(row);
      }
      return gap <= length && gap + length <= index.reach(start) ? gap : NO_GAP;
    }
  }

  /** Returns all minimal substrings, by whose numbers the essential ones go. */
  public Rows rows() {
    return rows;
  }

  public int count() {
    return ids.length;
  }

  /** Returns the number of the i-th essential row. They ascend. */
  public int row(int i) {
    return ids[i];
  }

  /** Returns the length of the longest essential row, or 0 if there is none. */
  public int longest() {
    return Arrays.stream(ids).map(rows::length).max().orElse(0);
  }

  /** Returns an upper bound on the size of a row's cover, exact unless its occurrences overlap. */
  public int coverSize(int row) {
    return (int) Math.min(index.positionCount(), (long) rows.occurrences(row) * rows.length(row));
  }

  /** Reports an essential row's cover as disjoint runs, in no particular order. */
  public void forEachRun(int row, Rows.RunConsumer runs) {
    int first = rows.first(row);
    int length = rows.length(row);
    // Occurrences on different strands may overlap unnoticed.
    if (index.problem().isBothStrands()
        || overlapping.get(row)
        || index.suffix(first) + length > index.length()) {
      rows.forEachRun(row, runs);
      return;
    }
    for (int rank = first, last = rows.last(row); rank <= last; rank++) {
      runs.accept(index.suffix(rank), index.suffix(rank) + length - 1);
    }
  }
}
