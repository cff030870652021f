package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.DisjointSets;

/**
 * A maximum matching in the graph whose vertices are a matrix's rows and whose edges are its
 * columns of two rows. After a greedy start (Karp and Sipser, 1981), each phase grows Edmonds's
 * alternating trees from all free vertices at once and augments along disjoint paths.
 */
final class Matching {
  static final int NONE = -1;

  private static final byte UNREACHED = 0;
  private static final byte EVEN = 1;
  private static final byte ODD = 2;

  final Adjacency neighbours;
  final int[] mate;
  private final byte[] label;
  private final int[] parent;
  private final int[] root;

  /** Union-find over blossoms; a set's representative is its base. */
  private final int[] base;

  private final int[] visited;
  private final int[] queue;
  private int queued;
  private int visit;

  Matching(Matrix graph) {
    int count = graph.rowCount();
    neighbours = neighboursIn(graph);
    mate = new int[count];
    label = new byte[count];
    parent = new int[count];
    root = new int[count];
    base = new int[count];
    visited = new int[count];
    queue = new int[count];
    Arrays.fill(mate, NONE);
    matchGreedily();
    boolean grew = true;
    while (grew) {
      Cancellation.check();
      grew = phase();
    }
  }

  /** Returns whether a vertex is in the Tutte set, whose removal shows the matching maximum. */
  boolean isBarrier(int vertex) {
    return label[vertex] == ODD;
  }

  private static Adjacency neighboursIn(Matrix graph) {
    int[] start = new int[graph.rowCount() + 1];
    int[] items = new int[graph.entryCount()];
    int size = 0;
    for (int row = 0; row < graph.rowCount(); row++) {
      for (int i = graph.rows.start[row]; i < graph.rows.start[row + 1]; i++) {
        int column = graph.rows.items[i];
        if (graph.columnSize(column) == 2) {
          items[size++] = graph.rowAt(column, 0) + graph.rowAt(column, 1) - row;
        }
      }
      start[row + 1] = size;
    }
    return new Adjacency(start, items);
  }

  /** A vertex with one free neighbour can always take it, so those go first. */
  private void matchGreedily() {
    int[] degree = new int[mate.length];
    IntArrayList leaves = new IntArrayList();
    for (int vertex = 0; vertex < mate.length; vertex++) {
      degree[vertex] = neighbours.size(vertex);
      if (degree[vertex] == 1) {
        leaves.add(vertex);
      }
    }
    for (int next = 0; next < mate.length; ) {
      int vertex = leaves.isEmpty() ? next++ : leaves.popInt();
      for (int i = neighbours.start[vertex];
          i < neighbours.start[vertex + 1] && mate[vertex] == NONE;
          i++) {
        int other = neighbours.items[i];
        if (mate[other] == NONE) {
          join(vertex, other);
          lowerDegreesAround(vertex, degree, leaves);
          lowerDegreesAround(other, degree, leaves);
        }
      }
    }
  }

  private void lowerDegreesAround(int vertex, int[] degree, IntArrayList leaves) {
    for (int i = neighbours.start[vertex]; i < neighbours.start[vertex + 1]; i++) {
      if (--degree[neighbours.items[i]] == 1) {
        leaves.add(neighbours.items[i]);
      }
    }
  }

  private void join(int vertex, int other) {
    mate[vertex] = other;
    mate[other] = vertex;
  }

  /** Returns whether the matching grew. */
  private boolean phase() {
    queued = 0;
    for (int vertex = 0; vertex < mate.length; vertex++) {
      label[vertex] = UNREACHED;
      base[vertex] = vertex;
      if (mate[vertex] == NONE) {
        root[vertex] = vertex;
        makeEven(vertex);
      }
    }
    boolean grew = false;
    for (int next = 0; next < queued; next++) {
      int vertex = queue[next];
      for (int i = neighbours.start[vertex];
          i < neighbours.start[vertex + 1] && isInLiveTree(vertex);
          i++) {
        grew |= follow(vertex, neighbours.items[i]);
      }
    }
    return grew;
  }

  private boolean isInLiveTree(int vertex) {
    return mate[root[vertex]] == NONE;
  }

  private void makeEven(int vertex) {
    label[vertex] = EVEN;
    queue[queued++] = vertex;
  }

  /** Follows an edge from an even vertex. Returns whether it completed an augmenting path. */
  private boolean follow(int vertex, int other) {
    if (label[other] == UNREACHED) {
      label[other] = ODD;
      parent[other] = vertex;
      root[other] = root[vertex];
      root[mate[other]] = root[vertex];
      makeEven(mate[other]);
    } else if (label[other] == EVEN && root[other] != root[vertex] && isInLiveTree(other)) {
      flipPathAbove(vertex);
      flipPathAbove(other);
      join(vertex, other);
      return true;
    } else if (label[other] == EVEN
        && root[other] == root[vertex]
        && baseOf(vertex) != baseOf(other)) {
      int top = commonBase(vertex, other);
      shrink(vertex, other, top);
      shrink(other, vertex, top);
    }
    return false;
  }

  private void flipPathAbove(int vertex) {
    for (int odd = mate[vertex]; odd != NONE; ) {
      int next = mate[parent[odd]];
      join(odd, parent[odd]);
      odd = next;
    }
  }

  private int baseOf(int vertex) {
    return DisjointSets.rootOf(base, vertex);
  }

  /** Climbs from both vertices in turn until one path meets the other. */
  private int commonBase(int first, int second) {
    visit++;
    for (int at = first, waiting = second; ; ) {
      int next = NONE;
      if (at != NONE) {
        at = baseOf(at);
        if (visited[at] == visit) {
          return at;
        }
        visited[at] = visit;
        next = mate[at] == NONE ? NONE : parent[mate[at]];
      }
      at = waiting;
      waiting = next;
    }
  }

  /** Folds one side of an odd cycle into its base, leaving a way round it for later paths. */
  private void shrink(int from, int across, int top) {
    for (int even = from, below = across; baseOf(even) != top; even = parent[below]) {
      parent[even] = below;
      below = mate[even];
      if (label[below] == ODD) {
        makeEven(below);
      }
      base[even] = base[even] == even ? top : base[even];
      base[below] = base[below] == below ? top : base[below];
    }
  }
}
