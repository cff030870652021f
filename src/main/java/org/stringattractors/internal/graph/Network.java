package org.stringattractors.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Graph;

/** A graph with its nodes numbered from 0 and the edges of each at hand. */
final class Network {
  final int[] from;
  final int[] to;
  final int[] labels;

  /** For each node, the edges that leave it. */
  final Adjacency leaving;

  private final Adjacency entering;

  Network(Graph graph) {
    int edgeCount = graph.edgeCount();
    from = IntStream.range(0, edgeCount).map(graph::from).toArray();
    to = IntStream.range(0, edgeCount).map(graph::to).toArray();
    labels = graph.labels().toArray();
    int[] nodes = IntSets.sortedDistinct(IntSets.concat(from, to));
    Arrays.setAll(from, edge -> Arrays.binarySearch(nodes, from[edge]));
    Arrays.setAll(to, edge -> Arrays.binarySearch(nodes, to[edge]));
    leaving = Matrix.ofRows(IntSets.range(edgeCount + 1), from, nodes.length).columns;
    entering = Matrix.ofRows(IntSets.range(edgeCount + 1), to, nodes.length).columns;
  }

  int nodeCount() {
    return leaving.count();
  }

  /**
   * Returns the edges on all paths that spell a string, ascending, given the nodes where they end.
   */
  int[] edgesOnPaths(int[] string, int[] ends) {
    IntSet edges = new IntOpenHashSet();
    for (int[] step : steps(string, ends)) {
      Arrays.stream(step).forEach(edges::add);
    }
    return IntSets.sortedDistinct(edges.toIntArray());
  }

  /**
   * Returns the edges of one such path. From its end backwards, it takes the first that will do.
   */
  int[] onePath(int[] string, int[] ends) {
    int[][] steps = steps(string, ends);
    int[] path = new int[string.length];
    for (int i = path.length - 1; i >= 0; i--) {
      int next = i + 1 < path.length ? from[path[i + 1]] : -1;
      path[i] =
          Arrays.stream(steps[i]).filter(edge -> next < 0 || to[edge] == next).min().orElseThrow();
    }
    return path;
  }

  /**
   * Returns for each symbol the edges that spell it there. Going back from the ends first keeps a
   * rare string cheap, however common its first symbols are.
   */
  private int[][] steps(int[] string, int[] ends) {
    int[][] steps = new int[string.length][];
    int[] nodes = ends;
    IntArrayList edges = new IntArrayList();
    for (int i = string.length - 1; i >= 0; i--) {
      Cancellation.check();
      edges.clear();
      for (int node : nodes) {
        for (int at = entering.start[node]; at < entering.start[node + 1]; at++) {
          if (labels[entering.items[at]] == string[i]) {
            edges.add(entering.items[at]);
          }
        }
      }
      steps[i] = edges.toIntArray();
      nodes = IntSets.sortedDistinct(IntSets.lookUp(from, steps[i]));
    }
    for (int i = 1; i < steps.length; i++) {
      Cancellation.check();
      int[] reached = IntSets.sortedDistinct(IntSets.lookUp(to, steps[i - 1]));
      steps[i] =
          Arrays.stream(steps[i])
              .filter(edge -> Arrays.binarySearch(reached, from[edge]) >= 0)
              .toArray();
    }
    return steps;
  }
}
