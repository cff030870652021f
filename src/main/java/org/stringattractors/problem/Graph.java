package org.stringattractors.problem;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable directed graph with a non-negative label on each edge. Its positions are its edges,
 * numbered from 0. It may have cycles, loops, parallel edges and several components.
 */
public final class Graph {
  /** The most edges that a graph can have. */
  public static final int MAX_EDGES = Tree.MAX_EDGES;

  private final int[] from;
  private final int[] to;
  private final Text labels;

  private Graph(int[] from, int[] to, Text labels) {
    this.from = from;
    this.to = to;
    this.labels = labels;
  }

  /**
   * Returns the graph with these edges. Any numbers will do for the nodes.
   *
   * @param from for each edge, the node that it leaves
   * @param to for each edge, the node that it enters
   * @throws InputException if the arrays differ in length, or a label is negative
   */
  public static Graph of(int[] from, int[] to, int[] labels) {
    if (from.length != to.length || from.length != labels.length) {
      throw new InputException(
          "%s edges cannot have %s ends and %s labels"
              .formatted(from.length, to.length, labels.length));
    }
    if (from.length > MAX_EDGES) {
      throw new InputException(
          "the graph has " + from.length + " edges; the limit is " + MAX_EDGES);
    }
    return new Graph(from.clone(), to.clone(), Text.of(labels));
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return from.length;
  }

  /** Returns the node that an edge leaves. */
  public int from(int edge) {
    return from[edge];
  }

  /** Returns the node that an edge enters. */
  public int to(int edge) {
    return to[edge];
  }

  /** Returns the labels, in the order of the edges. */
  public Text labels() {
    return labels;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && Arrays.equals(from, that.from)
        && Arrays.equals(to, that.to)
        && labels.equals(that.labels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(from), Arrays.hashCode(to), labels);
  }

  @Override
  public String toString() {
    if (edgeCount() > 64) {
      return "Graph(" + edgeCount() + " edges)";
    }
    return "Graph(%s, %s, %s)"
        .formatted(Arrays.toString(from), Arrays.toString(to), Arrays.toString(labels.toArray()));
  }
}
