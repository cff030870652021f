package org.stringattractors.internal.exact.listed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.rounds.Instance;
import org.stringattractors.internal.exact.rounds.Repaired;
import org.stringattractors.internal.exact.rounds.RowPolicy;
import org.stringattractors.internal.exact.rounds.SearchState;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;

/** Lazy rows under the conditions of a problem. Rows are listed as they become active. */
public final class ListedInstance implements Instance, RowCovers, RowPolicy {
  private final LazyRows unconditioned;
  private final LazyRows source;
  private final Problem conditions;
  private final ModelKind kind;
  private final Journal journal;
  private final ListedRows listed;
  private final PositionSet included;
  private final PositionSet allowed;
  private final int[] excluded;

  /** The problem has a position for each column. */
  public ListedInstance(LazyRows rows, Problem conditions, ModelKind kind, Journal journal) {
    unconditioned = rows;
    this.conditions = conditions;
    this.kind = kind;
    this.journal = journal;
    source = ConditionedRows.of(rows, conditions);
    listed = new ListedRows(source);
    excluded = conditions.excluded();
    int count = rows.columnCount();
    included = new PositionSet(conditions.included(), count, false);
    allowed = new PositionSet(IntSets.complement(excluded, count), count, false);
  }

  /** Returns the infeasible answer if no set of columns at all meets the conditions. */
  public static Optional<SearchResult> contradiction(Problem conditions, LazyRows rows) {
    if (conditions.excluded().length == 0) {
      return Optional.empty();
    }
    if (!(rows instanceof NamedRows named)) {
      throw new IllegalArgumentException("exclusions need rows that can name a witness");
    }
    return Conditions.contradiction(conditions, named::shortestMissedBy, "path");
  }

  @Override
  public Optional<SearchResult> contradiction() {
    return contradiction(conditions, unconditioned);
  }

  /** Returns the path that a row of a tree stands for. */
  public Substring substring(int row) {
    return ((NamedRows) unconditioned).substring(row);
  }

  @Override
  public RowCovers covers() {
    return this;
  }

  @Override
  public RowPolicy policy() {
    return this;
  }

  @Override
  public PositionSet allowed() {
    return allowed;
  }

  @Override
  public PositionSet included() {
    return included;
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
    return coverOf(rows, workers);
  }

  @Override
  public int[] first() {
    return listed.addBatch(source.firstRows());
  }

  @Override
  public int[] next(SearchState state) {
    return listed.addBatch(state.latest().missed());
  }

  @Override
  public Repaired repair(PositionSet positions) {
    int[] columns = positions.toArray();
    journal.enter(Phase.MISSED);
    int[] missed = source.missedBy(columns);
    journal.count(missed.length);
    journal.enter(Phase.REPAIR);
    PositionSet attractor = included.with(LazyGreedy.repair(source, columns));
    journal.count(Math.max(0, attractor.size() - columns.length));
    return new Repaired(positions, missed, attractor);
  }

  @Override
  public PositionSet completed(int[] positions, Workers workers) {
    int[] given = included.with(ConditionedRows.without(positions, excluded)).toArray();
    return included.with(
        quickCompletion().orElse(columns -> LazyGreedy.repair(source, columns)).apply(given));
  }

  @Override
  public boolean completesQuickly() {
    return quickCompletion().isPresent();
  }

  private Optional<UnaryOperator<int[]>> quickCompletion() {
    return excluded.length == 0 ? unconditioned.quickCompletion() : Optional.empty();
  }

  @Override
  public boolean isAttractor(int[] positions, Workers workers) {
    return unconditioned.isCover(positions);
  }

  @Override
  public Optional<Kernel> whole() {
    if (kind == ModelKind.KERNEL) {
      return Optional.empty();
    }
    int[] rows =
        kind == ModelKind.EDGES ? source.allMissedBy(new int[0]) : source.missedBy(new int[0]);
    List<int[]> columns = new ArrayList<>();
    for (int row : rows) {
      listed.add(row);
      int[] positions = listed.columnsOf(row);
      columns.add(
          excluded.length == 0
              ? positions
              : Arrays.stream(positions).map(allowed::countBelow).toArray());
    }
    Matrix matrix = Matrix.ofRows(columns, allowed.size());
    return Optional.of(Kernel.unreduced(new Submatrix(matrix, rows, allowed.toArray())));
  }
}
