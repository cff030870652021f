package org.stringattractors.internal.tree;

import java.util.Optional;
import org.stringattractors.internal.audit.AuditedOrder;
import org.stringattractors.internal.index.PathOrder;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.TreeProblem;

/**
 * Decides in O(n) whether edges are a path attractor. It uses none of the solver's rows, and the
 * solver's order of the edges only after an audit.
 */
public final class TreeVerifier {
  private final TreeProblem problem;
  private final AuditedOrder order;

  public TreeVerifier(TreeProblem problem) {
    this(problem, new PathOrder(problem.tree(), Integer.MAX_VALUE));
  }

  TreeVerifier(TreeProblem problem, PathOrder order) {
    this.problem = problem;
    this.order = AuditedOrder.of(problem.tree(), order, Workers.SERIAL);
  }

  /** Returns a shortest path that the edges miss: of all such, the one whose last edge is first. */
  public Optional<Substring> shortestMissedBy(int[] edges) {
    for (int edge : edges) {
      if (edge < 0 || edge >= order.count()) {
        throw new InputException(
            "position " + edge + " is outside a tree of " + order.count() + " edges");
      }
    }
    return order.shortestMissedBy(edges, problem.onLabels());
  }
}
