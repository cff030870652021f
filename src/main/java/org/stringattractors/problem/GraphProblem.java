package org.stringattractors.problem;

import java.util.Objects;
import java.util.OptionalInt;

/**
 * A graph and the paths that an attractor must cover. A path may repeat nodes and edges. Immutable.
 */
public final class GraphProblem {
  private final Graph graph;
  private final OptionalInt k;

  private GraphProblem(Graph graph, OptionalInt k) {
    this.graph = graph;
    this.k = k;
  }

  /** Returns the problem of covering every path of a graph. */
  public static GraphProblem of(Graph graph) {
    return new GraphProblem(Objects.requireNonNull(graph), OptionalInt.empty());
  }

  /**
   * Returns a copy that requires only the paths of at most k edges.
   *
   * @throws InputException if k is below 1
   */
  public GraphProblem withK(int k) {
    return new GraphProblem(graph, Problem.of(graph.labels()).withK(k).k());
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /** Returns k, or nothing when paths of every length are required. */
  public OptionalInt k() {
    return k;
  }

  @Override
  public String toString() {
    return "GraphProblem(" + graph + (k.isPresent() ? ", k=" + k.getAsInt() : "") + ")";
  }
}
