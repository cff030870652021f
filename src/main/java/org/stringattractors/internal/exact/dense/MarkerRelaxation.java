package org.stringattractors.internal.exact.dense;

import org.stringattractors.internal.cover.bound.PrimalDual;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** A lower bound from the linear relaxation of the {@link InnerRows}. */
final class MarkerRelaxation {

  private final InnerRows inner;
  private final PrimalDual method;
  private Proof.Weights best;

  MarkerRelaxation(DenseGraph graph) {
    inner = new InnerRows(graph);
    float[] weights = new float[inner.ids.length + 1];
    // From no weights it packs disjoint rows, which is the better start while some are rare.
    best = inner.weightsNear(weights);
    double total = 0;
    for (int i = 0; i < inner.ids.length; i++) {
      weights[i] = 1f / graph.rows.length(inner.ids[i]);
      total += weights[i];
    }
    method = new PrimalDual(inner, new float[graph.index.positionCount()], weights, 1);
    if (total > best.bound()) {
      offer(weights);
    }
  }

  private void offer(float[] weights) {
    Proof.Weights found = inner.weightsNear(weights);
    best = found.bound() > best.bound() ? found : best;
  }

  /** Returns the best bound so far, with its proof. */
  Proof.Weights best() {
    return best;
  }

  void run(Budget budget) {
    while (!budget.isSpent()) {
      budget.spend(method.primal.length / Tuning.POSITIONS_PER_DENSE_WORK + 1);
      if (method.step(Workers.SERIAL)) {
        offer(method.dual);
      }
    }
  }
}
