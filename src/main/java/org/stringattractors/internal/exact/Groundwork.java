package org.stringattractors.internal.exact;

import java.util.List;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.IntSets;

/**
 * The lower bound of an ended search, for one on the same index with a larger k. That has all these
 * rows, with the same covers, so the groups stay true.
 *
 * @param lowerBound may exceed that of the groups
 */
record Groundwork(Rows rows, Groups groups, int lowerBound) {
  /** Returns the groups in the numbering of those rows, without their proofs. */
  Groups groupsAmong(Rows more) {
    int[] numbers = numbersAmong(more);
    List<Group> larger =
        groups.larger().stream()
            .map(
                group ->
                    new Group(
                        group.bound(),
                        IntSets.lookUp(numbers, group.rows()),
                        List.of(),
                        Proof.empty()))
            .toList();
    return new Groups(IntSets.lookUp(numbers, groups.singleRows()), larger).sorted();
  }

  /** Rows keep their order when longer ones come between them. */
  private int[] numbersAmong(Rows more) {
    int[] numbers = new int[rows.count()];
    int found = 0;
    for (int row = 0; row < more.count() && found < numbers.length; row++) {
      if (more.first(row) == rows.first(found) && more.length(row) == rows.length(found)) {
        numbers[found++] = row;
      }
    }
    if (found < numbers.length) {
      throw new IllegalStateException("a larger k has lost a row of a smaller one");
    }
    return numbers;
  }
}
