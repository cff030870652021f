package org.stringattractors.internal.generate;

import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.exact.sets.SetsSolver;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;

/**
 * Proves the minimum of an easy set cover, within an allowance of work that is the same every run.
 */
public final class QuickOptimum {
  /** The largest instance that gets a stage. Each further stage needs one a quarter as large. */
  private static final int MAX_ENTRIES = 10_000;

  private QuickOptimum() {}

  /** Returns the sets with their optimum if it was proved, and refuses a stated one that is not. */
  public static SetSystem settle(SetSystem sets) {
    Matrix matrix = SetsSolver.matrixOf(sets);
    if (matrix.entryCount() > MAX_ENTRIES) {
      return sets;
    }
    CoverSearch search = new CoverSearch(matrix, 0);
    while (!search.state().isSolved()
        && matrix.entryCount() <= MAX_ENTRIES >> 2 * search.stagesDone()) {
      search.advance();
    }
    int lower = search.state().lowerBound();
    int upper = search.state().cover().length;
    int stated = sets.optimum().orElse(upper);
    if (stated < lower || stated > upper) {
      String found = (lower == upper ? "" : "from " + lower + " to ") + upper;
      throw new InputException(
          "the minimum cover is stated to be " + stated + ", but it is " + found);
    }
    return lower == upper ? sets.withOptimum(upper) : sets;
  }
}
