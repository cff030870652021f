package org.stringattractors.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.MissedRows;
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

  private static final int SHORTEST_SHARE = 20;
  private static final int LONGEST_AT_FIRST = 16;
  private static final int SAMPLE = 1001;
  private static final int LARGE_SAMPLE = 50_000;

  /** Occurrences that agree for so many more symbols are copies of one place, not chance. */
  private static final int SAME_PLACE = 6;

  /** Long rows are few if their covers add up to under one position in so many. */
  private static final int FEW_AT_FIRST = 4;

  /** With more than one missed row in so many not loose, the next round would undo most moves. */
  private static final int FEW_NOT_LOOSE = 5;

  private static final int SYMBOLS_PER_SCALED_ROW = 64;
  private static final int MOST_SCALED_ROWS = 2000;
  private static final int RAREST = 8;

  private final Rows rows;
  private final TextIndex index;
  private final int shortLength;

  private final LongRowChoice longChoice;

  RowChoice(TextCovers covers, Workers workers) {
    longChoice = new LongRowChoice(covers, workers);
    this.rows = covers.rows();
    this.index = rows.index();
    int[] sample = new int[Math.min(rows.count(), SAMPLE)];
    Arrays.setAll(sample, i -> rows.length((int) ((long) i * rows.count() / sample.length)));
    Arrays.sort(sample);
    long shortest = sample.length == 0 ? 0 : sample[sample.length / SHORTEST_SHARE];
    long usual = Math.min(index.length(), Math.max(index.sharpLength(), 2 * shortest));
    shortLength = (int) Math.max(ALWAYS_SHORT, usual);
  }

  int shortLength() {
    return shortLength;
  }

  /** Returns the rows to start with: those of one place, if no included position meets them. */
  BitSet first(PositionSet included, Workers workers) {
    int limit = takesLongAtFirst() ? longestAtFirst() : shortLength;
    long[] bits = Bits.forLength(rows.count());
    workers.forRanges(rows.count(), (from, to) -> markFirst(limit, bits, from, to));
    BitSet chosen = BitSet.valueOf(bits);
    if (included.size() > 0) {
      BitSet missed = new BitSet();
      Arrays.stream(MissedRows.of(rows, included.toArray(), workers)).forEach(missed::set);
      chosen.and(missed);
    }
    return chosen;
  }

  private int longestAtFirst() {
    return (int) Math.min(index.length(), (long) LONGEST_AT_FIRST * shortLength);
  }

  /** In repetitive text, where few rows occur once, a long row would tie many others together. */
  private boolean takesLongAtFirst() {
    int step = rows.count() / LARGE_SAMPLE + 1;
    long unusual = 0;
    long onceOnly = 0;
    for (int row = 0; row < rows.count(); row += step) {
      int length = rows.length(row);
      if (rows.occurrences(row) == 1) {
        onceOnly += step;
        unusual += length > shortLength && length <= longestAtFirst() ? (long) step * length : 0;
      }
    }
    return onceOnly > rows.count() / FEW_AT_FIRST && unusual < index.length() / FEW_AT_FIRST;
  }

  private void markFirst(int limit, long[] chosen, int from, int to) {
    for (int row = from, lastRank = -1; row < to; row++) {
      boolean isWanted =
          rows.occurrences(row) == 1
              ? rows.length(row) <= limit
              : rows.first(row) > lastRank && rows.length(row) <= shortLength && isInOnePlace(row);
      if (isWanted) {
        Bits.set(chosen, row);
        lastRank = rows.last(row);
      }
    }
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

  private boolean isInOnePlace(int row) {
    int shared = rows.length(row) + SAME_PLACE;
    for (int rank = rows.first(row) + 1, last = rows.last(row); rank <= last; rank++) {
      if (index.uncutLcp(rank) < shared) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns at least one of some missed rows. A short row is left out if an extension of it is
   * taken, so that at most n intervals are added.
   */
  int[] next(int[] missed, LazyModel.Standing standing) {
    if (isSelfSimilar()) {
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
        && !isSelfSimilar()
        && longChoice.looseAmong(longRows, groups).length >= most;
  }

  /** Returns whether rows are few, and some are nearly as long as the text. */
  private boolean isSelfSimilar() {
    int share = index.length() / SYMBOLS_PER_SCALED_ROW;
    return rows.count() < Math.min(MOST_SCALED_ROWS, share)
        && IntStream.range(0, rows.count()).anyMatch(row -> rows.length(row) > share);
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
