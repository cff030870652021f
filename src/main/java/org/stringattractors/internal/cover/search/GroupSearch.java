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
import org.stringattractors.internal.cover.bound.CutRelaxation;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.WeightedRows;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Bounds a large, nearly integral component by groups. Its relaxation falls short by a little in
 * many separate places. Branching would multiply those places; this adds them.
 *
 * <ol>
 *   <li>Solve the relaxation to a vertex, and cluster the weighted rows.
 *   <li>Give each cluster all rows that lie inside its columns, and solve it. The minima add up.
 *   <li>For a cover, keep the columns that the vertex takes whole, and solve the rest.
 *   <li>Add the clusters' minima to the relaxation as cuts, and repeat.
 * </ol>
 */
final class GroupSearch {
  /** An amount this close to 0 or 1 counts as whole. */
  private static final int NEARLY = Simplex.ONE / 1000;

  /** The first pass on so many rows is by {@link Sifting}. On fewer, simplex alone is as quick. */
  private static final int FEWEST_ROWS_TO_SIFT = 20_000;

  /** A part with this share of the rows would only repeat the work on the whole. */
  private static final double SHRUNK = 0.8;

  private final Node node;
  private final Matrix matrix;
  private final CutRelaxation relaxation;

  private final Simplex simplex;
  private final long seed;
  private int passes;
  private int cutCount;

  /** What was proved of the rows inside some columns, at the effort of the latest run. */
  private final Map<IntArrayList, Proof> solved = new ConcurrentHashMap<>();

  GroupSearch(Node node, Simplex simplex, long seed) {
    this.node = node;
    this.matrix = node.matrix;
    this.simplex = simplex;
    this.seed = seed;
    relaxation = new CutRelaxation(matrix, node.cover, simplex, seed);
  }

  /**
   * Makes one pass at effort 1. At more, goes on until so many in a row gain nothing. Returns false
   * if the simplex code gave no vertex.
   */
  boolean run(int effort, Workers workers, Stop stop, Runnable publish) {
    solved.clear();
    for (int idle = 0; idle < effort && !node.isDecided(Integer.MAX_VALUE); ) {
      int gap = node.cover.length - node.lowerBound;
      if (!pass(Integer.MAX_VALUE, effort, workers, stop)) {
        return false;
      }
      publish.run();
      idle = node.cover.length - node.lowerBound < gap && effort > 1 ? 0 : idle + 1;
    }
    return true;
  }

  /** For a node of the branching: makes passes while they find cuts and it is undecided. */
  void tighten(int cutoff, Stop stop) {
    for (int before = -1; before < cutCount && !node.isDecided(cutoff); ) {
      before = cutCount;
      pass(cutoff, 1, Workers.SERIAL, stop);
    }
  }

  private boolean pass(int cutoff, int effort, Workers workers, Stop stop) {
    boolean sifts = passes++ == 0 && suitsSifting();
    Optional<WeightedRows> vertex =
        sifts ? Sifting.solve(matrix, simplex, seed, workers, stop) : Optional.empty();
    vertex = vertex.or(() -> relaxation.solve(workers, stop));
    if (vertex.isEmpty()) {
      return false;
    }

    int[] amounts = vertex.get().amounts();
    node.vertex =
        Arrays.stream(amounts).mapToDouble(amount -> (double) amount / Simplex.ONE).toArray();
    bound(vertex.get(), effort, workers, stop);

    if (!node.isDecided(cutoff)) {
      cover(amounts, effort, workers, stop);
    }
    return true;
  }

  private boolean suitsSifting() {
    return matrix.rowCount() >= FEWEST_ROWS_TO_SIFT && !relaxation.isWide();
  }

  private void bound(WeightedRows vertex, int effort, Workers workers, Stop stop) {
    List<WeightedRows.Cluster> clusters = new ArrayList<>(vertex.clusters());
    clusters.sort(Comparator.comparingInt(cluster -> -cluster.columns().length));
    Proof[] proofs = new Proof[clusters.size()];
    workers.forEach(
        proofs.length, i -> proofs[i] = prove(clusters.get(i), vertex.amounts(), effort, stop));
    IntArrayList singleRows = new IntArrayList();
    List<Proof> pieces = new ArrayList<>();
    for (Proof proof : proofs) {
      proof.takeApart(singleRows::add, pieces::add);
    }
    Proof all = Proof.split(singleRows.toIntArray(), pieces);
    node.groups = all.bound() >= node.groups.bound() ? all : node.groups;
    node.raise(all.bound(), new Proof.Renumbered(all, node.part.rowIds()));
    for (Proof piece : pieces) {
      cutCount += relaxation.cutOff(vertex.amounts(), piece) ? 1 : 0;
    }
  }

  private Proof prove(WeightedRows.Cluster cluster, int[] amounts, int effort, Stop stop) {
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
      Kernel kernel = Kernel.of(inside.matrix(), stop).within(inside);
      searched = search(Folding.none(kernel), effort, Workers.SERIAL, stop).proof();
      solved.put(key, searched);
    }
    return searched.bound() > cluster.proof().bound() ? searched : cluster.proof();
  }

  private void cover(int[] amounts, int effort, Workers workers, Stop stop) {
    int[] whole =
        IntStream.range(0, amounts.length)
            .filter(column -> amounts[column] > Simplex.ONE - NEARLY)
            .toArray();
    Reducer reducer = new Reducer(matrix);
    Arrays.stream(whole).forEach(reducer::choose);
    KernelSolution rest =
        search(Folding.of(reducer.reduce(workers, stop), workers, stop), effort, workers, stop);
    node.offer(Greedy.complete(matrix, IntSets.concat(whole, rest.cover())));
  }

  private KernelSolution search(Folding folding, int effort, Workers workers, Stop stop) {
    List<CoverSearch> searches =
        folding.components().stream().map(part -> new CoverSearch(part.matrix(), seed)).toList();
    for (CoverSearch search : searches) {
      int rows = search.matrix().rowCount();
      // Amounts that are no vertex can leave a large part, which needs groups of its own.
      if (rows > CoverSearch.LARGE_ROWS && rows < SHRUNK * matrix.rowCount()) {
        search.advanceTo(effort, simplex, workers, stop);
      }
    }
    workers.forEach(
        searches.size(), i -> searches.get(i).advanceTo(effort, null, Workers.SERIAL, stop));
    return new KernelSolution(folding, searches);
  }
}
