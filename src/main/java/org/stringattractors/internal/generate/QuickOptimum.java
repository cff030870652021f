package org.stringattractors.internal.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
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
    Matrix matrix = matrixOf(sets);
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
