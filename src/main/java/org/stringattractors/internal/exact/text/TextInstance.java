package org.stringattractors.internal.exact.text;

import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.dense.DenseSearch;
import org.stringattractors.internal.exact.dense.Density;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.exact.improve.Repair;
import org.stringattractors.internal.exact.improve.eject.EjectionSearch;
import org.stringattractors.internal.exact.rounds.Instance;
import org.stringattractors.internal.exact.rounds.Repaired;
import org.stringattractors.internal.exact.rounds.RowPolicy;
import org.stringattractors.internal.exact.rounds.SearchState;
import org.stringattractors.internal.exact.rows.RowChoice;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;

/** The rows of a text, with the heuristics that know about strings. */
public final class TextInstance implements Instance {
  private final TextCovers covers;
  private final Rows rows;
  private final SolveOptions options;
  private final boolean isAuto;
  private final Journal journal;
  private final Workers workers;
  private final RowWatch watch;
  private final RowChoice choice;

  private boolean mayBeDense;

  /** With {@code auto} the search may take ways that hand no component to an engine. */
  public TextInstance(
      TextIndex index, SolveOptions options, boolean isAuto, Journal journal, Workers workers) {
    this.options = options;
    this.isAuto = isAuto;
    this.journal = journal;
    this.workers = workers;
    rows =
        isWhole(index.problem())
            ? Rows.of(options.model(), index, workers)
            : Rows.forRounds(index, workers);
    journal.count(rows.countWithUnique());
    covers = new TextCovers(rows);
    watch = new RowWatch(rows, workers);
    choice = new RowChoice(covers, watch, isAuto, workers);

    mayBeDense = isAuto && covers.traits().hasOnlyShortRows();
  }

  /** A matching takes the whole graph of a 2-sharp problem faster than the rules can shrink it. */
  private boolean isWhole(Problem problem) {
    boolean isMatching =
        problem.isSharp()
            && problem.k().orElse(0) == 2
            && (isAuto || options.backend().equals(Backends.EDGE_COVER));
    return options.model() != ModelKind.KERNEL || isMatching || hasOnlySymbols(problem);
  }

  private boolean hasOnlySymbols(Problem problem) {
    return isAuto && options.model() == ModelKind.KERNEL && problem.k().orElse(0) == 1;
  }

  @Override
  public Optional<Kernel> whole() {
    Problem problem = rows.index().problem();
    if (!isWhole(problem)) {
      return Optional.empty();
    }
    int[] missed = MissedRows.of(rows, problem.included(), workers);
    // Single symbols share no position.
    return Optional.of(
        hasOnlySymbols(problem)
            ? new Kernel(Repair.of(covers, missed), missed, List.of())
            : Kernel.unreduced(covers.wholeModel(missed, options.model())));
  }

  @Override
  public TextCovers covers() {
    return covers;
  }

  @Override
  public RowPolicy policy() {
    return choice;
  }

  @Override
  public Repaired repair(PositionSet positions) {
    journal.enter(Phase.MISSED);
    int[] missed = watch.missedBy(positions);
    journal.count(missed.length);
    journal.enter(Phase.REPAIR);
    int[] added = Repair.of(covers, missed);
    journal.count(added.length);

    return new Repaired(positions, missed, positions.with(added));
  }

  /** In a self-similar word the few positions would have to move together, and chains fail. */
  @Override
  public Optional<EjectionSearch> ejectionSearch(Repaired repaired, Groups groups) {
    if (covers.traits().isSelfSimilar() || !Tuning.EJECTION.isOn()) {
      return Optional.empty();
    }
    journal.enter(Phase.WATCH);
    journal.count(rows.count());
    PositionSet attractor = repaired.attractor();
    watch.turnToMet(repaired.missed(), attractor);
    int[] added = attractor.without(repaired.positions()).toArray();
    GroupMap map = new GroupMap(covers, groups, workers);
    return Optional.of(new EjectionSearch(covers, map, watch, attractor, added));
  }

  @Override
  public boolean searchIfDense(SearchState state, BestKnown best) {
    boolean isDense =
        mayBeDense
            && (Density.showsIn(state.solution())
                || (state.round() == 1 && Density.showsAtOnce(covers, state.latest(), workers)))
            && !best.isSettled()
            && Tuning.DENSE_SEARCH.isOn();
    if (isDense) {
      mayBeDense = false;
      journal.enter(Phase.DENSE);
      new DenseSearch(rows, options.seed(), best, workers).run(journal::count);
    }
    return isDense;
  }

  @Override
  public PositionSet completed(int[] positions, Workers others) {
    return Repair.completed(covers, positions, others);
  }

  @Override
  public boolean completesQuickly() {
    return true;
  }

  @Override
  public boolean isAttractor(int[] positions, Workers others) {
    return Verifier.verify(rows.index(), positions, others).isValid();
  }

  @Override
  public Optional<SearchResult> contradiction() {
    return Conditions.contradiction(rows.index(), workers);
  }
}
