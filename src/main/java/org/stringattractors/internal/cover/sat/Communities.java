package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/**
 * Splits a matrix into blocks with few entries between them, by the Louvain method (Blondel et al.,
 * 2008). Its graph has a node for each column, then one for each row, and an edge for each entry.
 */
final class Communities {
  private final Matrix matrix;
  private final int[] label;

  /** For each label, the edges at its nodes. */
  private final int[] degree;

  private Communities(Matrix matrix) {
    this.matrix = matrix;
    label = IntSets.range(matrix.columnCount() + matrix.rowCount());
    degree = new int[label.length];
    Arrays.setAll(degree, node -> neighbours(node).length);
  }

  /** Returns a label for each column. */
  static int[] of(Matrix matrix, Random random) {
    Communities graph = new Communities(matrix);
    int nodes = graph.label.length;
    for (boolean hasMerged = true; hasMerged; ) {
      Adjacency blocks = new Adjacency(IntSets.range(nodes + 1), graph.label).transpose(nodes);
      int[] order = IntArrays.shuffle(IntSets.range(nodes), random);
      hasMerged = graph.moveAll(blocks, order);
      for (boolean hasMoved = hasMerged; hasMoved; ) {
        hasMoved = graph.moveAll(blocks, order);
      }
    }
    return Arrays.copyOf(graph.label, matrix.columnCount());
  }

  private int[] neighbours(int node) {
    int columns = matrix.columnCount();
    return node < columns
        ? Arrays.stream(matrix.rowsOf(node)).map(row -> columns + row).toArray()
        : matrix.columnsOf(node - columns);
  }

  private boolean moveAll(Adjacency blocks, int[] order) {
    Cancellation.check();
    boolean hasMoved = false;
    for (int block : order) {
      hasMoved |= blocks.size(block) > 0 && move(blocks.copyOf(block));
    }
    return hasMoved;
  }

  /** Gives some nodes of one label the label that makes the modularity highest. */
  private boolean move(int[] nodes) {
    int old = label[nodes[0]];
    Int2IntOpenHashMap links = new Int2IntOpenHashMap();
    Arrays.stream(nodes).forEach(node -> label[node] = -1);
    int own = 0;
    for (int node : nodes) {
      for (int neighbour : neighbours(node)) {
        links.addTo(label[neighbour], 1);
        own++;
      }
    }
    degree[old] -= own;
    int best = old;
    for (int other : links.keySet().toIntArray()) {
      best = other >= 0 && gain(links, other, own) > gain(links, best, own) ? other : best;
    }
    degree[best] += own;
    for (int node : nodes) {
      label[node] = best;
    }
    return best != old;
  }

  private long gain(Int2IntOpenHashMap links, int someLabel, int ownDegree) {
    return 2L * matrix.entryCount() * links.get(someLabel) - (long) degree[someLabel] * ownDegree;
  }
}
