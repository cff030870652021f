package org.stringattractors.internal.exact;

import java.util.BitSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;

/**
 * Chooses the rows of the first round: the short ones that occur in few <i>places</i>. Occurrences
 * that go on alike are copies of one place. A row of many places is mostly met by chance, and
 * blocks the rules. If the backbone covers most of the text, {@link RiskyRows} can tell better.
 */
final class FirstRows {
  /** Occurrences that agree for so many more symbols are copies of one place, not chance. */
  private static final int SAME_PLACE = 6;

  /** More places take fewer rounds, each of more rows. */
  private static final int FEW_PLACES = 2;

  /**
   * In very repetitive text a round costs its scans more than its model. So nearly all short rows
   * come at once, if their places have under one position for so many symbols.
   */
  private static final int SYMBOLS_PER_ENTRY = 12;

  /** Nearly all are those of up to the first number of places, or down to the second. */
  private static final int MOST_PLACES = 64;

  private static final int MANY_PLACES = 32;

  /** Rows that occur once may be this many times as long as short ones. */
  private static final int LONGEST = 16;

  /** They come if they add up to under one position in so many. */
  private static final int LONG_ROW_SHARE = 2;

  /** Rows that occur once must also be more than one in so many. */
  private static final int FEW = 4;

  private static final int SAMPLE = 2000;
  private static final int LARGE_SAMPLE = 50_000;

  private final Rows rows;
  private final TextIndex index;
  private final int shortLength;
  private final int longestUnique;
  private final int mostPlaces;

  private FirstRows(Rows rows, int shortLength) {
    this.rows = rows;
    this.shortLength = shortLength;
    index = rows.index();
    int longest = (int) Math.min(index.length(), (long) LONGEST * shortLength);
    longestUnique = takesUniqueUpTo(longest) ? longest : shortLength;
    mostPlaces = mostPlaces();
  }

  static BitSet of(Rows rows, int shortLength, RowWatch watch, Workers workers) {
    FirstRows first = new FirstRows(rows, shortLength);
    if (first.mostPlaces == FEW_PLACES && rows.backbone().coversMost()) {
      return RiskyRows.of(rows, first::isShortEnough, watch, workers);
    }
    long[] bits = Bits.forLength(rows.count());
    workers.forRanges(rows.count(), (from, to) -> first.mark(bits, from, to));
    return BitSet.valueOf(bits);
  }

  /** In repetitive text, where few rows occur once, a long row would tie many others together. */
  private boolean takesUniqueUpTo(int longest) {
    int step = rows.count() / LARGE_SAMPLE + 1;
    long unusual = 0;
    long onceOnly = rows.backbone().count();
    for (int row = 0; row < rows.count(); row += step) {
      int length = rows.length(row);
      if (rows.occurrences(row) == 1) {
        onceOnly += step;
        unusual += length > shortLength && length <= longest ? (long) step * length : 0;
      }
    }
    return onceOnly > rows.countWithBackbone() / FEW && unusual < index.length() / LONG_ROW_SHARE;
  }

  /**
   * The rows of a sharp problem form long chains, which a few rows of two places would all join. In
   * a self-similar word, short rows would be listed all along the longest ones. With small k, what
   * the rows of one place leave missed is how {@link Density} knows a dense model.
   */
  private int mostPlaces() {
    if (index.sharpLength() > 0
        || rows.showSelfSimilarWord()
        || Density.hasOnlyShortRows(index.problem())) {
      return 1;
    }
    return rows.showRepetitiveText() ? placesAfforded() : FEW_PLACES;
  }

  private int placesAfforded() {
    long[] entries = new long[MOST_PLACES + 2];
    int step = rows.count() / SAMPLE + 1;
    for (int row = 0; row < rows.count(); row += step) {
      if (rows.length(row) <= shortLength) {
        int places = placesOf(row, MOST_PLACES);
        entries[places] += (long) step * places * rows.length(row);
      }
    }
    int places = 0;
    for (long left = index.length() / SYMBOLS_PER_ENTRY;
        places < MOST_PLACES && entries[places + 1] <= left; ) {
      left -= entries[++places];
    }
    return places < MANY_PLACES ? FEW_PLACES : places;
  }

  /**
   * Returns 1 if the occurrence of this rank and length is no copy of the one before, or else 0.
   */
  static int newPlaces(TextIndex index, int rank, int length) {
    return index.uncutLcp(rank) - length - SAME_PLACE >>> 31;
  }

  /** Counts up to one more than a limit. */
  private int placesOf(int row, int limit) {
    int length = rows.length(row);
    int places = 1;
    for (int rank = rows.first(row) + 1, last = rows.last(row);
        rank <= last && places <= limit;
        rank++) {
      places += newPlaces(index, rank, length);
    }
    return places;
  }

  /** Unless nearly all come, a row may have one place fewer if an extension of it is taken. */
  private boolean hasFewPlaces(int row, int lastRankTaken) {
    int places = placesOf(row, mostPlaces);
    if (places != mostPlaces || mostPlaces >= MANY_PLACES) {
      return places <= mostPlaces;
    }
    boolean isAnyTaken = rows.first(row) <= lastRankTaken;
    for (int rank = rows.first(row), last = rows.last(row); rank <= last && !isAnyTaken; rank++) {
      isAnyTaken = rows.backbone().startsAt(index.suffix(rank));
    }
    return !isAnyTaken;
  }

  private boolean isShortEnough(int row) {
    return rows.length(row) <= (rows.occurrences(row) == 1 ? longestUnique : shortLength);
  }

  private void mark(long[] chosen, int from, int to) {
    for (int row = from, lastRank = -1; row < to; row++) {
      if (isShortEnough(row) && (rows.occurrences(row) == 1 || hasFewPlaces(row, lastRank))) {
        Bits.set(chosen, row);
        lastRank = rows.last(row);
      }
    }
  }
}
