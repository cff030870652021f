package org.stringattractors.internal.exact.dense;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.stringattractors.internal.reduction.rows.RowChains;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Row-weighting local search (Gao, Yao, Weise and Li, 2015) on the marker graph. A row has hundreds
 * of positions, too many to keep their gains up to date, so a step works out those of one row.
 */
public final class MarkerSearch {

  private final DenseGraph graph;
  private final Rows rows;
  private final Marking marking;
  private final SplittableRandom random;
  private final long[] gainSteps;

  private int lastAdded = -1;
  private int lastRemoved = -1;
  private final IntArrayList bestSlots = new IntArrayList();
  private int bestSize;
  private long work;

  // The best position so far for the row in hand.
  private int candidate;
  private long candidateGain;
  private int ties;

  /** Begins from some allowed positions, and completes them, the rarest rows first. */
  public MarkerSearch(DenseGraph graph, int[] start, long seed) {
    this.graph = graph;
    rows = graph.rows;
    random = new SplittableRandom(seed);
    gainSteps = new long[graph.longest + 1];

    marking =
        new Marking(
            graph, row -> 1 + (int) (Tuning.RAREST_WEIGHT / Math.sqrt(rows.occurrences(row))));
    for (int position : start) {
      marking.add(position);
    }
    int[] order = graph.open.clone();
    int[] occurrences = Arrays.stream(order).map(rows::occurrences).toArray();
    IntArrays.radixSort(occurrences, order);
    for (int i = 0; i < order.length; i++) {
      Cancellation.checkAt(i);
      if (marking.isUnmarked(order[i])) {
        marking.add(bestPositionOf(order[i]));
      }
    }
    marking.copySlotsTo(bestSlots);
    bestSize = marking.size();
  }

  /** Returns the fewest positions so far that mark every open row. */
  public int[] best() {
    return bestSlots.intStream().filter(position -> position >= 0).toArray();
  }

  /** Searches until the work is spent, or the best has no more positions than a bound. */
  public void run(int bound, Budget budget) {

    while (bestSize > Math.max(1, bound) && !budget.isSpent()) {
      work = Tuning.WORK_OF_A_SWAP;
      if (marking.unmarkedCount() == 0 && marking.size() < bestSize) {
        marking.copySlotsTo(bestSlots);
        work += bestSize / 256;
        bestSize = marking.size();
      }
      if (marking.unmarkedCount() == 0) {
        marking.remove(cheapestSlot(Tuning.DENSE_REMOVAL_SAMPLES));
      } else {
        swap();
      }
      budget.spend(work);
    }
  }

  private void swap() {
    lastRemoved = marking.remove(cheapestSlot(Tuning.DENSE_REMOVAL_SAMPLES));
    lastAdded =
        marking.add(bestPositionOf(marking.unmarkedRow(random.nextInt(marking.unmarkedCount()))));
    marking.tick();
  }

  private int cheapestSlot(int samples) {
    int slots = marking.slotCount();
    int cheapest = lastAdded;
    long least = Marking.EMPTY;
    int slot = random.nextInt(slots);
    for (int i = 0; i < slots && (i < samples || least == Marking.EMPTY); i++) {
      slot = slot + 1 == slots ? 0 : slot + 1;
      if (marking.loss(slot) < least && slot != lastAdded) {
        cheapest = slot;
        least = marking.loss(slot);
      }
    }
    work += Math.min(slots, samples) / 16;
    return cheapest;
  }

  private int bestPositionOf(int row) {
    int occurrences = rows.occurrences(row);
    int next = occurrences > Tuning.DENSE_OCCURRENCES ? random.nextInt(occurrences) : 0;
    candidate = -1;
    candidateGain = Long.MIN_VALUE;
    for (int i = 0; i < occurrences && (i < Tuning.DENSE_OCCURRENCES || candidate < 0); i++) {
      weigh(row, graph.index.start(rows.first(row) + next, marking.length(row)));
      next = next + 1 == occurrences ? 0 : next + 1;
      work++;
    }
    return candidate;
  }

  /** Weighs the positions of one occurrence, by the longest row at each start near it. */
  private void weigh(int row, int start) {
    int length = marking.length(row);
    long gain = 0;
    boolean hasOthers = addGains(row, start, false);
    hasOthers |= graph.hasMirror && addGains(row, graph.mirror(start, length), true);
    if (!hasOthers && candidateGain > 0) {
      return;
    }
    for (int offset = 0; offset < length; offset++) {
      gain += gainSteps[offset];
      gainSteps[offset] = 0;
      if (gain >= candidateGain) {
        consider(graph.inside(start + offset), gain);
      }
    }
    gainSteps[length] = 0;
  }

  /**
   * Adds the steps for the other unmarked rows of one strand, and returns whether there are any.
   */
  private boolean addGains(int row, int start, boolean isMirror) {
    int length = marking.length(row);
    int[] longestAt = graph.chains.longestAt();
    boolean hasOthers = false;
    for (int offset = 1 - graph.longest; offset < length; offset++) {
      int at = graph.inside(start + offset);
      int other = at < 0 ? RowChains.NONE : longestAt[at];
      if (other != RowChains.NONE
          && other != row
          && marking.isUnmarked(other)
          && offset + marking.length(other) > 0) {
        int weight = marking.weightOfUnmarked(other);
        int from = Math.max(0, offset);
        int to = Math.min(length, offset + marking.length(other));
        gainSteps[isMirror ? length - to : from] += weight;
        gainSteps[isMirror ? length - from : to] -= weight;
        hasOthers = true;
      }
    }
    return hasOthers;
  }

  private void consider(int position, long trueGain) {
    long gain = position == lastRemoved ? -1 : trueGain;
    if (gain >= candidateGain && graph.isAllowed(position)) {
      ties = gain > candidateGain ? 1 : ties + 1;
      if (ties == 1 || random.nextInt(ties) == 0) {
        candidate = position;
        candidateGain = gain;
      }
    }
  }
}
