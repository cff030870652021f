package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.ActiveRows;
import org.stringattractors.internal.support.DisjointSets;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * Combines two covers of the active rows into one no larger than either. Where they differ, the
 * differences fall into clusters that share no row, and each cluster is taken from the cover that
 * needs fewer positions there.
 *
 * <p>Ties keep the old cover. That one meets the rows not yet active too, so few are newly missed.
 */
public final class Recombination {
  private final int[] differing;
  private final int[] cluster;

  private Recombination(int[] differing) {
    this.differing = differing;
    this.cluster = IntSets.range(differing.length);
  }

  public static PositionSet of(
      ActiveRows active, PositionSet old, PositionSet fresh, Workers workers) {
    PositionSet shared = old.combine(fresh, (a, b) -> a & b);
    PositionSet differing = old.combine(fresh, (a, b) -> a ^ b);
    Recombination clusters = new Recombination(differing.toArray());
    clusters.joinAlong(active.missedBy(shared, workers), differing);
    return shared.with(clusters.cheaperSides(old));
  }

  private void joinAlong(ActiveRows contested, PositionSet ranks) {
    int[] firstMember = new int[contested.count()];
    Arrays.fill(firstMember, -1);
    contested.forEachRun(
        (row, from, to) -> {
          for (int i = ranks.countBelow(from); i < differing.length && differing[i] <= to; i++) {
            if (firstMember[row] < 0) {
              firstMember[row] = i;
            }
            cluster[find(i)] = find(firstMember[row]);
          }
        });
  }

  private int find(int member) {
    return DisjointSets.rootOf(cluster, member);
  }

  private int[] cheaperSides(PositionSet old) {
    int[] saving = new int[differing.length];
    for (int i = 0; i < differing.length; i++) {
      saving[find(i)] += old.contains(differing[i]) ? 1 : -1;
    }
    IntArrayList chosen = new IntArrayList();
    for (int i = 0; i < differing.length; i++) {
      if (old.contains(differing[i]) == (saving[find(i)] <= 0)) {
        chosen.add(differing[i]);
      }
    }
    return chosen.toIntArray();
  }
}
