package org.stringattractors.internal.reduction.rows;

import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.support.Cancellation;

/**
 * The marker graph of Kempa, Policriti, Prezza and Rotenberg (2018), seen from the positions and
 * kept implicit. The rows that start at one position are prefixes of one another, so they form a
 * chain. A position marks those that start at most their length before it.
 *
 * @param longestAt for each position, the longest row that starts there
 * @param shorter for each row, the longest that is a proper prefix of it
 */
public record RowChains(int[] longestAt, int[] shorter) {
  public static final int NONE = -1;

  /** Links some rows, given ascending by their place in a list of this size. */
  public static RowChains of(Rows rows, int count, IntUnaryOperator rowAt) {
    int[] longestAt = new int[rows.index().length()];
    int[] shorter = new int[rows.count()];
    int inner = NONE;
    int next = count - 1;
    for (int rank = longestAt.length - 1; rank >= 0; rank--) {
      Cancellation.checkAt(rank);
      while (inner != NONE && rows.first(inner) > rank) {
        inner = shorter[inner];
      }
      for (; next >= 0 && rows.last(rowAt.applyAsInt(next)) == rank; next--) {
        shorter[rowAt.applyAsInt(next)] = inner;
        inner = rowAt.applyAsInt(next);
      }
      longestAt[rows.index().suffix(rank)] = inner;
    }
    return new RowChains(longestAt, shorter);
  }
}
