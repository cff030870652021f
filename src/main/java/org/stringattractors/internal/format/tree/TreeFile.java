package org.stringattractors.internal.format.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stringattractors.internal.format.Quoting;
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
  private static final int LONGEST_SHOWN = 60;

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
    return Arrays.stream(tree.edgesOf(path))
        .limit(LONGEST_SHOWN)
        .mapToObj(edge -> Quoting.escape(labelOf(edge)))
        .collect(Collectors.joining(" ", "\"", path.length() > LONGEST_SHOWN ? "...\"" : "\""));
  }

  /** Returns a path's labels and where it is. */
  public String describe(Substring path, int base) {
    return String.format(
        Locale.ROOT,
        "the path %s (from node %s to %s, last edge %d, length %d)",
        show(path),
        Quoting.quote(nodeBelow(tree.parentOf(tree.edgesOf(path)[0]))),
        Quoting.quote(nodeBelow(path.position())),
        path.position() + base,
        path.length());
  }
}
