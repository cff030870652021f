package org.stringattractors.internal.reduction.covers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.TextTraits;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;

/** The covers of rows with the problem's excluded positions left out. */
public final class TextCovers implements RowCovers {

  private final Rows rows;
  private final UniqueRows unique;
  private final TextIndex index;
  private final int[] excluded;
  private final PositionSet excludedSet;
  private final PositionSet included;
  private final NovelColumns novelColumns;

  /** For each excluded position, the last position of its run of excluded ones. */
  private final int[] runLast;

  private volatile @Nullable PositionSet allowed;

  private final TextTraits traits;

  public TextCovers(Rows rows) {
    this.rows = rows;
    excluded = rows.index().problem().excluded();
    index = rows.index();
    unique = rows.unique();
    traits = TextTraits.of(rows);

    excludedSet = index.positionSet(excluded);
    int[] given = index.problem().included();
    included = Arrays.equals(given, excluded) ? excludedSet : index.positionSet(given);
    novelColumns = new NovelColumns(rows, excludedSet);
    runLast = excluded.clone();
    for (int i = excluded.length - 2; i >= 0; i--) {
      runLast[i] = excluded[i + 1] - 1 == excluded[i] ? runLast[i + 1] : excluded[i];
    }
  }

  /** Returns whether a problem has included or excluded positions, or a largest size. */
  public static boolean hasConditions(Problem problem) {
    return problem.included().length + problem.excluded().length > 0
        || problem.atMost().isPresent();
  }

  public PositionSet excluded() {
    return excludedSet;
  }

  public TextTraits traits() {
    return traits;
  }

  @Override
  public UniqueRows unique() {
    return unique;
  }

  @Override
  public PositionSet included() {
    return included;
  }

  public Rows rows() {
    return rows;
  }

  /** Returns the first allowed position at or after one; it may be the text's length. */
  public int nextAllowed(int position) {
    int found = Arrays.binarySearch(excluded, position);
    return found < 0 ? position : runLast[found] + 1;
  }

  @Override
  public PositionSet allowed() {
    if (allowed == null) {
      allowed = PositionSet.all(index.positionCount()).without(excludedSet);
    }
    return allowed;
  }

  @Override
  public int positionCount() {
    return index.positionCount();
  }

  @Override
  public int occurrences(int row) {
    return unique.has(row) ? 1 : rows.occurrences(row);
  }

  @Override
  public void forEachRun(int row, Rows.RunConsumer runs) {
    if (unique.has(row)) {
      int start = unique.startOf(row);
      runs.accept(start, unique.endOf(start));
      return;
    }
    int length = rows.length(row);
    if (length > Tuning.LONG_INTERVAL) {
      rows.forEachRun(row, runs);
      return;
    }
    int n = index.positionCount();
    for (int rank = rows.first(row), last = rows.last(row); rank <= last; rank++) {
      int start = index.start(rank, length);
      runs.accept(start, Math.min(n, start + length) - 1);
      if (start + length > n) {
        runs.accept(0, start + length - n - 1);
      }
    }
  }

  @Override
  public void forEachRunMeeting(int row, PositionSet set, Rows.RunConsumer runs) {
    if (unique.has(row)) {
      int start = unique.startOf(row);
      if (set.meets(start, unique.endOf(start))) {
        runs.accept(start, unique.endOf(start));
      }
      return;
    }
    int length = rows.length(row);
    if (length > Tuning.LONG_INTERVAL) {
      forEachLongRunMeeting(row, set, runs);
      return;
    }
    int n = index.positionCount();
    int end = rows.last(row) + 1;
    for (int rank = rows.first(row); rank < end; rank++) {
      rank = index.firstMeeting(set, rank, end, length);
      if (rank == end) {
        return;
      }
      int start = index.start(rank, length);
      if (start + length <= n) {
        runs.accept(start, start + length - 1);
        continue;
      }
      if (set.meets(start, n - 1)) {
        runs.accept(start, n - 1);
      }
      if (set.meets(0, start + length - n - 1)) {
        runs.accept(0, start + length - n - 1);
      }
    }
  }

  /** Sorts and joins only the occurrences that meet the set. */
  private void forEachLongRunMeeting(int row, PositionSet set, Rows.RunConsumer runs) {
    int length = rows.length(row);
    int end = rows.last(row) + 1;
    IntArrayList starts = new IntArrayList();
    for (int rank = index.firstMeeting(set, rows.first(row), end, length);
        rank < end;
        rank = index.firstMeeting(set, rank + 1, end, length)) {
      starts.add(index.start(rank, length));
    }
    if (!starts.isEmpty()) {
      rows.join(
          starts.toIntArray(),
          length,
          (from, to) -> {
            if (set.meets(from, to)) {
              runs.accept(from, to);
            }
          });
    }
  }

  @Override
  public boolean holds(int row, int count, PositionSet set) {
    if (unique.has(row)) {
      int start = unique.startOf(row);
      return set.countIn(start, unique.endOf(start)) >= count;
    }
    int n = index.positionCount();
    int length = rows.length(row);
    int end = rows.last(row) + 1;
    int held = 0;
    for (int rank = rows.first(row); held < count; rank++) {
      rank = index.firstMeeting(set, rank, end, length);
      if (rank == end) {
        return false;
      }
      int start = index.start(rank, length);
      held += set.countIn(start, Math.min(n, start + length) - 1);
      held += start + length > n ? set.countBelow(start + length - n) : 0;
    }
    return true;
  }

  /** They are the {@linkplain NovelColumns novel} positions in the rows' covers. */
  @Override
  public PositionSet candidates(int[] someRows, Workers workers) {
    novelColumns.prepareFor(someRows, workers);
    if (novelColumns.areAll()) {
      return allowed();
    }
    return PositionSet.marked(
            positionCount(),
            someRows.length,
            workers,
            (bits, from, to) -> markNovel(someRows, bits, from, to))
        .without(excludedSet);
  }

  private void markNovel(int[] someRows, long[] bits, int from, int to) {
    Rows.RunConsumer markAll = (first, last) -> Bits.setRun(bits, first, last);
    IdentityHashMap<PositionSet, Rows.RunConsumer> copiers = new IdentityHashMap<>();
    Function<PositionSet, Rows.RunConsumer> copier =
        novel -> (first, last) -> novel.copyRun(first, last, bits);
    for (int i = from; i < to; i++) {
      PositionSet novel = novelColumns.novelFor(someRows[i]);
      if (novel == null) {
        forEachRun(someRows[i], markAll);
      } else {
        forEachRunMeeting(someRows[i], novel, copiers.computeIfAbsent(novel, copier));
      }
    }
  }

  /**
   * Returns some ascending rows without the long ones that there is no room for. Each of those
   * brings the positions of its cover as columns, so the smallest come first. At least one stays.
   *
   * @param depth how many long rows there may be for each position, on average
   */
  public int[] withinRoom(int[] someRows, double depth) {
    int[] longRows =
        Arrays.stream(someRows)
            .filter(row -> !unique.has(row) && rows.length(row) > traits.shortLength())
            .toArray();
    IntArrays.mergeSort(longRows, (a, b) -> Long.compare(coverSize(a), coverSize(b)));
    BitSet leftOut = new BitSet();
    long used = 0;
    for (int row : longRows) {
      leftOut.set(row, used > depth * index.positionCount());
      used += coverSize(row);
    }
    return Arrays.stream(someRows).filter(row -> !leftOut.get(row)).toArray();
  }

  public int lengthOf(int row) {
    return unique.has(row) ? unique.lengthOf(row) : rows.length(row);
  }

  /** Returns at most how many positions a row's cover has. */
  public int coverSize(int row) {
    return (int) Math.min(index.positionCount(), (long) lengthOf(row) * occurrences(row));
  }

  /** Reports the allowed positions of a row's cover, ascending. */
  public void forEachPosition(int row, IntConsumer positions) {
    rows.forEachRun(
        row,
        (from, to) -> {
          for (int at = nextAllowed(from); at <= to; at = nextAllowed(at + 1)) {
            positions.accept(at);
          }
        });
  }

  /**
   * Returns these rows with nothing reduced. The columns are all allowed positions, or in the model
   * of edges one of each k-equivalence class.
   *
   * @throws InputException if the matrix would be past the limit
   */
  public Submatrix wholeModel(int[] rowIds, ModelKind kind) {
    PositionSet positions =
        index.positionSet(
            kind == ModelKind.EDGES
                ? PositionClasses.of(index).candidates(excluded)
                : IntSets.complement(excluded, index.positionCount()));
    long[] entries = {0};
    for (int row : rowIds) {
      Cancellation.check();
      rows.forEachRun(row, (from, to) -> entries[0] += positions.countIn(from, to));
      ModelLimit.check(entries[0]);
    }
    int[] start = new int[rowIds.length + 1];
    IntArrayList columns = new IntArrayList((int) entries[0]);
    for (int i = 0; i < rowIds.length; i++) {
      Cancellation.check();
      rows.forEachRun(
          rowIds[i],
          (from, to) -> {
            int end = positions.countBelow(to + 1);
            for (int column = positions.countBelow(from); column < end; column++) {
              columns.add(column);
            }
          });
      start[i + 1] = columns.size();
    }
    return new Submatrix(
        Matrix.ofRows(start, columns.elements(), positions.size()), rowIds, positions.toArray());
  }
}
