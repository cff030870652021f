package org.stringattractors.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.RowCovers;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;

/** Rows that are not intervals, such as the paths of a tree, as a lazy model. */
final class ListedModel implements LazyModel, RowCovers {
  private final LazyRows source;
  private final Stop stop;
  private final ListedRows listed;
  private final PositionSet included;
  private final int[] excluded;

  /** Takes conditions that leave every row a column. */
  ListedModel(LazyRows rows, Problem conditions, Stop stop) {
    source = ConditionedRows.of(rows, conditions);
    this.stop = stop;
    listed = new ListedRows(source);
    included = new PositionSet(conditions.included(), rows.columnCount(), false);
    excluded = conditions.excluded();
  }

  @Override
  public RowCovers covers() {
    return this;
  }

  @Override
  public PositionSet allowed() {
    return new PositionSet(IntSets.complement(excluded, positionCount()), positionCount(), false);
  }

  @Override
  public int positionCount() {
    return source.columnCount();
  }

  @Override
  public void forEachRun(int row, Rows.RunConsumer runs) {
    int[] columns = listed.columnsOf(row);
    for (int first = 0, last = 0; first < columns.length; first = ++last) {
      while (last + 1 < columns.length && columns[last + 1] == columns[last] + 1) {
        last++;
      }
      runs.accept(columns[first], columns[last]);
    }
  }

  @Override
  public PositionSet candidates(int[] rows, Workers workers) {
    return surroundings(rows, 0, workers);
  }

  @Override
  public PositionSet included() {
    return included;
  }

  @Override
  public int[] firstRows() {
    return listed.addBatch(source.firstRows());
  }

  @Override
  public int[] nextRows(int[] missed, BitSet active, Standing standing) {
    return listed.addBatch(missed);
  }

  @Override
  public BitSet withCheapRows(BitSet active) {
    return active;
  }

  @Override
  public int[] othersMissedAmong(BitSet active, PositionSet positions) {
    return active.stream()
        .filter(row -> Arrays.stream(listed.columnsOf(row)).noneMatch(positions::contains))
        .toArray();
  }

  /** The repair returns only what the rows have confirmed to be a cover. */
  @Override
  public Repaired repair(PositionSet positions, BitSet active, Standing standing) {
    int[] columns = positions.toArray();
    return new Repaired(
        positions,
        source.missedBy(columns),
        included().with(LazyGreedy.repair(source, columns, stop)),
        0);
  }

  @Override
  public Submatrix whole(ModelKind kind) {
    int[] rows =
        kind == ModelKind.EDGES ? source.allMissedBy(new int[0]) : source.missedBy(new int[0]);
    Arrays.stream(rows).forEach(listed::add);
    int[] allowed = IntSets.complement(excluded, positionCount());
    List<int[]> columns = new ArrayList<>();
    for (int row : rows) {
      int[] positions = listed.columnsOf(row);
      columns.add(
          excluded.length == 0
              ? positions
              : Arrays.stream(positions).map(at -> IntSets.countBelow(allowed, at)).toArray());
    }
    return new Submatrix(Matrix.ofRows(columns, allowed.length), rows, allowed);
  }
}
