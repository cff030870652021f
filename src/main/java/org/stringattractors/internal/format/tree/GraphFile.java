package org.stringattractors.internal.format.tree;

import java.util.List;
import org.stringattractors.problem.Graph;

/**
 * A graph with the names that its file gave.
 *
 * @param nodes for each node, its name
 * @param labels for each label, its name
 */
public record GraphFile(Graph graph, List<String> nodes, List<String> labels) {
  /** Returns the labels of a path of at least one edge, and where it is. */
  public String describe(int[] path, int base) {
    return PathText.describe(
        path,
        edge -> labels.get(graph.labels().symbolAt(edge)),
        nodes.get(graph.from(path[0])),
        nodes.get(graph.to(path[path.length - 1])),
        base);
  }
}
