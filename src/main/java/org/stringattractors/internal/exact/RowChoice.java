package org.stringattractors.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/**
 * Chooses which rows to activate. Any choice is sound. Long rows bring many columns, and rows that
 * occur in many places block the rules. Both are mostly met by chance, so they are held back.
 */
final class RowChoice {
  /** Rows are short up to this length, or up to twice that of the shortest twentieth. */
  private static final int ALWAYS_SHORT = 32;

  /** With more than one missed row in so many not loose, the next round would undo most moves. */
  private static final int FEW_NOT_LOOSE = 5;

  private static final int RAREST = 8;

  private final Rows rows;
  private final TextIndex index;
  private final int shortLength;

  private final LongRowChoice longChoice;

  RowChoice(TextCovers covers, Workers workers) {
    longChoice = new LongRowChoice(covers, workers);
    this.rows = covers.rows();
    this.index = rows.index();
    long shortest = rows.lengthOfShortest();
    long usual = Math.min(index.length(), Math.max(index.sharpLength(), 2 * shortest));
    shortLength = (int) Math.max(ALWAYS_SHORT, usual);
  }

  /** Returns the rows to start with: none that an included position meets. */
  BitSet first(PositionSet included, RowWatch watch, Workers workers) {
    BitSet chosen = FirstRows.of(rows, shortLength, watch, workers);
    if (included.size() > 0) {
      BitSet missed = new BitSet();
      Arrays.stream(MissedRows.of(rows, included.toArray(), workers)).forEach(missed::set);
      chosen.and(missed);
    }
    return chosen;
  }

  /** Returns the rows that bring few columns: the short ones, and long ones of a small cover. */
  BitSet cheapRows(Workers workers) {
    long[] bits = Bits.forLength(rows.count());
    workers.forRanges(
        rows.count(),
        (from, to) -> {
          for (int row = from; row < to; row++) {
            if (rows.length(row) <= shortLength || longChoice.isCheap(row)) {
              Bits.set(bits, row);
            }
          }
        });
    return BitSet.valueOf(bits);
  }

  /**
   * Returns at least one of some missed rows. A short row is left out if an extension of it is
   * taken, so that at most n intervals are added.
   */
  int[] next(int[] missed, LazyModel.Standing standing) {
    if (rows.showSelfSimilarWord()) {
      return rarest(missed);
    }
    IntArrayList chosen = new IntArrayList();
    IntArrayList longRows = new IntArrayList();
    int lastRank = -1;
    for (int row : missed) {
      if (rows.length(row) > shortLength) {
        longRows.add(row);
      } else if (rows.first(row) > lastRank) {
        chosen.add(row);
        lastRank = rows.last(row);
      }
    }

    longChoice.noteWork(standing.work());
    longChoice.add(longRows.toIntArray(), standing.groups(), chosen);
    return chosen.toIntArray();
  }

  /** Returns whether nearly all missed rows are loose. Moves meet those for less than a round. */
  boolean areMostlyLoose(int[] missed, Groups groups) {
    int[] longRows = Arrays.stream(missed).filter(row -> rows.length(row) > shortLength).toArray();
    int most = missed.length - missed.length / FEW_NOT_LOOSE;
    return longRows.length >= Math.max(1, most)
        && !rows.showSelfSimilarWord()
        && longChoice.looseAmong(longRows, groups).length >= most;
  }

  /**
   * A self-similar word has a few rows at each scale. The rare ones make a small model, and
   * positions that suit them tend to suit the finer scales too.
   */
  private int[] rarest(int[] missed) {
    int[] order = missed.clone();
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(rows.occurrences(a), rows.occurrences(b)));
    return Arrays.copyOf(order, Math.min(order.length, Math.max(RAREST, order.length / RAREST)));
  }
}
