package org.stringattractors.internal.index;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Tree;

/**
 * The edges of a tree, sorted by the labels that are read from each up to the root. This is to a
 * tree what the suffix and LCP arrays are to a reversed text: the occurrences of a path end at a
 * range of ranks.
 *
 * <p>Prefix doubling (Manber and Myers) along ancestor pointers takes O(n log h) time and words for
 * height h. Edges that read the same stay grouped by their parent.
 */
public final class PathOrder implements SortedStrings {
  private final Tree tree;
  private final int longest;
  private final int[] topDown;
  private final int[] edges;

  /** For each rank, the labels shared with the rank before; 0 at both ends. */
  private final int[] shared;

  /**
   * For some span, the class of the labels read that far up from each edge, and the edge that
   * follows them. The root is edge n, and is alone in class 0.
   */
  private record Level(int[] classes, int[] above, int classCount) {}

  /** Strings count as cut off at a length, though they are sorted in full. */
  public PathOrder(Tree tree, int longest) {
    this.longest = longest;
    this.tree = tree;
    int count = tree.edgeCount();
    List<Level> levels = new ArrayList<>();
    Level level = firstLevel();
    int[] order = sortedBy(IntSets.range(count), level.above);
    do {
      levels.add(level);
      int[] further = IntSets.lookUp(level.classes, level.above);
      order = sortedBy(sortedBy(order, further), level.classes);
      level = doubled(level, further, order);
    } while (level.classCount > levels.get(levels.size() - 1).classCount);
    edges = order;
    topDown = sortedBy(edges, IntStream.range(0, count).map(tree::depthOf).toArray());
    shared = new int[count + 1];
    for (int rank = 1; rank < count; rank++) {
      Cancellation.checkAt(rank);
      int edge = edges[rank];
      boolean readsTheSame = level.classes[edges[rank - 1]] == level.classes[edge];
      shared[rank] = readsTheSame ? tree.depthOf(edge) : agreement(levels, edges[rank - 1], edge);
    }
  }

  private Level firstLevel() {
    int root = tree.edgeCount();
    int[] alphabet = IntSets.sortedDistinct(tree.labels().toArray());
    int[] classes = new int[root + 1];
    int[] above = new int[root + 1];
    above[root] = root;
    for (int edge = 0; edge < root; edge++) {
      classes[edge] = 1 + IntSets.countBelow(alphabet, tree.labels().symbolAt(edge));
      above[edge] = tree.parentOf(edge) == Tree.ROOT ? root : tree.parentOf(edge);
    }
    return new Level(classes, above, alphabet.length);
  }

  private static Level doubled(Level level, int[] further, int[] order) {
    int[] classes = new int[order.length + 1];
    int classCount = 0;
    int previous = order.length;
    for (int edge : order) {
      if (level.classes[edge] != level.classes[previous] || further[edge] != further[previous]) {
        classCount++;
      }
      classes[edge] = classCount;
      previous = edge;
    }
    return new Level(classes, IntSets.lookUp(level.above, level.above), classCount);
  }

  /** Returns how many labels agree upwards from two edges that do not read the same. */
  private static int agreement(List<Level> levels, int first, int second) {
    int length = 0;
    for (int power = levels.size() - 1; power >= 0; power--) {
      Level level = levels.get(power);
      if (level.classes[first] == level.classes[second]) {
        length += 1 << power;
        first = level.above[first];
        second = level.above[second];
      }
    }
    return length;
  }

  /** Sorts all edges stably by keys from 0 to n. */
  private static int[] sortedBy(int[] order, int[] keys) {
    int[] starts = new int[order.length + 2];
    for (int edge : order) {
      starts[keys[edge] + 1]++;
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    int[] sorted = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      Cancellation.checkAt(i);
      sorted[starts[keys[order[i]]]++] = order[i];
    }
    return sorted;
  }

  /** Returns the edges in an order that has each after its parent. */
  public int[] topDown() {
    return topDown;
  }

  public int edgeAt(int rank) {
    return edges[rank];
  }

  /** Returns how many labels a rank, from 0 to n, shares with the one before. */
  public int sharedAt(int rank) {
    return shared[rank];
  }

  @Override
  public int length() {
    return edges.length;
  }

  @Override
  public int depth(int rank) {
    return Math.min(longest, tree.depthOf(edges[rank]));
  }

  @Override
  public int lcp(int rank) {
    return Math.min(longest, shared[rank]);
  }

  @Override
  public int sharpLength() {
    return 0;
  }
}
