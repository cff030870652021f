package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;

/**
 * Looks for a small cover by trusting the relaxation: takes its surest columns, then treats the
 * components that remain likewise.
 */
final class Dive {
  private Dive() {}

  static void run(Node node, Budget budget, int depth) {
    if (node.isSolved() || depth > Node.MAX_DEPTH) {
      return;
    }
    int[] taken = surestColumns(node);
    Reducer reducer = new Reducer(node.matrix);
    for (int column : taken) {
      reducer.choose(column);
    }
    Subproblem rest = Subproblem.of(node, reducer, budget);
    for (Node child : rest.children()) {
      child.boundBriefly(Integer.MAX_VALUE, budget);
      run(child, budget, depth + 1);
    }
    node.offer(Greedy.complete(node.matrix, IntSets.concat(taken, rest.cover())));
  }

  /** Returns the columns near 1, and at least a tenth of a cover, no two of which share a row. */
  private static int[] surestColumns(Node node) {
    float[] values = node.relaxation().primal;
    int[] order = IntSets.range(values.length);
    IntArrays.mergeSort(order, (a, b) -> Float.compare(values[b], values[a]));
    IntArrayList taken = new IntArrayList();
    BitSet covered = new BitSet();
    for (int column : order) {
      boolean isSure = values[column] > 0.95;
      if (!isSure && taken.size() > node.lowerBound / 10) {
        break;
      }
      int[] rows = node.matrix.rowsOf(column);
      if (isSure || !hasWeightedRowAmong(node, rows, covered)) {
        taken.add(column);
        for (int row : rows) {
          covered.set(row);
        }
      }
    }
    return taken.toIntArray();
  }

  private static boolean hasWeightedRowAmong(Node node, int[] rows, BitSet covered) {
    for (int row : rows) {
      if (covered.get(row) && node.relaxation().dual[row] > 0.01) {
        return true;
      }
    }
    return false;
  }
}
