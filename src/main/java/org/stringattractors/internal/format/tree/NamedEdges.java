package org.stringattractors.internal.format.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The edges of a file, with their nodes and labels numbered in order of appearance. */
final class NamedEdges {
  final IntArrayList from = new IntArrayList();
  final IntArrayList to = new IntArrayList();
  final IntArrayList labels = new IntArrayList();
  final IntArrayList lines = new IntArrayList();
  private final Map<String, Integer> nodeNumbers = new LinkedHashMap<>();
  private final Map<String, Integer> labelNumbers = new LinkedHashMap<>();

  void add(List<String> fields, int line) {
    from.add(numberOf(fields.get(0), nodeNumbers));
    to.add(numberOf(fields.get(1), nodeNumbers));
    labels.add(numberOf(fields.get(2), labelNumbers));
    lines.add(line);
  }

  private static int numberOf(String name, Map<String, Integer> numbers) {
    return numbers.computeIfAbsent(name, unknown -> numbers.size());
  }

  List<String> nodeNames() {
    return List.copyOf(nodeNumbers.keySet());
  }

  List<String> labelNames() {
    return List.copyOf(labelNumbers.keySet());
  }
}
