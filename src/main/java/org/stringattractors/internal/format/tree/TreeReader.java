package org.stringattractors.internal.format.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Tree;

/**
 * Reads a tree: a line "parent child label" for each edge, in any order. Names and labels are any
 * words. The separator is the one under which every line has three fields.
 */
public final class TreeReader {
  private static final char[] SEPARATORS = {'\t', ',', ';', '|', EdgeLine.SPACE};
  private static final int LEAST_BYTES_PER_EDGE = 200;
  private static final int USUAL_BYTES_PER_EDGE = 700;
  private static final Pattern HEADER =
      Pattern.compile(
          "(parent|from|source|src) (child|to|target|dst|dest) (label|symbol|letter|char|character)",
          Pattern.CASE_INSENSITIVE);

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
    String text =
        encoding == null ? TextDecoding.data(source) : TextDecoding.text(source, encoding);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(source.name() + " is binary data, not a tree");
    }
    checkSize(source, text);
    List<String> lines = Normalizer.normalize(text, Normalizer.Form.NFC).lines().toList();
    List<TreeFile> readings = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    for (char separator : SEPARATORS) {
      if (fittingLines(lines, separator) == lines.size()) {
        try {
          readings.add(new TreeReader(source).read(lines, separator));
        } catch (InputException e) {
          // Names such as (0,1) can make a wrong separator fit.
          faults.add(e);
        }
        if (separator == '\t') {
          break;
        }
      }
    }
    if (readings.stream().map(TreeFile::tree).distinct().count() > 1) {
      throw new InputException(
          source.name()
              + " can be split into fields in two ways that give different trees; separate them with tabs");
    }
    if (readings.isEmpty()) {
      throw faults.isEmpty() ? misfit(source, lines) : faults.get(0);
    }
    return readings.get(0);
  }

  /** Refuses a file before its lines are taken apart. One line may be a header. */
  private static void checkSize(InputBytes source, String text) {
    long lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"))
            .count();
    if (lines > Tree.MAX_EDGES + 1) {
      throw new InputException(
          source.name() + " has " + lines + " lines; the limit is " + Tree.MAX_EDGES + " edges");
    }
    if (LEAST_BYTES_PER_EDGE * lines > HeapLimit.size()) {
      throw HeapLimit.tooSmall(
          "a tree of " + lines + " edges",
          LEAST_BYTES_PER_EDGE * lines,
          USUAL_BYTES_PER_EDGE * lines);
    }
  }

  /** Returns the error for the line at which the separator that fits longest fails. */
  private static InputException misfit(InputBytes source, List<String> lines) {
    int index = 0;
    int fieldCount = 0;
    for (char separator : SEPARATORS) {
      int fitting = fittingLines(lines, separator);
      if (fitting >= index) {
        index = fitting;
        fieldCount = EdgeLine.split(lines.get(index), separator).size();
      }
    }
    String hint = fieldCount > EdgeLine.FIELDS ? "; quote a name with spaces" : "";
    return source.errorAt(
        index + 1, "expected 'parent child label', not " + Quoting.quote(lines.get(index)) + hint);
  }

  /** Returns how many lines, from the first on, are an edge or hold nothing. */
  private static int fittingLines(List<String> lines, char separator) {
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = EdgeLine.split(lines.get(i), separator);
      if (!fields.isEmpty() && (fields.size() != EdgeLine.FIELDS || fields.contains(""))) {
        return i;
      }
    }
    return lines.size();
  }

  private TreeFile read(List<String> lines, char separator) {
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = EdgeLine.split(lines.get(i), separator);
      boolean isHeader = labels.isEmpty() && HEADER.matcher(String.join(" ", fields)).matches();
      if (!fields.isEmpty() && !isHeader) {
        addEdge(fields, i + 1);
      }
    }
    String root = rootName();
    int[] edgesAbove = parents.stream().mapToInt(parent -> parent.edgeAbove).toArray();
    Tree tree = Tree.of(edgesAbove, labels.toIntArray());
    return new TreeFile(tree, root, List.copyOf(children), List.copyOf(labelNumbers.keySet()));
  }

  private void addEdge(List<String> fields, int line) {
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
