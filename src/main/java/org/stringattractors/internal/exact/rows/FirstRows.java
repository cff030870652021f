package org.stringattractors.internal.exact.rows;

import java.util.BitSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.TextTraits;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Chooses the rows of the first round: the short ones that occur in few <i>places</i>. Occurrences
 * that go on alike are copies of one place. A row of many places is mostly met by chance, and
 * blocks the rules. If the unique rows cover most of the text, {@link RiskyRows} can tell better.
 */
final class FirstRows {

  private final Rows rows;
  private final TextTraits traits;
  private final TextIndex index;
  private final int shortLength;
  private final int longestUnique;
  private final int mostPlaces;
  private final int sampleStep;

  private FirstRows(TextCovers covers) {
    rows = covers.rows();
    traits = covers.traits();
    shortLength = traits.shortLength();
    index = rows.index();
    int longest = (int) Math.min(index.length(), (long) Tuning.LONG_UNIQUE_FACTOR * shortLength);
    longestUnique =
        takesUniqueUpTo(longest) && Tuning.LONG_UNIQUE_FIRST.isOn() ? longest : shortLength;
    mostPlaces = mostPlaces();
    sampleStep = index.isRingOfLongRows() ? index.sharpLength() / Tuning.ROWS_IN_A_RING : 1;
  }

  static BitSet of(TextCovers covers, RowWatch watch, Workers workers) {
    Rows rows = covers.rows();
    FirstRows first = new FirstRows(covers);
    if (first.mostPlaces == Tuning.FIRST_PLACES
        && covers.traits().isMostlyUnique()
        && Tuning.WINDOWS.isOn()) {
      return RiskyRows.of(rows, first::isShortEnough, watch, workers);
    }
    long[] bits = Bits.forLength(rows.count());
    workers.forRanges(rows.count(), (from, to) -> first.mark(bits, from, to));
    return BitSet.valueOf(bits);
  }

  /** In repetitive text, where few rows occur once, a long row would tie many others together. */
  private boolean takesUniqueUpTo(int longest) {
    int step = rows.count() / Tuning.LARGE_SAMPLE + 1;
    long unusual = 0;
    long onceOnly = rows.unique().count();
    for (int row = 0; row < rows.count(); row += step) {
      int length = rows.length(row);
      if (rows.occurrences(row) == 1) {
        onceOnly += step;
        unusual += length > shortLength && length <= longest ? (long) step * length : 0;
      }
    }
    return onceOnly > rows.countWithUnique() / Tuning.UNIQUE_SHARE
        && unusual < index.length() / Tuning.LONG_UNIQUE_SHARE;
  }

  /**
   * The rows of a sharp problem form long chains, which a few rows of two places would all join. In
   * a self-similar word, short rows would be listed all along the longest ones. With small k, what
   * the rows of one place leave missed shows a dense model.
   */
  private int mostPlaces() {
    if (index.sharpLength() > 0 || traits.isSelfSimilar() || traits.hasOnlyShortRows()) {
      return 1;
    }
    return Tuning.FIRST_PLACES;
  }

  /**
   * Returns 1 if the occurrence of this rank and length is no copy of the one before, or else 0.
   */
  static int newPlaces(TextIndex index, int rank, int length) {
    return index.uncutLcp(rank) - length - Tuning.SAME_PLACE >>> 31;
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

  /** A row may have one place fewer if an extension of it is taken. */
  private boolean hasFewPlaces(int row, int lastRankTaken) {
    int places = placesOf(row, mostPlaces);
    if (places != mostPlaces || !Tuning.PREFIX_RULE.isOn()) {
      return places <= mostPlaces;
    }
    boolean isAnyTaken = rows.first(row) <= lastRankTaken;
    for (int rank = rows.first(row), last = rows.last(row); rank <= last && !isAnyTaken; rank++) {
      isAnyTaken = rows.unique().startsAt(index.suffix(rank));
    }
    return !isAnyTaken;
  }

  private boolean isShortEnough(int row) {
    return rows.length(row) <= (rows.occurrences(row) == 1 ? longestUnique : shortLength);
  }

  /** Rows in sorted order lie anywhere, and the rules shrink a ring whose rows are uneven. */
  private boolean isSampled(int row) {
    return row % sampleStep == 0;
  }

  private void mark(long[] chosen, int from, int to) {
    for (int row = from, lastRank = -1; row < to; row++) {
      if (isShortEnough(row)
          && isSampled(row)
          && (rows.occurrences(row) == 1 || hasFewPlaces(row, lastRank))) {
        Bits.set(chosen, row);
        lastRank = rows.last(row);
      }
    }
  }
}
