package org.stringattractors.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;

/** Path attractors of small trees, from the definition. A set of edges is a bit mask. */
public final class TreeOracle {
  private final TreeProblem problem;
  private final int edgeCount;
  private final Map<List<Integer>, Long> covers = new HashMap<>();
  private final Map<List<Integer>, Substring> firstOccurrences = new HashMap<>();

  public TreeOracle(TreeProblem problem) {
    this.problem = problem;
    Tree tree = problem.tree();
    edgeCount = tree.edgeCount();
    for (int last = 0; last < edgeCount; last++) {
      List<Integer> labels = new ArrayList<>();
      long mask = 0;
      for (int edge = last;
          edge != Tree.ROOT && labels.size() < problem.k().orElse(edgeCount);
          edge = tree.parentOf(edge)) {
        labels.add(tree.labels().symbolAt(edge));
        mask |= 1L << edge;
        covers.merge(List.copyOf(labels), mask, (a, b) -> a | b);
        firstOccurrences.putIfAbsent(List.copyOf(labels), new Substring(last, labels.size()));
      }
    }
  }

  /** Returns a tree, from a path to a bushy one, with few labels and its edges shuffled. */
  public static Tree random(Random random, int edgeCount) {
    List<Integer> edges = new ArrayList<>(IntStream.range(0, edgeCount).boxed().toList());
    Collections.shuffle(edges, random);
    int reach = 1 + random.nextInt(edgeCount + 1);
    int[] parents = new int[edgeCount];
    for (int i = 0; i < edgeCount; i++) {
      int above = i - 1 - random.nextInt(Math.min(reach, i + 1));
      parents[edges.get(i)] = above < 0 ? Tree.ROOT : edges.get(above);
    }
    return Tree.of(parents, random.ints(edgeCount, 0, 1 + random.nextInt(3)).toArray());
  }

  public boolean isAttractor(long mask) {
    return covers.values().stream().allMatch(cover -> (cover & mask) != 0);
  }

  public Optional<Substring> shortestMissed(long mask) {
    return firstOccurrences.entrySet().stream()
        .filter(path -> (covers.getOrDefault(path.getKey(), 0L) & mask) == 0)
        .map(Map.Entry::getValue)
        .min(Comparator.comparingInt(Substring::length).thenComparingInt(Substring::position));
  }

  public int minimum() {
    return conditionedMinimum().orElseThrow();
  }

  /** Returns the minimum size under all the problem's conditions, or nothing if infeasible. */
  public OptionalInt conditionedMinimum() {
    long included = Oracle.mask(problem.included());
    long excluded = Oracle.mask(problem.excluded());
    return LongStream.range(0, 1L << edgeCount)
        .filter(mask -> (included & ~mask | excluded & mask) == 0)
        .filter(this::isAttractor)
        .mapToInt(Long::bitCount)
        .filter(size -> size <= problem.atMost().orElse(size))
        .min();
  }
}
