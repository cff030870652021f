package org.stringattractors.internal.smallest;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Why some phrases have no sources: for each choice of sources for a few of them, a trap. It holds
 * for any cuts that leave those few whole and give no free position of a trap a way out.
 *
 * @param branchedGaps the gaps inside those few phrases
 */
record Refutation(BitSet branchedGaps, List<Trap> traps) {
  /**
   * Positions that no source leads out of.
   *
   * @param free those for which that is so whichever source their phrase takes
   */
  record Trap(IntList positions, IntList free) {}

  static Refutation empty() {
    return new Refutation(new BitSet(), new ArrayList<>());
  }

  void add(Refutation other) {
    branchedGaps.or(other.branchedGaps);
    traps.addAll(other.traps);
  }
}
