package org.stringattractors.internal.exact.groups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * Chooses between old groups and new ones. Where they share positions they fall into clusters, and
 * each cluster is taken from the side with the higher bound there. So the bound never falls, even
 * if a search has left a component open.
 */
public record GroupExchange(Groups dropped, Groups taken) {
  public static GroupExchange of(RowCovers covers, Groups old, Groups fresh, Workers workers) {
    // Groups are numbered with the fresh ones first.
    IntArrayList rows = new IntArrayList();
    IntArrayList owners = new IntArrayList();
    list(fresh, 0, rows, owners);
    list(old, fresh.count(), rows, owners);
    int[] parents = IntSets.range(fresh.count() + old.count());
    new IntervalModel(covers, rows.toIntArray(), workers)
        .forEachOverlap((a, b) -> DisjointSets.join(parents, owners.getInt(a), owners.getInt(b)));
    int[] gain = new int[parents.length];
    for (int group = 0; group < parents.length; group++) {
      parents[group] = DisjointSets.rootOf(parents, group);
      gain[parents[group]] +=
          group < fresh.count() ? fresh.boundOf(group) : -old.boundOf(group - fresh.count());
    }
    return new GroupExchange(
        old.filter(group -> gain[parents[fresh.count() + group]] > 0),
        fresh.filter(group -> gain[parents[group]] > 0));
  }

  private static void list(Groups groups, int firstOwner, IntArrayList rows, IntArrayList owners) {
    for (int group = 0; group < groups.count(); group++) {
      for (int i = 0; i < groups.sizeOf(group); i++) {
        rows.add(groups.rowOf(group, i));
        owners.add(firstOwner + group);
      }
    }
  }
}
