package org.stringattractors.internal.exact.improve;

import org.stringattractors.internal.index.PositionSet;

/**
 * Positions after a relocation.
 *
 * @param missed the rows that they miss
 * @param contested rows that compete for too few positions
 * @param work the steps that it took
 */
public record Moved(PositionSet positions, int[] missed, int[] contested, long work) {
  public static Moved not(PositionSet positions, int[] missed) {
    return new Moved(positions, missed, new int[0], 0);
  }
}
