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
 * Chooses the rows of the first round: the short or rare ones that occur in few <i>places</i>.
 * Occurrences that go on alike are copies of one place. A row of many places is mostly met by
 * chance, and blocks the rules. If the unique rows cover most of the text, {@link RiskyRows} can
 * tell better.
 */
final class FirstRows {

  private final Rows rows;
  private final TextTraits traits;
  private final TextIndex index;
  private final int shortLength;
  private final long rareCover;
  private final int mostPlaces;
  private final int sampleStep;

  /** Rare long rows make large components, which stall a backend that must finish each one. */
  FirstRows(TextCovers covers, boolean takesRareRows) {
    rows = covers.rows();
    traits = covers.traits();
    shortLength = traits.shortLength();
    // In repetitive text each would be listed in every copy that another long row brings in.
    boolean hasRareRows = takesRareRows && !traits.isRepetitive() && Tuning.RARE_LONG_ROWS.isOn();
    rareCover = hasRareRows ? (long) Tuning.RARE_COVER * shortLength : 0;
    index = rows.index();
    mostPlaces = mostPlaces();
    sampleStep = index.isRingOfLongRows() ? index.sharpLength() / Tuning.ROWS_IN_A_RING : 1;
  }

  BitSet choose(RowWatch watch, Workers workers) {
    return mostPlaces == Tuning.FIRST_PLACES && traits.isMostlyUnique() && Tuning.WINDOWS.isOn()
        ? RiskyRows.of(rows, this::bringsFewColumns, watch, workers)
        : ofPlaces(mostPlaces, workers);
  }

  /** Returns the short or rare rows that occur in at most so many places. */
  BitSet ofPlaces(int places, Workers workers) {
    long[] bits = Bits.forLength(rows.count());
    workers.forRanges(rows.count(), (from, to) -> mark(places, bits, from, to));
    return BitSet.valueOf(bits);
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
    return traits.isRepetitive() && affordsManyPlaces() && Tuning.MANY_PLACES.isOn()
        ? Tuning.MOST_FIRST_PLACES
        : Tuning.FIRST_PLACES;
  }

  /** Tells a text so repetitive that a round costs more in scans than in its model. */
  private boolean affordsManyPlaces() {
    int step = rows.count() / Tuning.SAMPLE + 1;
    long entries = 0;
    for (int row = 0; row < rows.count(); row += step) {
      int places = bringsFewColumns(row) ? placesOf(row, Tuning.MOST_FIRST_PLACES) : 0;
      entries += places <= Tuning.MOST_FIRST_PLACES ? (long) step * places * rows.length(row) : 0;
    }
    return entries <= index.positionCount() / Tuning.SYMBOLS_PER_FIRST_ENTRY;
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

  private boolean bringsFewColumns(int row) {
    int length = rows.length(row);
    int occurrences = rows.occurrences(row);
    return length <= shortLength
        || (occurrences <= Tuning.RARE_OCCURRENCES && (long) length * occurrences <= rareCover);
  }

  /** Rows in sorted order lie anywhere, and the rules shrink a ring whose rows are uneven. */
  private boolean isSampled(int row) {
    return row % sampleStep == 0;
  }

  private void mark(int places, long[] chosen, int from, int to) {
    for (int row = from; row < to; row++) {
      if (bringsFewColumns(row) && isSampled(row) && placesOf(row, places) <= places) {
        Bits.set(chosen, row);
      }
    }
  }
}
