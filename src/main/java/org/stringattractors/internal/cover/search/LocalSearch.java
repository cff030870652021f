package org.stringattractors.internal.cover.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Row-weighting local search for smaller covers, after Gao, Yao, Weise and Li (2015). It holds one
 * column fewer than the best cover and swaps columns; rows that stay uncovered grow heavier.
 */
final class LocalSearch {

  private final Adjacency rows;
  private final Adjacency columns;
  private final SplittableRandom random;
  private final IndexedSet chosen;
  private final IndexedSet uncovered;
  private final int[] timesCovered;

  /** For each row, the XOR of its chosen columns: the column itself when there is one. */
  private final int[] coveredBy;

  private final long[] weight;

  /** The weight that a chosen column alone covers, or that another would newly cover. */
  private final long[] score;

  /** If present, it finds the columns to add, and only the chosen ones have a score. */
  private final @Nullable RowMasks masks;

  /** For a chosen column, the part of its score that the candidate at hand would take over. */
  private final long[] shared;

  private final int[] sharers;
  private final long[] lastMoved;
  private final int rest;
  private long step = 1;
  private long work;
  private long partnerLoss;
  private int lastAdded = -1;
  private int[] best;

  /** Attempts count from 0. In every other one, a column that has moved rests for a few steps. */
  LocalSearch(Matrix matrix, int[] cover, long seed, int attempt) {
    rest = attempt % 2 * Tuning.RESTING_STEPS;
    rows = matrix.rows;
    columns = matrix.columns;
    random = new SplittableRandom(seed + attempt);
    chosen = new IndexedSet(columns.count());
    uncovered = new IndexedSet(rows.count());
    timesCovered = new int[rows.count()];
    coveredBy = new int[rows.count()];
    weight = new long[rows.count()];
    score = new long[columns.count()];
    shared = new long[columns.count()];
    sharers = new int[cover.length];
    lastMoved = new long[columns.count()];
    masks = RowMasks.suit(matrix) && Tuning.ROW_MASKS.isOn() ? new RowMasks(matrix, random) : null;
    best = cover;
    for (int row = 0; row < rows.count(); row++) {
      weight[row] = 1;
      uncovered.add(row);
      addToScores(row, 1);
    }
    for (int column : cover) {
      add(column);
    }
  }

  int[] best() {
    return best;
  }

  /** Searches until a cover is as small as the target, at least 1. Returns the best so far. */
  int[] run(int target, Budget budget) {
    while (best.length > target && !budget.isSpent()) {
      step++;
      if (uncovered.size() == 0) {
        if (chosen.size() < best.length) {
          best = chosen.toSortedArray();
        }
        remove(cheapestChosen(chosen.size()));
      } else if (masks == null) {
        swapForRow();
      } else {
        swapByMasks(masks);
      }
      budget.spend(work);
      work = 0;
    }
    return best;
  }

  /**
   * Makes the best swap that covers a row. Both columns are chosen together, since the new one
   * mostly takes over rows of a neighbour that would be dear to drop on its own.
   */
  private void swapForRow() {
    int row = uncovered.get(random.nextInt(uncovered.size()));
    int cheapest = cheapestChosen(Tuning.REMOVAL_SAMPLES);
    long bestGain = Long.MIN_VALUE;
    int removed = cheapest;
    for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
      int column = rows.items[i];
      int partner = partnerOf(column, cheapest);
      long gain = isResting(column) ? Long.MIN_VALUE + 1 : score[column] - partnerLoss;
      if (gain > bestGain || (gain == bestGain && lastMoved[column] < lastMoved[lastAdded])) {
        bestGain = gain;
        lastAdded = column;
        removed = partner;
      }
    }
    if (bestGain <= 0) {
      makeHeavier(row);
    }
    add(lastAdded);
    remove(removed);
  }

  /** Returns the chosen column that is cheapest to drop once another is added. */
  private int partnerOf(int column, int cheapest) {
    int count = 0;
    for (int i = columns.start[column]; i < columns.start[column + 1]; i++) {
      int row = columns.items[i];
      if (timesCovered[row] == 1) {
        int sharer = coveredBy[row];
        if (shared[sharer] == 0) {
          sharers[count++] = sharer;
        }
        shared[sharer] += weight[row];
      }
    }
    work += Tuning.WORK_PER_SWAP_ENTRY * columns.size(column);
    int partner = cheapest;
    partnerLoss = score[cheapest] - shared[cheapest];
    for (int i = 0; i < count; i++) {
      int sharer = sharers[i];
      long loss = score[sharer] - shared[sharer];
      shared[sharer] = 0;
      if ((loss < partnerLoss || (loss == partnerLoss && lastMoved[sharer] < lastMoved[partner]))
          && !isResting(sharer)) {
        partnerLoss = loss;
        partner = sharer;
      }
    }
    return partner;
  }

  private boolean isResting(int column) {
    return step - lastMoved[column] <= rest;
  }

  /** Rows of very many columns leave no time to try each, so one column goes before one comes. */
  private void swapByMasks(RowMasks finder) {
    int removed = cheapestChosen(chosen.size());
    remove(removed);
    int row = uncovered.get(random.nextInt(uncovered.size()));
    lastAdded = finder.bestColumnOf(row, removed, uncovered.toSortedArray(), weight);
    work += finder.takeWork();
    add(lastAdded);
    for (int i = 0; i < uncovered.size(); i++) {
      makeHeavier(uncovered.get(i));
    }
  }

  private void makeHeavier(int row) {
    weight[row]++;
    addToScores(row, 1);
  }

  private int cheapestChosen(int samples) {
    int size = chosen.size();
    int cheapest = -1;
    for (int i = 0; i < Math.min(size, samples); i++) {
      int column = chosen.get(size <= samples ? i : random.nextInt(size));
      if (column != lastAdded && (cheapest < 0 || isCheaper(column, cheapest))) {
        cheapest = column;
      }
    }
    work += 3L * Math.min(size, samples);
    return cheapest < 0 ? lastAdded : cheapest;
  }

  /** Among equals it favours the column left alone for longer. */
  private boolean isCheaper(int column, int other) {
    long lead = score[other] - score[column];
    return lead > 0 || (lead == 0 && lastMoved[column] < lastMoved[other]);
  }

  private void add(int column) {
    chosen.add(column);
    lastMoved[column] = step;
    long gain = 0;
    for (int i = columns.start[column]; i < columns.start[column + 1]; i++) {
      int row = columns.items[i];
      if (++timesCovered[row] == 1) {
        uncovered.remove(row);
        gain += weight[row];
        addToScores(row, -weight[row]);
      } else if (timesCovered[row] == 2) {
        score[coveredBy[row]] -= weight[row];
      }
      coveredBy[row] ^= column;
    }
    score[column] = gain;
  }

  private void remove(int column) {
    chosen.remove(column);
    lastMoved[column] = step;
    long loss = score[column];
    for (int i = columns.start[column]; i < columns.start[column + 1]; i++) {
      int row = columns.items[i];
      coveredBy[row] ^= column;
      if (--timesCovered[row] == 0) {
        uncovered.add(row);
        addToScores(row, weight[row]);
      } else if (timesCovered[row] == 1) {
        score[coveredBy[row]] += weight[row];
      }
    }
    score[column] = loss;
  }

  private void addToScores(int row, long amount) {
    if (masks != null) {
      return;
    }
    for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
      score[rows.items[i]] += amount;
    }
    work += rows.size(row);
  }
}
