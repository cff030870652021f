package org.stringattractors.internal.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.problem.Solution;

/**
 * What a certificate is made from.
 *
 * @param attractor verified and ascending, even if it is larger than the problem accepts
 * @param rows what the row numbers refer to; absent if the search stopped before it had any
 */
public record Evidence(
    Solution solution, int @Nullable [] attractor, Groups proof, @Nullable Rows rows) {

  /**
   * Groups of rows, no two of which share a position.
   *
   * @param bound the included positions plus what the groups need
   * @param forcingRows the groups of one row
   */
  public record Groups(int bound, int[] forcingRows, List<Group> larger) {}

  /** The proof of a component, with the row that each of its row numbers stands for. */
  public record Group(Proof proof, int[] rowIds) {}
}
