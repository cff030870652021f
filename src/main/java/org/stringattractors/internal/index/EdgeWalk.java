package org.stringattractors.internal.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.stringattractors.internal.support.Workers;

/**
 * Walks the edges of the k-truncated suffix tree in O(n), children before parents, with no
 * recursion. These are the substrings that an attractor must cover; the rest follow.
 */
public final class EdgeWalk {
  private static final int PART_SIZE = 1 << 17;

  private final SortedStrings index;
  private final EdgeVisitor visitor;

  private final int sharpLength;

  // The nodes still open, from the root down.
  private int[] depths = new int[16];
  private int[] firsts = new int[16];
  private long[] values = new long[16];

  private EdgeWalk(SortedStrings index, EdgeVisitor visitor) {
    this.index = index;
    this.visitor = visitor;
    this.sharpLength = index.sharpLength();
  }

  /** Shows all edges to one visitor. */
  public static void walk(SortedStrings index, EdgeVisitor visitor) {
    new EdgeWalk(index, visitor).walk(0, index.length());
  }

  /** Shows whole subtrees of the root to separate visitors, and returns those in rank order. */
  public static <V extends EdgeVisitor> List<V> walkInParts(
      TextIndex index, Workers workers, Supplier<V> newVisitor) {
    IntArrayList bounds = IntArrayList.of(0);
    List<V> visitors = new ArrayList<>();
    for (int end = 0; end < index.length(); ) {
      end = Math.min(index.length(), end + PART_SIZE);
      while (index.lcp(end) > 0) {
        end++;
      }
      bounds.add(end);
      visitors.add(newVisitor.get());
    }
    workers.forEach(
        visitors.size(),
        i -> new EdgeWalk(index, visitors.get(i)).walk(bounds.getInt(i), bounds.getInt(i + 1)));
    return visitors;
  }

  private void walk(int from, int to) {
    int top = 0;
    for (int rank = from; rank < to; rank++) {
      top = visitSuffix(rank, top);
    }
  }

  /** Emits a leaf and the nodes that end with it. Returns the new top of the stack. */
  private int visitSuffix(int rank, int oldTop) {
    int top = oldTop;
    int nextDepth = index.lcp(rank + 1);
    int first = rank;
    int depth = index.depth(rank);
    long value = visitor.leaf(rank);
    while (true) {
      int parentDepth = Math.max(depths[top], nextDepth);
      if (depth > parentDepth && (sharpLength == 0 || depth == sharpLength)) {
        visitor.edge(first, rank, sharpLength == 0 ? parentDepth + 1 : sharpLength, value);
      }
      if (depths[top] <= nextDepth) {
        break;
      }
      depth = depths[top];
      first = firsts[top];
      value = visitor.merge(values[top--], value);
    }
    if (depths[top] < nextDepth) {
      open(++top, nextDepth, first, value);
    } else if (top > 0) {
      values[top] = visitor.merge(values[top], value);
    }
    return top;
  }

  private void open(int top, int depth, int first, long value) {
    if (top == depths.length) {
      depths = Arrays.copyOf(depths, 2 * top);
      firsts = Arrays.copyOf(firsts, 2 * top);
      values = Arrays.copyOf(values, 2 * top);
    }
    depths[top] = depth;
    firsts[top] = first;
    values[top] = value;
  }
}
