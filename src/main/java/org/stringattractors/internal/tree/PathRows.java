package org.stringattractors.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.stringattractors.internal.exact.listed.NamedRows;
import org.stringattractors.internal.index.EdgeVisitor;
import org.stringattractors.internal.index.EdgeWalk;
import org.stringattractors.internal.index.PathOrder;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.verify.SoleMarkers;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;

/**
 * A tree's problem as set cover, in O(n) words. A row is a path, held as its length and the range
 * of ranks at which its occurrences end. Its columns are the edges of those occurrences, and are
 * listed only on demand. Of the paths that end at the same range, only the shortest is a row.
 */
public final class PathRows implements NamedRows {

  private final Tree tree;

  private final PathOrder order;
  private final TreeVerifier verifier;

  private final IntArrayList firsts = new IntArrayList();
  private final IntArrayList lasts = new IntArrayList();
  private final IntArrayList lengths = new IntArrayList();
  private final BitSet implied = new BitSet();

  /** All false between calls of {@link #columnsOf}. */
  private final boolean[] isListed;

  private int rowsListed;

  /** Is told of each row in turn, with the least value at the ranks of its range. */
  private interface RowVisitor {
    void visit(int first, int last, int length, long least);
  }

  public PathRows(TreeProblem problem) {
    tree = problem.tree();
    order = new PathOrder(tree, problem.k().orElse(Integer.MAX_VALUE));
    verifier = new TreeVerifier(problem, order);
    isListed = new boolean[tree.edgeCount()];
    MinimalPaths minimal = new MinimalPaths(tree, order);
    forEachRow(
        edge -> 0,
        (first, last, length, least) -> {
          implied.set(lengths.size(), minimal.isImplied(first, last, length));
          firsts.add(first);
          lasts.add(last);
          lengths.add(length);
        });
  }

  private void forEachRow(IntUnaryOperator valueOfEdge, RowVisitor visitor) {
    EdgeWalk.walk(
        order,
        new EdgeVisitor() {
          @Override
          public long leaf(int rank) {
            return valueOfEdge.applyAsInt(order.edgeAt(rank));
          }

          @Override
          public long merge(long left, long right) {
            return Math.min(left, right);
          }

          @Override
          public void edge(int first, int last, int length, long value) {
            visitor.visit(first, last, length, value);
          }
        });
  }

  /** Returns all rows. */
  public int[] all() {
    return IntSets.range(lengths.size());
  }

  /** Returns the rows that no shorter path implies. */
  public int[] minimal() {
    return IntSets.complement(implied.stream().toArray(), lengths.size());
  }

  /** Returns the rows that occur once. */
  @Override
  public int[] firstRows() {
    return Arrays.stream(missedBy(new int[0])).takeWhile(row -> occurrences(row) == 1).toArray();
  }

  private int occurrences(int row) {
    return lasts.getInt(row) - firsts.getInt(row) + 1;
  }

  /** Returns a bound on the number of a row's columns, in constant time. */
  public long sizeBound(int row) {
    return Math.min(columnCount(), (long) occurrences(row) * lengths.getInt(row));
  }

  @Override
  public int columnCount() {
    return tree.edgeCount();
  }

  /**
   * The shallowest occurrences reach highest, so each later one stops at an edge already listed.
   */
  @Override
  public synchronized int[] columnsOf(int row) {
    Cancellation.checkAt(++rowsListed);
    long[] byDepth = new long[occurrences(row)];
    for (int i = 0; i < byDepth.length; i++) {
      int end = order.edgeAt(firsts.getInt(row) + i);
      byDepth[i] = (long) tree.depthOf(end) << 32 | end;
    }
    Arrays.sort(byDepth);
    IntArrayList listed = new IntArrayList();
    for (long end : byDepth) {
      int edge = (int) end;
      for (int left = lengths.getInt(row); left > 0 && !isListed[edge]; left--) {
        isListed[edge] = true;
        listed.add(edge);
        edge = tree.parentOf(edge);
      }
    }
    int[] columns = listed.toIntArray();
    for (int edge : columns) {
      isListed[edge] = false;
    }
    Arrays.sort(columns);
    return columns;
  }

  /** Returns the minimal rows that are missed, the rarest first and then the shortest. */
  @Override
  public int[] missedBy(int[] chosen) {
    return missedBy(chosen, implied);
  }

  @Override
  public int[] allMissedBy(int[] chosen) {
    return missedBy(chosen, new BitSet());
  }

  private int[] missedBy(int[] chosen, BitSet leftOut) {
    IntArrayList missed = new IntArrayList();
    int[] next = {0};
    forEachRow(
        new ChosenAbove(tree, order, chosen)::distanceFrom,
        (first, last, length, least) -> {
          int row = next[0]++;
          if (least >= length && !leftOut.get(row)) {
            missed.add(row);
          }
        });
    missed.sort(
        (a, b) ->
            occurrences(a) != occurrences(b)
                ? occurrences(a) - occurrences(b)
                : lengths.getInt(a) - lengths.getInt(b));
    return missed.toIntArray();
  }

  @Override
  public Optional<UnaryOperator<int[]>> quickCompletion() {
    return Optional.of(this::completed);
  }

  /** Meets each missed row in its first occurrence, from the root down and as low as it can. */
  private int[] completed(int[] chosen) {
    int[] shortestAt = new int[columnCount()];
    Arrays.fill(shortestAt, Integer.MAX_VALUE);
    int[] missed = missedBy(chosen);
    int[] next = {0};
    BitSet isMissed = new BitSet();
    Arrays.stream(missed).forEach(isMissed::set);
    forEachRow(
        edge -> edge,
        (first, last, length, firstEnd) -> {
          if (isMissed.get(next[0]++)) {
            shortestAt[(int) firstEnd] = Math.min(shortestAt[(int) firstEnd], length);
          }
        });
    int[] downwards = IntSets.range(columnCount());
    IntArrays.radixSort(Arrays.stream(downwards).map(tree::depthOf).toArray(), downwards);
    IntArrayList cover = new IntArrayList(chosen);
    int[] distance = new int[columnCount()];
    for (int edge : downwards) {
      int parent = tree.parentOf(edge);
      distance[edge] = parent == Tree.ROOT ? columnCount() : distance[parent] + 1;
      if (distance[edge] >= shortestAt[edge]) {
        cover.add(edge);
        distance[edge] = 0;
      }
    }
    return cover.toIntArray();
  }

  @Override
  public int[] redundantIn(int[] cover) {
    SoleMarkers markers = new SoleMarkers(new ChosenAbove(tree, order, cover), columnCount());
    EdgeWalk.walk(order, markers);
    return markers.redundantIn(cover);
  }

  @Override
  public Substring substring(int row) {
    return new Substring(order.edgeAt(firsts.getInt(row)), lengths.getInt(row));
  }

  /** Asks the verifier, which knows nothing of these rows. */
  @Override
  public Optional<Substring> shortestMissedBy(int[] chosen) {
    return verifier.shortestMissedBy(chosen);
  }
}
