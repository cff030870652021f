package org.stringattractors.internal.exact.rounds;

import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The rows that a round solves: all active ones, or a <i>core</i>. That is some contested rows,
 * with all groups that share a position with them. So the groups that it yields fit the others.
 *
 * @param rows the rows that are given by their numbers
 * @param unique the others
 * @param old the groups among them
 * @param area holds all their positions
 */
record Scope(boolean isAll, int[] rows, UniqueRows unique, Groups old, PositionSet area) {
  static Scope ofAll(RowCovers covers, BitSet active, Groups groups) {
    UniqueRows unique = covers.unique();
    return new Scope(true, IntSets.of(unique.others(active)), unique, groups, covers.allowed());
  }

  static Scope ofCore(int[] contested, GroupMap groups, RowCovers covers, Workers workers) {
    PositionSet inside = covers.coverOf(contested, workers);
    Groups old = groups.touchedBy(inside);
    int[] grouped = IntSets.sortedDistinct(old.rows());
    PositionSet area = inside.combine(covers.coverOf(grouped, workers), (a, b) -> a | b);
    return new Scope(false, IntSets.union(contested, grouped), UniqueRows.NONE, old, area);
  }

  int size() {
    return rows.length + unique.count();
  }

  /** Returns the work of a round's looks at occurrences, of which it takes more on a core. */
  long listingWork(RowCovers covers) {
    long occurrences = Arrays.stream(rows).mapToLong(covers::occurrences).sum();
    return occurrences / (isAll ? Tuning.OCCURRENCES_PER_STEP : Tuning.CORE_OCCURRENCES_PER_STEP);
  }
}
