package org.stringattractors.internal.reduction.rows;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.MinimalLengths;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Problem;

/**
 * Takes the rows of the {@link UniqueRows} out of a walk: the short ones that occur once, inside
 * the text, between allowed positions and with no included one. Threads may share it.
 */
final class UniqueRowIntake {

  private final TextIndex index;

  /** No row is as short as this. */
  private final int tooShort;

  private final PositionSet included;
  private final PositionSet excluded;
  private final boolean hasConditions;

  /** For each start, by how much its row is longer than that; or 0. */
  private final byte[] lengths;

  private UniqueRowIntake(TextIndex index) {
    Problem problem = index.problem();
    this.index = index;
    tooShort = Math.max(0, index.sharpLength() - 1);
    included = setIfAny(problem.included());
    excluded = setIfAny(problem.excluded());
    hasConditions = included.size() + excluded.size() > 0;
    lengths = new byte[index.positionCount()];
  }

  private PositionSet setIfAny(int[] positions) {
    return positions.length == 0 ? PositionSet.NONE : index.positionSet(positions);
  }

  /** Returns null if a sample shows too few such rows. A larger k never shows fewer. */
  static @Nullable UniqueRowIntake ifWorthwhile(TextIndex index, @Nullable MinimalLengths minimal) {
    int sample = Math.min(Tuning.SAMPLE, index.length());
    int found = 0;
    for (int i = 0; i < sample; i++) {
      int rank = (int) ((long) i * index.length() / sample);
      int shared = Math.max(index.lcp(rank), index.lcp(rank + 1));
      boolean isShortRow =
          Math.max(shared + 1, index.sharpLength()) <= index.depth(rank)
              && (shared < Tuning.SHORT_ROW || index.sharpLength() > 0)
              && (minimal == null || minimal.at(rank) > shared);
      found += isShortRow ? 1 : 0;
    }
    return found > sample / Tuning.SYMBOLS_PER_UNIQUE_ROW
            && !index.isRingOfLongRows()
            && Tuning.UNIQUE_ROWS.isOn()
        ? new UniqueRowIntake(index)
        : null;
  }

  /** Takes a row that occurs once, if it suits. */
  boolean takes(int start, int length) {
    int end = start + length - 1;
    if (length - tooShort > Tuning.SHORT_ROW
        || end >= lengths.length
        || (hasConditions && !isFree(start, end))) {
      return false;
    }
    lengths[start] = (byte) (length - tooShort);
    return true;
  }

  private boolean isFree(int start, int end) {
    return (included.size() == 0 || !included.meets(start, end))
        && (excluded.size() == 0 || !(excluded.contains(start) || excluded.contains(end)));
  }

  /** Returns whether its rows can be numbered after so many listed ones. Nearly always they can. */
  boolean fitsAfter(int listedRows) {
    return (long) listedRows + index.length() + 2 * Long.SIZE < Integer.MAX_VALUE;
  }

  /** Takes the number of rows that it has left. */
  UniqueRows finish(int listedRows, Workers workers) {
    return new UniqueRows(listedRows, lengths, tooShort, excluded, workers);
  }
}
