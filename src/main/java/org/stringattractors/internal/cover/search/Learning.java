package org.stringattractors.internal.cover.search;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.sat.Cdcl;
import org.stringattractors.internal.cover.sat.CoreGuidedSearch;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.tuning.Tuning;

/** The core-guided search of a component. */
final class Learning {
  private final Matrix matrix;
  private final long seed;
  private @Nullable CoreGuidedSearch cores;

  Learning(Matrix matrix, long seed) {
    this.matrix = matrix;
    this.seed = seed;
  }

  /** Short rows make small cores, and then it is far quicker than the relaxation. */
  boolean goesFirst() {
    int rows = matrix.rowCount();
    return rows >= Tuning.FEWEST_ROWS_FOR_GROUPS
        && matrix.entryCount() <= (long) Tuning.SPARSE_ROW * rows;
  }

  /** Returns whether it has run, and nothing has given a higher bound. */
  boolean keepsUpWith(Node node) {
    return cores != null && cores.lowerBound() >= node.lowerBound;
  }

  /** Returns how much it gets in a stage of some work. */
  long shareOf(long work, Node node, boolean isAlone) {
    if (cores != null && !keepsUpWith(node)) {
      return work / Tuning.LAGGING_SHARE;
    }
    return cores != null && isAlone ? Tuning.LEADING_FACTOR * work : work;
  }

  /** Improves the bound and cover of a node of its matrix, and tells of each step. */
  void run(Node node, Budget budget, Runnable onStep) {
    while (!node.isSolved() && !budget.isSpent()) {
      cores = cores == null ? new CoreGuidedSearch(matrix, Cdcl::new, seed) : cores;
      cores.step(budget, cover -> node.offer(Greedy.complete(matrix, cover)));
      if (cores.lowerBound() > node.lowerBound) {
        node.raise(cores.lowerBound(), cores.groups());
        budget.spend(Tuning.LEAF_WORK_PER_ENTRY * matrix.entryCount());
      }
      onStep.run();
    }
  }
}
