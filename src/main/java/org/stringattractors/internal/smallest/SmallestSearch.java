package org.stringattractors.internal.smallest;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.stringattractors.internal.compress.Grammars;
import org.stringattractors.internal.compress.Lz77;
import org.stringattractors.internal.compress.MacroSchemes;
import org.stringattractors.internal.compress.RePair;
import org.stringattractors.internal.index.SubstringCounts;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Smallest;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;

/** One search: the first bounds, the time limit, and the check of the answer against the text. */
public final class SmallestSearch {
  private final Text text;
  private final SolveOptions options;
  private final Deadline deadline;
  private final Workers workers;
  private final BooleanSupplier outerCancellation = Cancellation.current();

  /** Once set it stays so, even if the caller's test changes its mind. */
  private volatile boolean isOver;

  private SmallestSearch(Text text, SolveOptions options) {
    this.text = text;
    this.options = options;
    deadline = new Deadline(options.timeLimit());
    workers = Workers.upTo(options.threads());
  }

  public static Smallest<MacroScheme> scheme(Text text, SolveOptions options) {
    // There is an answer at any limit, so only the search between the first bounds can be stopped.
    return Cancellation.under(() -> false, new SmallestSearch(text, options)::findScheme);
  }

  public static Smallest<Grammar> program(Text text, SolveOptions options) {
    return Cancellation.under(() -> false, new SmallestSearch(text, options)::findProgram);
  }

  private Smallest<MacroScheme> findScheme() {
    TextIndex index = index();
    Standing<MacroScheme> standing =
        new Standing<>(
            new Lz77(index).parse(text), MacroScheme::directiveCount, deadline, options.progress());
    standing.raise(new SubstringCounts(index).deltaRoundedUp());
    return finish(standing, () -> SchemeSearch.run(index, standing, workers), MacroSchemes::expand);
  }

  private Smallest<Grammar> findProgram() {
    TextIndex index = index();
    Standing<Grammar> standing =
        new Standing<>(RePair.of(text), Grammar::ruleCount, deadline, options.progress());
    // The leaves of a program's pruned tree are a parse without self-reference (Rytter, 2003).
    standing.raise(new Lz77(index).phrasesWithoutOverlap() - 1 + index.alphabetSize());
    return finish(
        standing,
        () -> ProgramSearch.run(index, standing),
        program -> Grammars.expand(program, 0, program.length()));
  }

  private TextIndex index() {
    return TextIndex.of(Problem.of(text), workers);
  }

  private <T> Smallest<T> finish(Standing<T> standing, Runnable search, Function<T, int[]> expand) {
    Optional<StopReason> stop = standing.isOpen() ? attempt(search) : Optional.empty();
    if (!Arrays.equals(expand.apply(standing.best()), text.toArray())) {
      throw new IllegalStateException("the result does not spell the text");
    }
    return standing.result(stop);
  }

  private Optional<StopReason> attempt(Runnable search) {
    try {
      if (Cancellation.runUntil(this::mustStop, search)) {
        return Optional.empty();
      }
      return Optional.of(deadline.isPast() ? StopReason.TIME_LIMIT : StopReason.CANCELLED);
    } catch (OutOfMemoryError e) {
      return Optional.of(StopReason.OUT_OF_MEMORY);
    }
  }

  private boolean mustStop() {
    if (deadline.isPast()
        || options.cancellation().getAsBoolean()
        || outerCancellation.getAsBoolean()) {
      isOver = true;
    }
    return isOver;
  }
}
