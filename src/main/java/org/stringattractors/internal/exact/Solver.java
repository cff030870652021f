package org.stringattractors.internal.exact;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.answer.Evidence;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.exact.listed.LazyRows;
import org.stringattractors.internal.exact.listed.ListedInstance;
import org.stringattractors.internal.exact.listed.NamedRows;
import org.stringattractors.internal.exact.run.Run;
import org.stringattractors.internal.exact.text.TextInstance;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.Backend;

/** The entry points of the exact solver. Texts, trees and graphs differ only in their instance. */
public final class Solver {
  private Solver() {}

  /** Solves a text with the given backend, or with the one that the options name. */
  public static SearchResult solve(
      Problem problem, SolveOptions options, @Nullable Backend backend) {
    Optional<SearchResult> quick =
        backend == null && WordSolver.suits(problem, options)
            ? Cancellation.under(() -> false, () -> WordSolver.solve(problem, options))
            : Optional.empty();
    return quick.orElseGet(
        () ->
            new Run<TextInstance>(problem, options, backend, false)
                .solve(opener(workers -> TextIndex.of(problem, workers), options, backend))
                .answer());
  }

  /** Solves the problem of an index that is already built. */
  public static SearchResult solveOn(TextIndex index, SolveOptions options) {
    return new Run<TextInstance>(index.problem(), options, null, false)
        .solve(opener(workers -> index, options, null))
        .answer();
  }

  /** Solves a text, and returns the proof with the answer. */
  public static Evidence prove(Problem problem, SolveOptions options) {
    Run<TextInstance> run = new Run<>(problem, options, null, true);
    Run.Outcome<TextInstance> end =
        run.solve(opener(workers -> TextIndex.of(problem, workers), options, null));
    return new Evidence(
        end.answer(),
        end.attractor(),
        run.groups(),
        row -> Objects.requireNonNull(end.instance()).covers().rows().substring(row));
  }

  static Run.Opener<TextInstance> opener(
      Function<Workers, TextIndex> indexer, SolveOptions options, @Nullable Backend backend) {
    boolean isAuto = backend == null && options.backend().equals(Backends.AUTO);
    return (best, journal, workers) -> {
      TextIndex index = indexer.apply(workers);
      journal.count(index.length());
      journal.enter(Phase.ROWS);
      return new TextInstance(index, options, isAuto, journal, workers);
    };
  }

  /**
   * Solves the rows of a tree or a graph.
   *
   * @param standIn has a position for each column, and the conditions; backends are asked whether
   *     they take it
   */
  public static SearchResult solveListed(
      Problem standIn, Supplier<? extends LazyRows> source, SolveOptions options) {
    return new Run<ListedInstance>(standIn, options, null, false)
        .solve(opener(standIn, source, options))
        .answer();
  }

  /** Does the same, and returns the proof with the answer. */
  public static Evidence proveListed(
      Problem standIn, Supplier<? extends NamedRows> source, SolveOptions options) {
    Run<ListedInstance> run = new Run<>(standIn, options, null, true);
    Run.Outcome<ListedInstance> end = run.solve(opener(standIn, source, options));
    return new Evidence(
        end.answer(),
        end.attractor(),
        run.groups(),
        row -> Objects.requireNonNull(end.instance()).substring(row));
  }

  private static Run.Opener<ListedInstance> opener(
      Problem standIn, Supplier<? extends LazyRows> source, SolveOptions options) {
    return (best, journal, workers) -> {
      journal.count(standIn.text().length());
      return new ListedInstance(source.get(), standIn, options.model(), journal);
    };
  }
}
