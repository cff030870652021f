package org.stringattractors.internal.cover.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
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
 * </ol>
 */
final class GroupSearch {
  /** An amount this close to 0 or 1 counts as whole. */
  private static final int NEARLY = Simplex.ONE / 1000;

  private final Node node;
  private final Matrix matrix;
  private final @Nullable Simplex simplex;
  private final long seed;
  private final int effort;

  /** A part with more rows would only repeat the work on the whole. */
  private final double mostRows;

  private final AtomicLong work = new AtomicLong();

  GroupSearch(Node node, @Nullable Simplex simplex, long seed, int effort) {
    this.node = node;
    this.matrix = node.matrix;
    this.simplex = simplex;
    this.seed = seed;
    this.effort = effort;
    mostRows = Tuning.SHRUNK_SHARE * matrix.rowCount();
  }

  /** Improves the node's bound and cover. Returns about how many entries it has looked at. */
  long use(WeightedRows vertex, Workers workers) {
    bound(vertex, workers);
    if (!node.isSolved()) {
      cover(vertex.amounts(), workers);
    }
    return work.get() + Tuning.KERNEL_WORK_PER_ENTRY * matrix.entryCount();
  }

  private void bound(WeightedRows vertex, Workers workers) {
    List<WeightedRows.Cluster> clusters = new ArrayList<>(vertex.clusters());
    clusters.sort(Comparator.comparingInt(cluster -> -cluster.columns().length));
    Proof[] proofs = new Proof[clusters.size()];
    workers.forEach(proofs.length, i -> proofs[i] = prove(clusters.get(i), vertex.amounts()));
    Proof all = Proof.split(new int[0], Arrays.asList(proofs));

    node.raise(all.bound(), new Proof.Renumbered(all, node.part.rowIds()));
  }

  private Proof prove(WeightedRows.Cluster cluster, int[] amounts) {
    // Rounded up, the amounts cover the rows inside. If that is no more, nothing can be gained.
    int roundedUp = 0;
    for (int column : cluster.columns()) {
      roundedUp += amounts[column] > NEARLY ? 1 : 0;
    }
    if (cluster.proof().bound() == 1 || roundedUp <= cluster.proof().bound()) {
      return cluster.proof();
    }
    Submatrix inside = matrix.inside(cluster.columns());
    Kernel kernel = Kernel.of(inside.matrix()).within(inside);
    Proof searched = search(Folding.none(kernel), Workers.SERIAL).proof();
    return searched.bound() > cluster.proof().bound() ? searched : cluster.proof();
  }

  private void cover(int[] amounts, Workers workers) {
    int[] whole =
        IntStream.range(0, amounts.length)
            .filter(column -> amounts[column] > Simplex.ONE - NEARLY)
            .toArray();
    Reducer reducer = new Reducer(matrix);
    Arrays.stream(whole).forEach(reducer::choose);
    KernelSolution rest = search(Folding.of(reducer.reduce(workers), workers), workers);
    node.offer(Greedy.complete(matrix, IntSets.concat(whole, rest.cover())));
  }

  private KernelSolution search(Folding folding, Workers workers) {
    List<CoverSearch> searches =
        folding.components().stream().map(part -> new CoverSearch(part.matrix(), seed)).toList();
    List<CoverSearch> due =
        searches.stream().filter(search -> search.matrix().rowCount() < mostRows).toList();
    // Amounts that are no vertex can leave a large part, which is worth all threads.
    due.stream()
        .filter(search -> search.matrix().rowCount() > Tuning.LARGE_ROWS)
        .forEach(search -> search.advanceTo(effort, new Means(simplex, false), workers));
    workers.forEach(due.size(), i -> due.get(i).advanceTo(effort, Means.OWN, Workers.SERIAL));
    KernelSolution solution = new KernelSolution(folding, searches);
    work.addAndGet(solution.work());
    return solution;
  }
}
