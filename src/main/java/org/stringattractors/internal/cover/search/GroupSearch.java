package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.VertexSource;
import org.stringattractors.internal.cover.bound.WeightedRows;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Bounds a large, nearly integral component by groups. Its relaxation falls short by a little in
 * many separate places. Branching would multiply those places; this adds them.
 *
 * <ol>
 *   <li>Solve the relaxation to a vertex, and cluster the weighted rows.
 *   <li>Give each cluster all rows that lie inside its columns, and solve it. The minima add up.
 *   <li>For a cover, keep the columns that the vertex takes whole, and solve the rest.
 *   <li>If a gap remains, repeat with another vertex.
 * </ol>
 */
final class GroupSearch {
  /** An amount this close to 0 or 1 counts as whole. */
  private static final int NEARLY = Simplex.ONE / 1000;

  private final Node node;
  private final Matrix matrix;
  private final VertexSource relaxation;

  private final Simplex simplex;
  private final long seed;
  private int passes;

  /** What was proved of the rows inside some columns, at the effort of the latest run. */
  private final Map<IntArrayList, Proof> solved = new ConcurrentHashMap<>();

  GroupSearch(Node node, Simplex simplex, long seed) {
    this.node = node;
    this.matrix = node.matrix;
    this.simplex = simplex;
    this.seed = seed;
    relaxation = new VertexSource(matrix, node.cover, simplex, seed);
  }

  /**
   * Makes one pass at effort 1. At more, goes on until so many in a row gain nothing. Returns false
   * if the simplex code gave no vertex.
   */
  boolean run(int effort, Workers workers, Runnable publish) {
    solved.clear();
    for (int idle = 0; idle < effort && !node.isDecided(Integer.MAX_VALUE); ) {
      int gap = node.cover.length - node.lowerBound;
      if (!pass(effort, workers)) {
        return false;
      }
      publish.run();
      idle = node.cover.length - node.lowerBound < gap && effort > 1 ? 0 : idle + 1;
    }
    return true;
  }

  private boolean pass(int effort, Workers workers) {
    boolean screens = passes++ == 0 && suitsScreening();
    Optional<WeightedRows> vertex =
        screens ? Screening.solve(matrix, simplex, seed, workers) : Optional.empty();
    vertex = vertex.or(() -> relaxation.solve(workers));
    if (vertex.isEmpty()) {
      return false;
    }

    int[] amounts = vertex.get().amounts();
    float[] fractions = new float[amounts.length];
    for (int column = 0; column < amounts.length; column++) {
      fractions[column] = (float) amounts[column] / Simplex.ONE;
    }
    node.vertex = fractions;
    bound(vertex.get(), effort, workers);

    if (!node.isDecided(Integer.MAX_VALUE)) {
      cover(amounts, effort, workers);
    }
    return true;
  }

  int passes() {
    return passes;
  }

  private boolean suitsScreening() {
    return matrix.rowCount() >= Tuning.FEWEST_ROWS_TO_SCREEN
        && !relaxation.isWide()
        && Tuning.SCREENING.isOn();
  }

  private void bound(WeightedRows vertex, int effort, Workers workers) {
    List<WeightedRows.Cluster> clusters = new ArrayList<>(vertex.clusters());
    clusters.sort(Comparator.comparingInt(cluster -> -cluster.columns().length));
    Proof[] proofs = new Proof[clusters.size()];
    workers.forEach(
        proofs.length, i -> proofs[i] = prove(clusters.get(i), vertex.amounts(), effort));
    Proof all = Proof.split(new int[0], Arrays.asList(proofs));

    node.raise(all.bound(), new Proof.Renumbered(all, node.part.rowIds()));
  }

  private Proof prove(WeightedRows.Cluster cluster, int[] amounts, int effort) {
    // Rounded up, the amounts cover the rows inside. If that is no more, nothing can be gained.
    int roundedUp = 0;
    for (int column : cluster.columns()) {
      roundedUp += amounts[column] > NEARLY ? 1 : 0;
    }
    if (cluster.proof().bound() == 1 || roundedUp <= cluster.proof().bound()) {
      return cluster.proof();
    }
    IntArrayList key = IntArrayList.wrap(cluster.columns());
    Proof searched = solved.get(key);
    if (searched == null) {
      Submatrix inside = matrix.inside(cluster.columns());
      Kernel kernel = Kernel.of(inside.matrix()).within(inside);
      searched = search(Folding.none(kernel), effort, Workers.SERIAL).proof();
      solved.put(key, searched);
    }
    return searched.bound() > cluster.proof().bound() ? searched : cluster.proof();
  }

  private void cover(int[] amounts, int effort, Workers workers) {
    int[] whole =
        IntStream.range(0, amounts.length)
            .filter(column -> amounts[column] > Simplex.ONE - NEARLY)
            .toArray();
    Reducer reducer = new Reducer(matrix);
    Arrays.stream(whole).forEach(reducer::choose);
    KernelSolution rest = search(Folding.of(reducer.reduce(workers), workers), effort, workers);
    node.offer(Greedy.complete(matrix, IntSets.concat(whole, rest.cover())));
  }

  private KernelSolution search(Folding folding, int effort, Workers workers) {
    List<CoverSearch> searches =
        folding.components().stream().map(part -> new CoverSearch(part.matrix(), seed)).toList();
    for (CoverSearch search : searches) {
      int rows = search.matrix().rowCount();
      // Amounts that are no vertex can leave a large part, which needs groups of its own.
      if (rows > Tuning.LARGE_ROWS && rows < Tuning.SHRUNK_SHARE * matrix.rowCount()) {
        search.advanceTo(effort, simplex, workers);
      }
    }
    workers.forEach(searches.size(), i -> searches.get(i).advanceTo(effort, null, Workers.SERIAL));
    return new KernelSolution(folding, searches);
  }
}
