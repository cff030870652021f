package org.stringattractors;

import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.exact.listed.LazyGreedy;
import org.stringattractors.internal.graph.GraphVerifier;
import org.stringattractors.internal.graph.StringRows;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Verification;

/**
 * Finds and verifies path attractors of labelled graphs: sets of edges such that every sequence of
 * labels on a path is also spelled by a path through one of them.
 *
 * <pre>{@code
 * Graph cycle = Graph.of(new int[] {0, 1, 2}, new int[] {1, 2, 0}, new int[] {'a', 'a', 'b'});
 * Graphs.solve(GraphProblem.of(cycle), SolveOptions.defaults()).size();    // 2
 * }</pre>
 *
 * <p>Positions are edges, and start at 0. The check can take exponential time. Each method throws
 * {@link InputException} once a check has met 40 million nodes; a smaller k is the way round.
 * Threads and other exceptions are as in {@link Attractors}.
 */
public final class Graphs {
  private Graphs() {}

  /**
   * Returns a proved minimum, or the best attractor and lower bound when told to stop. The options
   * must choose the kernel, since the rows of a graph cannot all be listed.
   */
  public static Solution solve(GraphProblem problem, SolveOptions options) {
    if (options.model() != ModelKind.KERNEL) {
      throw new InputException(
          "the whole model of a graph cannot be listed; keep the reductions on");
    }
    return Solver.solveListed(
        Problem.of(problem.graph().labels()), () -> new StringRows(problem), options);
  }

  /** Decides whether edges, in any order, are an attractor. See {@link Verification#graphPath}. */
  public static Verification verify(GraphProblem problem, int... edges) {
    return GraphVerifier.verify(problem, edges);
  }

  /** Decides whether edges are a minimal attractor, and which are redundant. */
  public static Minimality verifyMinimal(GraphProblem problem, int... edges) {
    return GraphVerifier.verifyMinimal(problem, edges);
  }

  /** Returns an attractor that is chosen greedily, with a lower bound. */
  public static Approximation greedy(GraphProblem problem) {
    return LazyGreedy.approximate(new StringRows(problem));
  }
}
