package org.stringattractors.internal.format.tree;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.stringattractors.internal.format.Quoting;

/** Words for a path in a tree or a graph, safe to print. */
final class PathText {
  private static final int LONGEST_SHOWN = 60;

  private PathText() {}

  /** Returns its labels in quotes, cut short if they are many. */
  static String show(int[] path, IntFunction<String> labelOf) {
    return Arrays.stream(path)
        .limit(LONGEST_SHOWN)
        .mapToObj(edge -> Quoting.escape(labelOf.apply(edge)))
        .collect(Collectors.joining(" ", "\"", path.length > LONGEST_SHOWN ? "...\"" : "\""));
  }

  /** Returns its labels and where it is. */
  static String describe(
      int[] path, IntFunction<String> labelOf, String from, String to, int base) {
    String ends = "from node " + Quoting.quote(from) + " to " + Quoting.quote(to);
    return "the path %s (%s, last edge %s, length %s)"
        .formatted(show(path, labelOf), ends, path[path.length - 1] + base, path.length);
  }
}
