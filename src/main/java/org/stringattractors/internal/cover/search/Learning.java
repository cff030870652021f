package org.stringattractors.internal.cover.search;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.sat.Cdcl;
import org.stringattractors.internal.cover.sat.CoreGuidedSearch;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.tuning.Tuning;

/** The core-guided search of a component. */
final class Learning {
  private final Node node;
  private final long seed;
  private @Nullable CoreGuidedSearch cores;

  Learning(Node node, long seed) {
    this.node = node;
    this.seed = seed;
  }

  /** Short rows make small cores, and then it is far quicker than the relaxation. */
  boolean goesFirst() {
    int rows = node.matrix.rowCount();
    return rows >= Tuning.FEWEST_ROWS_FOR_GROUPS
        && node.matrix.entryCount() <= (long) Tuning.SPARSE_ROW * rows;
  }

  /** Returns whether it has run, and nothing has given a higher bound. */
  boolean keepsUp() {
    return cores != null && !isBehind();
  }

  boolean isBehind() {
    return cores != null && cores.lowerBound() < node.lowerBound;
  }

  /** Improves the node's bound and cover, and tells of each step. */
  void run(Budget budget, Runnable onStep) {
    while (!node.isDecided(Integer.MAX_VALUE) && !budget.isSpent()) {
      cores = cores == null ? new CoreGuidedSearch(node.matrix, Cdcl::new, seed) : cores;
      cores.step(budget, cover -> node.offer(Greedy.complete(node.matrix, cover)));
      if (cores.lowerBound() > node.lowerBound) {
        node.raise(cores.lowerBound(), cores.groups());
        budget.spend(Tuning.LEAF_WORK_PER_ENTRY * node.matrix.entryCount());
      }
      onStep.run();
    }
  }
}
