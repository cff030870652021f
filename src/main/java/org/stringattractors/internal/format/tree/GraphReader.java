package org.stringattractors.internal.format.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Graph;

/** Reads a graph: a line "from to label" for each edge. */
public final class GraphReader implements EdgeList.Builder<GraphFile> {
  private final Map<String, Integer> nodeNumbers = new LinkedHashMap<>();
  private final Map<String, Integer> labelNumbers = new LinkedHashMap<>();
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final IntArrayList labels = new IntArrayList();

  private GraphReader() {}

  /** Reads a graph in the encoding that the user named, if any. */
  public static GraphFile read(InputBytes source, @Nullable Charset encoding) {
    return new EdgeList(source, "graph", "from to label")
        .read(encoding, GraphReader::new, GraphFile::graph);
  }

  @Override
  public void addEdge(List<String> fields, int line) {
    from.add(numberOf(fields.get(0), nodeNumbers));
    to.add(numberOf(fields.get(1), nodeNumbers));
    labels.add(numberOf(fields.get(2), labelNumbers));
  }

  private static int numberOf(String name, Map<String, Integer> numbers) {
    return numbers.computeIfAbsent(name, unknown -> numbers.size());
  }

  @Override
  public GraphFile build() {
    return new GraphFile(
        Graph.of(from.toIntArray(), to.toIntArray(), labels.toIntArray()),
        List.copyOf(nodeNumbers.keySet()),
        List.copyOf(labelNumbers.keySet()));
  }
}
