package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Cancellation;

/** One search of a set cover by {@link FewestTrue}, with a variable for each column. */
final class Attempt {
  private final Matrix matrix;
  private final Formula formula;
  private final FewestTrue cores;

  /** Each row is a first core, unless it overlaps one that came before it. */
  Attempt(Matrix matrix, Formula formula, int[] rows) {
    this.matrix = matrix;
    this.formula = formula;
    cores = new FewestTrue(formula, matrix.columnCount());
    for (int row : rows) {
      Cancellation.check();
      int[] variables = matrix.columnsOf(row);
      Arrays.setAll(variables, i -> variables[i] + 1);
      cores.addRow(variables);
    }
  }

  void countByBlocks(Random random) {
    int[] blocks = Communities.of(matrix, random);
    cores.countByBlocks(variable -> blocks[variable - 1]);
  }

  private IntStream columnsOf(int row) {
    return Arrays.stream(matrix.columnsOf(row));
  }

  int lowerBound() {
    return cores.lowerBound();
  }

  void step(Budget budget, Consumer<int[]> covers) {
    IntStream columns = IntStream.range(0, matrix.columnCount());
    cores.step(budget, () -> covers.accept(columns.filter(at -> formula.isTrue(at + 1)).toArray()));
  }

  /**
   * Returns the bound in groups. A core holds whatever the columns outside its cluster are, so it
   * rests only on the rows that lie inside.
   */
  Proof groups() {
    int[] bounds = cores.boundsOfClusters();
    Map<Integer, IntArrayList> inside = new TreeMap<>();
    for (int row = 0; row < matrix.rowCount(); row++) {
      int cluster = cores.clusterOf(matrix.columnAt(row, 0) + 1);
      if (bounds[cluster] > 0
          && columnsOf(row).allMatch(at -> cores.clusterOf(at + 1) == cluster)) {
        inside.computeIfAbsent(cluster, any -> new IntArrayList()).add(row);
      }
    }
    IntArrayList singleRows = new IntArrayList();
    List<Proof> larger = new ArrayList<>();
    inside.forEach(
        (cluster, rows) -> {
          if (bounds[cluster] == 1) {
            singleRows.add(rows.getInt(0));
          } else {
            larger.add(new Proof.Learnt(rows.toIntArray(), bounds[cluster]));
          }
        });
    return Proof.split(singleRows.toIntArray(), larger);
  }
}
