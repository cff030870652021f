package org.stringattractors.internal.exact.rounds;

import org.stringattractors.internal.index.PositionSet;

/**
 * Positions after a look at all rows.
 *
 * @param missed the rows that they miss
 * @param attractor positions that miss none
 */
public record Repaired(PositionSet positions, int[] missed, PositionSet attractor) {
  static Repaired of(PositionSet attractor) {
    return new Repaired(attractor, new int[0], attractor);
  }

  Repaired improvedTo(PositionSet better) {
    return new Repaired(positions, missed, better);
  }
}
