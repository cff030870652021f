package org.stringattractors.internal.format.tree;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Graph;

/**
 * A graph with the names that its file gave.
 *
 * @param nodes for each node, its name
 * @param labels for each label, its name
 */
public record GraphFile(Graph graph, List<String> nodes, List<String> labels) {
  /** Reads a line "from to label" for each edge, in the encoding that the user named, if any. */
  public static GraphFile read(InputBytes source, @Nullable Charset encoding) {
    return new EdgeList(source, "graph", "from to label")
        .read(encoding, GraphFile::of, GraphFile::graph);
  }

  private static GraphFile of(NamedEdges edges) {
    Graph graph =
        Graph.of(edges.from.toIntArray(), edges.to.toIntArray(), edges.labels.toIntArray());
    return new GraphFile(graph, edges.nodeNames(), edges.labelNames());
  }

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
