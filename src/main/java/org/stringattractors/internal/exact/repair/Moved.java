package org.stringattractors.internal.exact.repair;

import org.stringattractors.internal.index.PositionSet;

/**
 * Positions after moves or pulls.
 *
 * @param missed the rows that they miss
 * @param contested rows that compete for too few positions
 */
public record Moved(PositionSet positions, int[] missed, int[] contested) {
  public static Moved not(PositionSet positions, int[] missed) {
    return new Moved(positions, missed, new int[0]);
  }
}
