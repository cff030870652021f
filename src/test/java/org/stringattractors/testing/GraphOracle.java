package org.stringattractors.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.LongStream;
import org.stringattractors.problem.Graph;

/** Path attractors of small graphs, from the definition. A set of edges is a bit mask. */
public final class GraphOracle {
  private final Graph graph;
  private final Map<List<Integer>, Long> covers = new HashMap<>();

  /** Walks every path of up to so many edges. */
  public GraphOracle(Graph graph, int longest) {
    this.graph = graph;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      walk(edge, List.of(), 0, longest);
    }
  }

  private void walk(int edge, List<Integer> before, long crossed, int longest) {
    List<Integer> labels = new ArrayList<>(before);
    labels.add(graph.labels().symbolAt(edge));
    long mask = crossed | 1L << edge;
    covers.merge(labels, mask, (a, b) -> a | b);
    for (int next = 0; next < graph.edgeCount() && labels.size() < longest; next++) {
      if (graph.from(next) == graph.to(edge)) {
        walk(next, labels, mask, longest);
      }
    }
  }

  /** Returns a graph with few labels. Unless it may be cyclic, each edge leads to a higher node. */
  public static Graph random(Random random, int edgeCount, boolean mayBeCyclic) {
    int nodeCount = 1 + edgeCount / 2 + random.nextInt(edgeCount / 2 + 1);
    int[] from = random.ints(edgeCount, 0, nodeCount).toArray();
    int[] to =
        Arrays.stream(from)
            .map(node -> mayBeCyclic ? random.nextInt(nodeCount) : node + 1 + random.nextInt(2))
            .toArray();
    return Graph.of(from, to, random.ints(edgeCount, 0, 1 + random.nextInt(3)).toArray());
  }

  public boolean misses(long mask, List<Integer> labels) {
    return (Objects.requireNonNull(covers.get(labels)) & mask) == 0;
  }

  public OptionalInt shortestMissed(long mask) {
    return covers.keySet().stream()
        .filter(labels -> misses(mask, labels))
        .mapToInt(List::size)
        .min();
  }

  public int minimum() {
    long[] distinct = covers.values().stream().mapToLong(Long::longValue).distinct().toArray();
    return LongStream.range(0, 1L << graph.edgeCount())
        .filter(mask -> Arrays.stream(distinct).allMatch(cover -> (cover & mask) != 0))
        .mapToInt(Long::bitCount)
        .min()
        .orElseThrow();
  }
}
