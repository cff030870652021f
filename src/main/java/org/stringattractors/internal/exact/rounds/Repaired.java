package org.stringattractors.internal.exact.rounds;

import org.stringattractors.internal.index.PositionSet;

/**
 * Positions after a look at all rows.
 *
 * @param positions those looked at, or as many others that miss fewer rows
 * @param missed the rows that they miss
 * @param contested more rows that compete with those for too few positions
 * @param attractor positions that miss none
 */
public record Repaired(
    PositionSet positions, int[] missed, int[] contested, PositionSet attractor) {
  static Repaired of(PositionSet attractor) {
    return new Repaired(attractor, new int[0], new int[0], attractor);
  }
}
