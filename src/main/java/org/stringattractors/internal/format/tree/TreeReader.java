package org.stringattractors.internal.format.tree;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Tree;

/** Reads a tree: a line "parent child label" for each edge, in any order. */
public final class TreeReader {
  private final InputBytes source;
  private final NamedEdges edges;
  private final List<String> names;

  /** For each node, the edge that leads to it, or {@link Tree#ROOT}. */
  private final int[] edgeAbove;

  private TreeReader(InputBytes source, NamedEdges edges) {
    this.source = source;
    this.edges = edges;
    names = edges.nodeNames();
    edgeAbove = new int[names.size()];
    Arrays.fill(edgeAbove, Tree.ROOT);
  }

  /** Reads a tree in the encoding that the user named, if any. */
  public static TreeFile read(InputBytes source, @Nullable Charset encoding) {
    return new EdgeList(source, "tree", "parent child label")
        .read(encoding, edges -> new TreeReader(source, edges).build(), TreeFile::tree);
  }

  private TreeFile build() {
    int[] ancestors = IntSets.range(names.size());
    for (int edge = 0; edge < edges.lines.size(); edge++) {
      int parent = edges.from.getInt(edge);
      int child = edges.to.getInt(edge);
      if (edgeAbove[child] != Tree.ROOT) {
        throw source.errorAt(
            edges.lines.getInt(edge),
            "node %s gets a second parent; its first is on line %s"
                .formatted(quoted(child), edges.lines.getInt(edgeAbove[child])));
      }
      if (DisjointSets.rootOf(ancestors, parent) == child) {
        throw source.errorAt(
            edges.lines.getInt(edge),
            "the edge from " + quoted(parent) + " to " + quoted(child) + " closes a cycle");
      }
      edgeAbove[child] = edge;
      ancestors[child] = parent;
    }
    String root = rootName();
    Tree tree =
        Tree.of(IntSets.lookUp(edgeAbove, edges.from.toIntArray()), edges.labels.toIntArray());
    List<String> children = edges.to.intStream().mapToObj(names::get).toList();
    return new TreeFile(tree, root, children, edges.labelNames());
  }

  private String rootName() {
    int[] roots =
        IntStream.range(0, names.size()).filter(node -> edgeAbove[node] == Tree.ROOT).toArray();
    if (roots.length > 1) {
      throw source.errorAt(
          firstLineOf(roots[1]),
          "node %s is a second root, beside %s on line %s"
              .formatted(quoted(roots[1]), quoted(roots[0]), firstLineOf(roots[0])));
    }
    return roots.length == 0 ? "" : names.get(roots[0]);
  }

  private int firstLineOf(int root) {
    return edges.lines.getInt(edges.from.indexOf(root));
  }

  private String quoted(int node) {
    return Quoting.quote(names.get(node));
  }
}
