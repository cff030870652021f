package org.stringattractors.internal.reduction.rows;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.MinimalLengths;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Substring;

/**
 * Substrings to be covered, each as a range of suffix ranks and a length: about 4 bytes a row
 * however often it occurs. Rows come in the order of {@link EdgeWalk}, so a row follows its
 * extensions.
 *
 * <p>The methods are about the listed rows, unless they name the {@link UniqueRows}.
 */
public final class Rows {

  private final TextIndex index;
  private final PackedRows packed;

  private final int[] subtreeBounds;

  private final UniqueRows unique;

  /** Without minimal lengths it takes all edges. */
  private Rows(
      TextIndex index,
      @Nullable MinimalLengths minimal,
      @Nullable UniqueRowIntake intake,
      boolean dropsPeriodic,
      Workers workers) {
    this.index = index;
    // The reverse complement of a mere edge need not be one.
    boolean hasTwins =
        index.problem().isBothStrands() && (minimal != null || index.problem().isSharp());
    List<RowList> parts =
        EdgeWalk.walkInParts(
            index,
            workers,
            () -> new RowList(index, dropsPeriodic, hasTwins),
            (rows, from, to, depth) ->
                new RowWalk(index, minimal, intake, rows).walk(from, to, depth));
    subtreeBounds = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      subtreeBounds[i + 1] = subtreeBounds[i] + parts.get(i).count();
    }
    packed = new PackedRows(parts, subtreeBounds, workers);
    unique = intake == null ? UniqueRows.NONE : intake.finish(packed.count(), workers);
  }

  /** Returns all edges of the k-truncated suffix tree; in a sharp problem, the k-grams. */
  public static Rows edges(TextIndex index, Workers workers) {
    return of(ModelKind.EDGES, index, workers);
  }

  /**
   * Returns the minimal substrings (Bannai et al., 2022): the edges that occur less often than they
   * do without their first symbol. Covering them covers all. In a sharp problem, the k-grams.
   */
  public static Rows minimal(TextIndex index, Workers workers) {
    return of(ModelKind.MINIMAL, index, workers);
  }

  /** Returns the rows of a model, all listed. A kernel starts from the minimal substrings. */
  public static Rows of(ModelKind kind, TextIndex index, Workers workers) {
    return new Rows(index, minimalLengths(kind, index, workers), null, false, workers);
  }

  /**
   * Returns the rows that the rounds work on: the minimal substrings, without those that a long
   * repetition implies, and with the {@link UniqueRows} apart if the text has enough.
   */
  public static Rows forRounds(TextIndex index, Workers workers) {
    MinimalLengths minimal = minimalLengths(ModelKind.MINIMAL, index, workers);
    UniqueRowIntake intake = UniqueRowIntake.ifWorthwhile(index, minimal);
    Rows rows = new Rows(index, minimal, intake, true, workers);
    return intake == null || intake.fitsAfter(rows.count())
        ? rows
        : new Rows(index, minimal, null, true, workers);
  }

  private static @Nullable MinimalLengths minimalLengths(
      ModelKind kind, TextIndex index, Workers workers) {
    return kind == ModelKind.EDGES || index.problem().isSharp()
        ? null
        : new MinimalLengths(index, workers);
  }

  /** Returns the rows of {@link #forRounds}, all listed. */
  public Rows allListed(Workers workers) {
    return unique.count() == 0
        ? this
        : new Rows(index, minimalLengths(ModelKind.MINIMAL, index, workers), null, true, workers);
  }

  /**
   * Returns the number that each of these rows has among others on the same index. It is -1 for one
   * that they lack. They must have unique rows if these do.
   */
  public IntUnaryOperator numbersAmong(Rows more) {
    int[] numbers = new int[count()];
    for (int row = 0, other = 0; row < count(); row++) {
      int start = index.suffix(first(row));
      if (occurrences(row) == 1 && more.unique.startsAt(start)) {
        numbers[row] = more.unique.rowAt(start);
        continue;
      }
      while (other < more.count() && more.comesBefore(other, last(row), length(row))) {
        other++;
      }
      boolean isThere =
          other < more.count()
              && more.last(other) == last(row)
              && more.length(other) == length(row);
      numbers[row] = isThere ? other : -1;
    }
    return row -> unique.has(row) ? more.unique.rowAt(unique.startOf(row)) : numbers[row];
  }

  private boolean comesBefore(int row, int lastRank, int length) {
    return last(row) < lastRank || (last(row) == lastRank && length(row) > length);
  }

  /** Returns the rows that are not listed. */
  public UniqueRows unique() {
    return unique;
  }

  /**
   * Returns cuts, from 0 to the count, that separate only a few short rows from their extensions.
   */
  public int[] subtreeBounds() {
    return subtreeBounds;
  }

  public TextIndex index() {
    return index;
  }

  public int count() {
    return packed.count();
  }

  public int countWithUnique() {
    return count() + unique.count();
  }

  /** Returns the rank of the row's first occurrence. */
  public int first(int row) {
    return packed.last(row) - packed.occurrences(row) + 1;
  }

  /** Returns the rank of the row's last occurrence. */
  public int last(int row) {
    return packed.last(row);
  }

  public int length(int row) {
    return packed.length(row);
  }

  public int occurrences(int row) {
    return packed.occurrences(row);
  }

  /** Returns one occurrence of the row, which may be a unique one, in constant time. */
  public Substring substring(int row) {
    if (unique.has(row)) {
      int start = unique.startOf(row);
      return new Substring(start, unique.endOf(start) - start + 1);
    }
    return new Substring(index.start(first(row), length(row)), length(row));
  }

  /** Returns where the row's occurrences start in the indexed text, ascending. */
  public int[] sortedStarts(int row) {
    int[] starts = new int[occurrences(row)];
    Arrays.setAll(starts, i -> index.suffix(first(row) + i));
    Arrays.sort(starts);
    return starts;
  }

  private int[] startsOf(int row) {
    int[] starts = new int[occurrences(row)];
    int length = length(row);
    int first = first(row);
    for (int i = 0; i < starts.length; i++) {
      starts[i] = index.start(first + i, length);
    }
    return starts;
  }

  /** Receives a run of positions, both ends included. */
  public interface RunConsumer {
    void accept(int from, int to);
  }

  /** Reports the row's cover, the positions inside its occurrences, as ascending disjoint runs. */
  public void forEachRun(int row, RunConsumer runs) {
    join(startsOf(row), length(row), runs);
  }

  /** Sorts the starts of one or more occurrences, and reports their positions in the same way. */
  public void join(int[] starts, int length, RunConsumer runs) {
    int n = index.positionCount();
    Arrays.sort(starts);
    // The last occurrence may wrap round, and then the cover starts at 0.
    int from = 0;
    int end = Math.max(0, starts[starts.length - 1] + length - n);
    for (int start : starts) {
      if (start > end) {
        if (end > from) {
          runs.accept(from, end - 1);
        }
        from = start;
      }
      end = Math.max(end, Math.min(n, start + length));
    }
    runs.accept(from, end - 1);
  }
}
