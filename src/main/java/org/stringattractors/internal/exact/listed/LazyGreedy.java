package org.stringattractors.internal.exact.listed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.exact.answer.Approximate;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Approximation;

/**
 * Greedy set cover on lazy rows, in linear space. It lists a batch of the rows still missed, covers
 * the batch's kernel greedily, and repeats.
 *
 * <p>A batch is part of the instance, so its lower bound holds for the whole, and its cover is at
 * most H(d) times the minimum if no column meets over d rows (Johnson; Lovász).
 */
public final class LazyGreedy {

  private final LazyRows rows;
  private int lowerBound;
  private double sumOfGuarantees;

  private LazyGreedy(LazyRows rows) {
    this.rows = rows;
  }

  /** Returns a cover that misses no row, with its guarantee and a lower bound. */
  public static Approximation approximate(LazyRows rows) {
    LazyGreedy greedy = new LazyGreedy(rows);
    int[] first = greedy.extend(new int[0]);
    double guarantee = greedy.sumOfGuarantees;
    int[] cover = greedy.exchangeRedundant(first);
    Cancellation.check();
    if (!rows.isCover(cover)) {
      throw new IllegalStateException("a computed attractor fails its verification");
    }
    double ratio = cover.length == 0 ? 1 : (double) cover.length / greedy.lowerBound;
    return new Approximate(
        SearchResult.of(cover, greedy.lowerBound), Math.max(1, Math.min(guarantee, ratio)));
  }

  /** Returns a cover, ascending, that is made from these columns. */
  static int[] repair(LazyRows rows, int[] columns) {
    LazyGreedy greedy = new LazyGreedy(rows);
    return greedy.exchangeRedundant(greedy.extend(columns));
  }

  private int[] extend(int[] start) {
    int[] chosen = start;
    for (int[] missed = rows.missedBy(chosen); missed.length > 0; missed = rows.missedBy(chosen)) {
      ListedRows batch = new ListedRows(rows);
      batch.addBatch(missed);
      chosen = IntSets.concat(chosen, cover(batch.kernel()));
    }
    return IntSets.sortedDistinct(chosen);
  }

  private int[] cover(Kernel kernel) {
    List<CoverSearch> starts = new ArrayList<>();
    int largestColumn = 1;
    for (Submatrix part : kernel.components()) {
      starts.add(new CoverSearch(part.matrix(), 0));
      for (int column = 0; column < part.matrix().columnCount(); column++) {
        largestColumn = Math.max(largestColumn, part.matrix().columnSize(column));
      }
    }
    KernelSolution round = new KernelSolution(Folding.none(kernel), starts);
    lowerBound = Math.max(lowerBound, round.lowerBound());
    sumOfGuarantees += Greedy.guarantee(largestColumn);
    return round.cover();
  }

  /** Later batches can make earlier choices needless. Drops all such, and covers the gaps anew. */
  private int[] exchangeRedundant(int[] start) {
    int[] cover = start;
    for (int i = 0; i < Tuning.GREEDY_EXCHANGES; i++) {
      int[] redundant = rows.redundantIn(cover);
      int[] needed =
          Arrays.stream(cover).filter(c -> Arrays.binarySearch(redundant, c) < 0).toArray();
      int[] other = redundant.length == 0 ? cover : extend(needed);
      if (other.length >= cover.length) {
        break;
      }
      cover = other;
    }
    return cover;
  }
}
