package org.stringattractors.internal.exact.rounds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * The groups that remain when a round's new ones meet the old. Where they share positions they fall
 * into clusters, and each cluster is taken from the side with the higher bound there. So the bound
 * never falls, whatever part of the problem the round has seen.
 *
 * @param rows the rows of all groups in those clusters, taken or not
 * @param clusters for each of them, the number of its cluster
 */
record GroupExchange(Groups groups, int[] rows, int[] clusters) {

  /** For groups that replace the old ones whole. */
  static GroupExchange ofAll(Groups groups) {
    return new GroupExchange(groups, new int[0], new int[0]);
  }

  static GroupExchange of(RowCovers covers, Groups all, Groups fresh, Workers workers) {
    // Groups are numbered with the fresh ones first.
    IntArrayList rows = new IntArrayList();
    IntArrayList owners = new IntArrayList();
    for (int group = 0; group < fresh.count(); group++) {
      list(fresh, group, group, rows, owners);
    }
    int[] touched = touchedBy(rows.toIntArray(), covers, all, workers);
    Groups old = all.only(touched);
    for (int group = 0; group < old.count(); group++) {
      list(old, group, fresh.count() + group, rows, owners);
    }
    int[] parents = IntSets.range(fresh.count() + old.count());
    new IntervalModel(covers, rows.toIntArray(), workers)
        .forEachOverlap((a, b) -> DisjointSets.join(parents, owners.getInt(a), owners.getInt(b)));
    int[] gain = new int[parents.length];
    for (int group = 0; group < parents.length; group++) {
      parents[group] = DisjointSets.rootOf(parents, group);
      gain[parents[group]] +=
          group < fresh.count() ? fresh.boundOf(group) : -old.boundOf(group - fresh.count());
    }
    Groups taken =
        old.filter(group -> gain[parents[fresh.count() + group]] < 0)
            .with(fresh.filter(group -> gain[parents[group]] >= 0));
    return new GroupExchange(
        all.without(touched).with(taken),
        rows.toIntArray(),
        IntSets.lookUp(parents, owners.toIntArray()));
  }

  private static void list(
      Groups groups, int group, int owner, IntArrayList rows, IntArrayList owners) {
    for (int i = 0; i < groups.sizeOf(group); i++) {
      rows.add(groups.rowOf(group, i));
      owners.add(owner);
    }
  }

  /** Returns the groups that share a position with one of some rows, ascending. */
  private static int[] touchedBy(int[] rows, RowCovers covers, Groups groups, Workers workers) {
    PositionSet positions = covers.surroundings(rows, 0, workers);
    return workers.select(groups.count(), group -> meets(covers, groups, group, positions));
  }

  private static boolean meets(RowCovers covers, Groups groups, int group, PositionSet positions) {
    for (int i = 0; i < groups.sizeOf(group); i++) {
      if (covers.meets(groups.rowOf(group, i), positions)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the rows of the clusters that hold one of some positions. If a position stays unpaid,
   * the groups that stood in the way of a higher bound are among them.
   */
  int[] rowsTiedTo(RowCovers covers, PositionSet positions) {
    BitSet isTied = new BitSet();
    for (int i = 0; i < rows.length && positions.size() > 0; i++) {
      if (!isTied.get(clusters[i]) && covers.meets(rows[i], positions)) {
        isTied.set(clusters[i]);
      }
    }
    return IntStream.range(0, rows.length)
        .filter(i -> isTied.get(clusters[i]))
        .map(i -> rows[i])
        .toArray();
  }
}
