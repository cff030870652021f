package org.stringattractors.internal.reduction.covers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Text;

/**
 * The k-equivalence classes of positions (Kempa, Policriti, Prezza and Rotenberg, 2018), in O(n).
 * Immutable. Positions are equivalent when the k - 1 symbols on either side and their own agree,
 * with padding past the ends of a record. They then lie in the covers of the same substrings.
 */
public final class PositionClasses {
  private final int[] classes;
  private final int positionCount;

  /** Takes for each position a label below n, equal within a class. */
  private PositionClasses(int[] classes, int positionCount) {
    this.positionCount = positionCount;
    this.classes = classes;
  }

  public static PositionClasses of(TextIndex index) {
    int[] labels = labelByLeftWindow(index);
    splitByRightWindow(index, labels);
    return new PositionClasses(labels, index.positionCount());
  }

  /**
   * Labels each position with one that has the same k symbols, or fewer, up to and including it.
   */
  private static int[] labelByLeftWindow(TextIndex index) {
    int n = index.length();
    int k = Math.min(n, index.problem().k().orElse(n));
    int[] labels = new int[n];
    if (!index.problem().isCircular()) {
      labelRecordPrefixes(index, labels);
    }
    int label = 0;
    for (int rank = 0; rank < n; rank++) {
      int start = index.suffix(rank);
      if (index.reach(start) == k) {
        int end = (start + k - 1) % n;
        label = index.lcp(rank) < k ? end : label;
        labels[end] = label;
      }
    }
    return labels;
  }

  /**
   * Visits the records in sorted order: each shares labels with the one before while they agree.
   */
  private static void labelRecordPrefixes(TextIndex index, int[] labels) {
    Text text = index.text();
    BitSet recordStarts = new BitSet();
    for (int record = 0; record < text.recordCount(); record++) {
      recordStarts.set(text.recordStart(record));
    }
    int previous = 0;
    int shared = 0;
    for (int rank = 0; rank < labels.length; rank++) {
      shared = Math.min(shared, index.lcp(rank));
      int start = index.suffix(rank);
      if (recordStarts.get(start)) {
        for (int i = 0, reach = index.reach(start); i < reach; i++) {
          labels[start + i] = i < shared ? labels[previous + i] : start + i;
        }
        previous = start;
        shared = Integer.MAX_VALUE;
      }
    }
  }

  /** Suffixes that agree up to their reach have neighbouring ranks. The new labels are ranks. */
  private static void splitByRightWindow(TextIndex index, int[] labels) {
    int[] rankByLabel = new int[labels.length];
    Arrays.fill(rankByLabel, -1);
    int firstOfWindow = 0;
    for (int rank = 0; rank < labels.length; rank++) {
      int position = index.suffix(rank);
      if (index.lcp(rank) < Math.max(1, index.reach(position))) {
        firstOfWindow = rank;
      }
      if (rankByLabel[labels[position]] < firstOfWindow) {
        rankByLabel[labels[position]] = rank;
      }
      labels[position] = rankByLabel[labels[position]];
    }
  }

  /**
   * Returns the leftmost position of each class that is not among some excluded ones, ascending.
   */
  public int[] candidates(int[] excluded) {
    BitSet served = new BitSet(classes.length);
    IntArrayList candidates = new IntArrayList();
    for (int position : IntSets.complement(excluded, positionCount)) {
      if (!served.get(classes[position])) {
        served.set(classes[position]);
        if (classes.length > positionCount) {
          served.set(classes[classes.length - 1 - position]);
        }
        candidates.add(position);
      }
    }
    return candidates.toIntArray();
  }
}
