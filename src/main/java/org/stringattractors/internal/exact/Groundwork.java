package org.stringattractors.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.reduction.Rows;

/**
 * The lower bound of an ended search, for one on the same index with a larger k. That has all these
 * rows, with the same covers, so the groups stay true.
 *
 * @param lowerBound may exceed that of the groups
 */
record Groundwork(Rows rows, Groups groups, int lowerBound) {
  /** Returns the groups in the numbering of those rows, without their proofs. */
  Groups groupsAmong(Rows more) {
    IntUnaryOperator numbers = rows.numbersAmong(more);
    List<Group> larger =
        groups.larger().stream()
            .map(
                group ->
                    new Group(
                        group.bound(),
                        Arrays.stream(group.rows()).map(numbers).toArray(),
                        List.of(),
                        Proof.empty()))
            .toList();
    return new Groups(Arrays.stream(groups.singleRows()).map(numbers).toArray(), larger).sorted();
  }
}
