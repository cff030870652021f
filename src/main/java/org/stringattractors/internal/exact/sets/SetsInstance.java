package org.stringattractors.internal.exact.sets;

import java.util.Optional;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.rounds.Instance;
import org.stringattractors.internal.exact.rounds.Repaired;
import org.stringattractors.internal.exact.rounds.RowPolicy;
import org.stringattractors.internal.exact.rounds.SearchState;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.SetSystem;

/** A set cover: each set is a position, and each element a row. */
final class SetsInstance implements Instance, RowPolicy {
  private final SetSystem sets;
  private final Matrix matrix;
  private final SetRows rows;
  private final boolean reduces;
  private final Journal journal;
  private final Workers workers;

  SetsInstance(SetSystem sets, Matrix matrix, boolean reduces, Journal journal, Workers workers) {
    this.sets = sets;
    this.matrix = matrix;
    this.reduces = reduces;
    this.journal = journal;
    this.workers = workers;
    rows = new SetRows(matrix);
  }

  @Override
  public Optional<Kernel> whole() {
    journal.enter(Phase.KERNEL);
    journal.count(matrix.entryCount());
    return Optional.of(
        reduces
            ? Kernel.of(matrix, workers)
            : Kernel.unreduced(new Submatrix(matrix, first(), IntSets.range(sets.setCount()))));
  }

  @Override
  public boolean foldsWhole() {
    return reduces;
  }

  @Override
  public RowCovers covers() {
    return rows;
  }

  @Override
  public RowPolicy policy() {
    return this;
  }

  @Override
  public int[] first() {
    return IntSets.range(matrix.rowCount());
  }

  @Override
  public int[] next(SearchState state) {
    return state.latest().missed();
  }

  @Override
  public Repaired repair(PositionSet positions) {
    int[] missed = IntStream.of(first()).filter(row -> !rows.meets(row, positions)).toArray();
    return new Repaired(positions, missed, completed(positions.toArray(), workers));
  }

  @Override
  public PositionSet completed(int[] positions, Workers unused) {
    return rows.included().with(Greedy.complete(matrix, IntSets.sortedDistinct(positions)));
  }

  @Override
  public boolean completesQuickly() {
    return true;
  }

  @Override
  public boolean isAttractor(int[] positions, Workers unused) {
    return sets.isCoveredBy(positions);
  }

  @Override
  public Optional<SearchResult> contradiction() {
    return Optional.empty();
  }
}
