package org.stringattractors.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Walks the edges of the k-truncated suffix tree in O(n), children before parents, with no
 * recursion. These are the substrings that an attractor must cover; the rest follow.
 */
public final class EdgeWalk {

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
    new EdgeWalk(index, visitor).walk(0, index.length(), 0);
  }

  /**
   * Shows stretches of the walk to separate visitors, and returns those in order. The few edges
   * above several stretches go to the visitor of their last, once all have ended.
   */
  public static <V extends EdgeVisitor> List<V> walkInParts(
      TextIndex index, Workers workers, Supplier<V> newVisitor) {
    return walkInParts(
        index,
        workers,
        newVisitor,
        (visitor, from, to, depth) -> new EdgeWalk(index, visitor).walk(from, to, depth));
  }

  /** Walks the half-open range of ranks below some children of a node, and returns their value. */
  public interface Walker<V> {
    long walk(V visitor, int from, int to, int nodeDepth);
  }

  /** Does the same, with another way to walk a stretch. */
  public static <V extends EdgeVisitor> List<V> walkInParts(
      TextIndex index, Workers workers, Supplier<V> newVisitor, Walker<V> walker) {
    int largest =
        Math.max(
            Tuning.PART_SIZE, index.length() / (Tuning.WALK_PARTS_PER_THREAD * workers.threads()));
    List<Part> leaves = new ArrayList<>();
    Part root = new Part(0, index.length(), 0);
    root.cut(index, largest + largest / 4, 0, leaves);
    List<V> visitors = new ArrayList<>();
    leaves.forEach(leaf -> visitors.add(newVisitor.get()));
    workers.forEach(
        leaves.size(),
        i -> {
          Part leaf = leaves.get(i);
          leaf.visitor = visitors.get(i);
          leaf.value = walker.walk(visitors.get(i), leaf.from, leaf.to, leaf.parentDepth);
        });
    root.finish(index.sharpLength());
    return visitors;
  }

  /** The ranks below some neighbouring children of a node. If it is cut, there is one child. */
  private static final class Part {
    final int from;
    final int to;
    final int parentDepth;
    final List<Part> parts = new ArrayList<>();
    long value;
    @Nullable EdgeVisitor visitor;

    Part(int from, int to, int parentDepth) {
      this.from = from;
      this.to = to;
      this.parentDepth = parentDepth;
    }

    void cut(TextIndex index, int largest, int level, List<Part> leaves) {
      int depth = level == 0 ? 0 : Integer.MAX_VALUE;
      boolean isCut = level == 0 || (to - from > largest && level < Tuning.WALK_LEVELS);
      for (int rank = from + 1; isCut && rank < to && depth > parentDepth; rank++) {
        rank = index.firstLcpBelow(depth, rank, to);
        depth = rank < to ? index.lcp(rank) : depth;
      }
      if (!isCut || (level > 0 && depth == parentDepth)) {
        leaves.add(this);
        return;
      }
      // Small children go together. A large one is a part of its own, so that it can be cut.
      for (int start = from, child = from, end = from + 1; end <= to; end++) {
        end = index.firstLcpBelow(depth + 1, end, to);
        if (end - child > largest && child > start) {
          parts.add(new Part(start, child, depth));
          start = child;
        }
        if (end == to || end - start >= Tuning.PART_SIZE) {
          parts.add(new Part(start, end, depth));
          start = end;
        }
        child = end;
      }
      parts.forEach(part -> part.cut(index, largest, level + 1, leaves));
    }

    void finish(int sharpLength) {
      for (Part part : parts) {
        part.finish(sharpLength);
        visitor = Objects.requireNonNull(part.visitor);
        value = part.from == from ? part.value : visitor.merge(value, part.value);
      }
      if (!parts.isEmpty()) {
        emit(
            Objects.requireNonNull(visitor),
            sharpLength,
            from,
            to - 1,
            parts.get(0).parentDepth,
            parentDepth,
            value);
      }
    }
  }

  private static void emit(
      EdgeVisitor visitor,
      int sharpLength,
      int first,
      int last,
      int depth,
      int parentDepth,
      long value) {
    if (depth > parentDepth && (sharpLength == 0 || depth == sharpLength)) {
      visitor.edge(first, last, sharpLength == 0 ? parentDepth + 1 : sharpLength, value);
    }
  }

  /** Walks some children of a node of this depth, and returns their value. */
  private long walk(int from, int to, int depth) {
    depths[0] = depth;
    firsts[0] = from;
    int top = 0;
    for (int rank = from; rank < to; rank++) {
      Cancellation.checkAt(rank - from);
      // The last suffix ends the walk's own node, whatever its LCP value.
      top = visit(rank, rank + 1 == to ? depth : index.lcp(rank + 1), top);
    }
    return values[0];
  }

  /** Emits a leaf and the nodes that end with it. Returns the new top of the stack. */
  private int visit(int rank, int nextDepth, int oldTop) {
    int top = oldTop;
    int first = rank;
    int depth = index.depth(rank);
    long value = visitor.leaf(rank);
    while (true) {
      emit(visitor, sharpLength, first, rank, depth, Math.max(depths[top], nextDepth), value);
      if (depths[top] <= nextDepth) {
        break;
      }
      depth = depths[top];
      first = firsts[top];
      value = visitor.merge(values[top--], value);
    }
    if (depths[top] < nextDepth) {
      open(++top, nextDepth, first, value);
    } else {
      values[top] = first == firsts[top] ? value : visitor.merge(values[top], value);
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
