package org.stringattractors.internal.format.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Tree;

/** Reads a tree: a line "parent child label" for each edge, in any order. */
public final class TreeReader implements EdgeList.Builder<TreeFile> {
  private final InputBytes source;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Integer> labelNumbers = new LinkedHashMap<>();
  private final List<Node> parents = new ArrayList<>();
  private final List<String> children = new ArrayList<>();
  private final IntArrayList labels = new IntArrayList();
  private final IntArrayList lineOfEdge = new IntArrayList();

  private static final class Node {
    final String name;
    final int firstLine;
    int edgeAbove = Tree.ROOT;

    /** Some ancestor, or the node itself while it has none. */
    Node shortcut = this;

    Node(String name, int firstLine) {
      this.name = name;
      this.firstLine = firstLine;
    }

    boolean isTop() {
      return edgeAbove == Tree.ROOT;
    }

    Node top() {
      Node node = this;
      while (!node.isTop()) {
        node.shortcut = node.shortcut.shortcut;
        node = node.shortcut;
      }
      return node;
    }
  }

  private TreeReader(InputBytes source) {
    this.source = source;
  }

  /** Reads a tree in the encoding that the user named, if any. */
  public static TreeFile read(InputBytes source, @Nullable Charset encoding) {
    return new EdgeList(source, "tree", "parent child label")
        .read(encoding, () -> new TreeReader(source), TreeFile::tree);
  }

  @Override
  public TreeFile build() {
    String root = rootName();
    int[] edgesAbove = parents.stream().mapToInt(parent -> parent.edgeAbove).toArray();
    Tree tree = Tree.of(edgesAbove, labels.toIntArray());
    return new TreeFile(tree, root, List.copyOf(children), List.copyOf(labelNumbers.keySet()));
  }

  @Override
  public void addEdge(List<String> fields, int line) {
    Node parent = nodes.computeIfAbsent(fields.get(0), name -> new Node(name, line));
    Node child = nodes.computeIfAbsent(fields.get(1), name -> new Node(name, line));
    if (!child.isTop()) {
      throw source.errorAt(
          line,
          "node "
              + Quoting.quote(child.name)
              + " gets a second parent; its first is on line "
              + lineOfEdge.getInt(child.edgeAbove));
    }
    if (parent.top().name.equals(child.name)) {
      throw source.errorAt(
          line,
          "the edge from "
              + Quoting.quote(parent.name)
              + " to "
              + Quoting.quote(child.name)
              + " closes a cycle");
    }

    child.edgeAbove = labels.size();
    child.shortcut = parent;
    parents.add(parent);
    children.add(child.name);
    labelNumbers.putIfAbsent(fields.get(2), labelNumbers.size());
    labels.add((int) Objects.requireNonNull(labelNumbers.get(fields.get(2))));
    lineOfEdge.add(line);
  }

  private String rootName() {
    List<Node> roots = nodes.values().stream().filter(Node::isTop).limit(2).toList();
    if (roots.size() > 1) {
      throw source.errorAt(
          roots.get(1).firstLine,
          "node "
              + Quoting.quote(roots.get(1).name)
              + " is a second root, beside "
              + Quoting.quote(roots.get(0).name)
              + " on line "
              + roots.get(0).firstLine);
    }
    return roots.isEmpty() ? "" : roots.get(0).name;
  }
}
