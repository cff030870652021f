package org.stringattractors.internal.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;

/**
 * Goes through the strings of a graph breadth first, by the subset construction. The <i>state</i>
 * of a string is the nodes where its paths end, each with a mark for the chosen edges on the paths
 * that end there. Of the strings with one state only the first is visited, since they go on alike.
 *
 * <p>Nor is a string extended if all its nodes have the same chosen edges behind them, or if it has
 * one node: its extensions then cross all that it crosses.
 */
final class StringSearch {
  /** The nodes in all states met, at 8 bytes each. More would take minutes, or the whole heap. */
  static final long MAX_WORK = 40_000_000;

  /**
   * The mark of paths with no chosen edge. One chosen edge alone is marked by its number plus 1.
   */
  static final int NONE = 0;

  /** The mark of several chosen edges, or of any if they are not told apart. */
  static final int MANY = Integer.MAX_VALUE;

  /** What a state takes besides its nodes, in nodes. */
  private static final int OVERHEAD = 8;

  private final Network network;
  private final int maxLength;
  private final int[] markOfEdge;
  private final Set<long[]> seen = new ObjectOpenCustomHashSet<>(LongArrays.HASH_STRATEGY);
  private final Deque<Spelled> queue = new ArrayDeque<>();
  private final Deque<Spelled> unextended = new ArrayDeque<>();
  private final LongArrayList moves = new LongArrayList();
  private final LongArrayList reached = new LongArrayList();
  private final int[] markAfter;
  private long work;

  /** A string, as a shorter one and a label. */
  static final class Spelled {
    private final @Nullable Spelled shorter;
    private final int label;

    /** Ascending, with a node in the high half and its mark in the low. */
    private final long[] state;

    final int length;

    private Spelled(@Nullable Spelled shorter, int label, long[] state) {
      this.shorter = shorter;
      this.label = label;
      this.state = state;
      length = shorter == null ? 0 : shorter.length + 1;
    }

    int[] labels() {
      int[] labels = new int[length];
      for (Spelled string = this; string.shorter != null; string = string.shorter) {
        labels[string.length - 1] = string.label;
      }
      return labels;
    }

    int[] ends() {
      return Arrays.stream(state).mapToInt(entry -> (int) (entry >> 32)).toArray();
    }

    /** Returns the mark of all its paths together. */
    int mark() {
      int mark = NONE;
      for (long entry : state) {
        mark = union(mark, (int) entry);
      }
      return mark;
    }

    private boolean impliesItsExtensions() {
      int first = (int) state[0];
      return state.length == 1
          || (first != NONE && Arrays.stream(state).allMatch(entry -> (int) entry == first));
    }
  }

  /**
   * Starts before the first string.
   *
   * @throws InputException if the graph has no such edge
   */
  StringSearch(Network network, OptionalInt k, int[] chosen, boolean tellsEdgesApart) {
    this.network = network;
    maxLength = k.orElse(Integer.MAX_VALUE);
    markOfEdge = new int[network.labels.length];
    markAfter = new int[markOfEdge.length];
    for (int edge : chosen) {
      if (edge < 0 || edge >= markOfEdge.length) {
        throw new InputException(
            "edge " + edge + " is outside a graph of " + markOfEdge.length + " edges");
      }
      markOfEdge[edge] = tellsEdgesApart ? edge + 1 : MANY;
    }
    long[] everywhere = new long[network.nodeCount()];
    Arrays.setAll(everywhere, node -> (long) node << 32);
    unextended.add(new Spelled(null, 0, everywhere));
  }

  private static int union(int first, int second) {
    return first == NONE || first == second ? second : second == NONE ? first : MANY;
  }

  /** Returns the next string, shortest first, or nothing at the end or past {@link #MAX_WORK}. */
  Optional<Spelled> next() {
    while (queue.isEmpty() && !unextended.isEmpty() && work <= MAX_WORK) {
      extend(unextended.remove());
    }
    return Optional.ofNullable(queue.poll());
  }

  long work() {
    return work;
  }

  /** Returns whether the strings have ended by themselves. */
  boolean isComplete() {
    return queue.isEmpty() && unextended.isEmpty();
  }

  /** Refuses the problem unless they have. */
  void requireComplete() {
    if (!isComplete()) {
      int length = unextended.element().length;
      throw new InputException(
          "the check of this graph met more than %s nodes, which is the limit, ".formatted(MAX_WORK)
              + "at strings of length %s; give -k %s or less to require only short paths"
                  .formatted(length + 1, length));
    }
  }

  private void extend(Spelled string) {
    Cancellation.check();
    Adjacency leaving = network.leaving;
    moves.clear();
    for (long entry : string.state) {
      int node = (int) (entry >> 32);
      for (int at = leaving.start[node]; at < leaving.start[node + 1]; at++) {
        int edge = leaving.items[at];
        markAfter[edge] = union((int) entry, markOfEdge[edge]);
        moves.add((long) network.labels[edge] << 32 | edge);
      }
    }
    work += moves.size();
    long[] byLabel = moves.elements();
    Arrays.sort(byLabel, 0, moves.size());
    for (int i = 0; i < moves.size(); ) {
      int label = (int) (byLabel[i] >> 32);
      reached.clear();
      for (; i < moves.size() && byLabel[i] >> 32 == label; i++) {
        int edge = (int) byLabel[i];
        reached.add((long) network.to[edge] << 32 | markAfter[edge]);
      }
      visit(new Spelled(string, label, stateOfReached()));
    }
  }

  private long[] stateOfReached() {
    long[] entries = reached.elements();
    Arrays.sort(entries, 0, reached.size());
    int last = 0;
    for (int i = 1; i < reached.size(); i++) {
      if (entries[i] >> 32 == entries[last] >> 32) {
        entries[last] = entries[i] >> 32 << 32 | union((int) entries[last], (int) entries[i]);
      } else {
        entries[++last] = entries[i];
      }
    }
    return Arrays.copyOf(entries, last + 1);
  }

  private void visit(Spelled string) {
    if (seen.add(string.state)) {
      work += OVERHEAD;
      queue.add(string);
      if (string.length < maxLength && !string.impliesItsExtensions()) {
        unextended.add(string);
      }
    }
  }
}
