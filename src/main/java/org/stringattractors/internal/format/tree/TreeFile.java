package org.stringattractors.internal.format.tree;

import java.util.List;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Tree;

/**
 * A tree with the names that its file gave.
 *
 * @param root the name of the root
 * @param children for each edge, the name of the node that it leads to
 * @param labels for each label, its name
 */
public record TreeFile(Tree tree, String root, List<String> children, List<String> labels) {

  /** Returns the name of the node below an edge, or for {@link Tree#ROOT} that of the root. */
  public String nodeBelow(int edge) {
    return edge == Tree.ROOT ? root : children.get(edge);
  }

  /** Returns the name of an edge's label. */
  public String labelOf(int edge) {
    return labels.get(tree.labels().symbolAt(edge));
  }

  /** Returns a path's labels in quotes, cut short if they are many, and safe to print. */
  public String show(Substring path) {
    return PathText.show(tree.edgesOf(path), this::labelOf);
  }

  /** Returns a path's labels and where it is. */
  public String describe(Substring path, int base) {
    int[] edges = tree.edgesOf(path);
    return PathText.describe(
        edges, this::labelOf, nodeBelow(tree.parentOf(edges[0])), nodeBelow(path.position()), base);
  }
}
