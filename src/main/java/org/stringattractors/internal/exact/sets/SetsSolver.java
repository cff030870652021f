package org.stringattractors.internal.exact.sets;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.cover.bound.Packing;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.answer.Phase;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.run.Run;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;

/** Solves a set cover in a {@link Run}, with the stops and checks of any other search. */
public final class SetsSolver {
  private SetsSolver() {}

  /** Returns a minimum cover, or the best cover and lower bound when told to stop. */
  public static SearchResult solve(SetSystem sets, SolveOptions options) {
    for (int set : options.start().orElse(new int[0])) {
      if (set < 0 || set >= sets.setCount()) {
        throw new InputException("there is no set " + set);
      }
    }
    boolean reduces = options.model() == ModelKind.KERNEL;
    // Opening is quick and not cut short, so that even the earliest stop has a cover and a bound.
    Run.Opener<SetsInstance> opener =
        (best, journal, workers) ->
            Cancellation.under(() -> false, () -> open(sets, reduces, best, journal, workers));
    return new Run<SetsInstance>(standIn(sets), options, null, false).solve(opener).answer();
  }

  private static SetsInstance open(
      SetSystem sets, boolean reduces, BestKnown best, Journal journal, Workers workers) {
    journal.enter(Phase.ROWS);
    journal.count(sets.elementCount());
    Matrix matrix = matrixOf(sets);
    best.offerBoundAside(Packing.ofDisjointRows(matrix).bound());
    return new SetsInstance(sets, matrix, reduces, journal, workers);
  }

  /**
   * Backends are asked whether they take it. Sets of two are an edge cover, as 2-sharp ones are.
   */
  private static Problem standIn(SetSystem sets) {
    Problem plain = Problem.of(Text.of(new byte[sets.setCount()]));
    return sets.largestSetSize() <= 2 ? plain.withSharpK(2) : plain;
  }

  /** Returns a row for each element and a column for each set. */
  public static Matrix matrixOf(SetSystem sets) {
    int[] start = new int[sets.setCount() + 1];
    IntArrayList elements = new IntArrayList();
    for (int set = 0; set < sets.setCount(); set++) {
      elements.addElements(elements.size(), sets.set(set));
      start[set + 1] = elements.size();
    }
    return Matrix.ofColumns(start, elements.toIntArray(), sets.elementCount());
  }
}
