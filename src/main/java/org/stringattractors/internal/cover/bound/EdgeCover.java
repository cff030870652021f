package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.IntSets;

/**
 * Minimum set cover when no column has more than two rows: a maximum matching, and any column for
 * each row left over (Gallai, 1959).
 */
public final class EdgeCover {
  private final Matrix graph;
  private final Matching matching;

  /** Takes a matrix that {@link #appliesTo} accepts. */
  public EdgeCover(Matrix graph) {
    this.graph = graph;
    this.matching = new Matching(graph);
  }

  public static boolean appliesTo(Matrix matrix) {
    for (int column = 0; column < matrix.columnCount(); column++) {
      if (matrix.columnSize(column) > 2) {
        return false;
      }
    }
    return true;
  }

  /** Returns a minimum cover. */
  public int[] cover() {
    IntArrayList cover = new IntArrayList();
    for (int row = 0; row < graph.rowCount(); row++) {
      int mate = matching.mate[row];
      if (mate == Matching.NONE) {
        cover.add(graph.columnAt(row, 0));
      } else if (mate > row) {
        cover.add(columnJoining(row, mate));
      }
    }
    return cover.toIntArray();
  }

  private int columnJoining(int row, int later) {
    for (int i = 0; ; i++) {
      int column = graph.columnAt(row, i);
      if (graph.rowAt(column, graph.columnSize(column) - 1) == later) {
        return column;
      }
    }
  }

  /**
   * Returns the connected groups of rows that remain without the Tutte set. No column meets two of
   * them and each needs half its size, rounded up; by the Tutte-Berge formula that is the minimum.
   */
  private List<int[]> groups() {
    Adjacency neighbours = matching.neighbours;
    boolean[] seen = new boolean[graph.rowCount()];
    List<int[]> groups = new ArrayList<>();
    IntArrayList group = new IntArrayList();
    for (int first = 0; first < seen.length; first++) {
      if (seen[first] || matching.isBarrier(first)) {
        continue;
      }
      seen[first] = true;
      group.add(first);
      for (int next = 0; next < group.size(); next++) {
        int row = group.getInt(next);
        for (int i = neighbours.start[row]; i < neighbours.start[row + 1]; i++) {
          int other = neighbours.items[i];
          if (!seen[other] && !matching.isBarrier(other)) {
            seen[other] = true;
            group.add(other);
          }
        }
      }
      groups.add(group.toIntArray());
      group.clear();
    }
    return groups;
  }

  /** Returns a bound that is counted from the groups, and so does not rest on the matching. */
  public int lowerBound() {
    int bound = 0;
    for (int[] group : groups()) {
      bound += (group.length + 1) / 2;
    }
    return bound;
  }

  /** Returns the proof of that bound, about rows with these numbers. */
  public Proof proof(int[] rowIds) {
    IntArrayList singles = new IntArrayList();
    List<Proof> halved = new ArrayList<>();
    for (int[] group : groups()) {
      if (group.length == 1) {
        singles.add(rowIds[group[0]]);
      } else {
        int[] ones = new int[group.length];
        Arrays.fill(ones, 1);
        halved.add(new Proof.Weights(IntSets.lookUp(rowIds, group), ones, 2));
      }
    }
    return Proof.split(singles.toIntArray(), halved);
  }
}
