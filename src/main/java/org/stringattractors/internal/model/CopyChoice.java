package org.stringattractors.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.exact.improve.eject.EjectionSearch;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Keeps long rows, which bring a column for each of their positions, out of the kernel of a
 * collection of copies. A forced position can stand in any copy, and the right one meets them.
 *
 * <p>The moved positions are as many, and meet each active row that the forced ones met. So with a
 * minimum cover of the components they are still a minimum cover of the active rows.
 */
final class CopyChoice {

  private final TextCovers covers;
  private final Rows rows;
  private final RowWatch watch;
  private final boolean isWorthwhile;

  CopyChoice(TextCovers covers, BitSet essential, RowWatch watch) {
    this.covers = covers;
    rows = covers.rows();
    this.watch = watch;
    // A self-similar word has as many rows at each scale, and its long ones are the cheap ones.
    long longRows = essential.stream().filter(row -> rows.length(row) > Tuning.SHORT_ROW).count();
    isWorthwhile = covers.traits().isRepetitive() && 2 * longRows < essential.cardinality();
  }

  /** Returns whether a row should enter only after a choice of copies has failed to meet it. */
  boolean mayMeet(int row) {
    return isWorthwhile && rows.length(row) > Tuning.SHORT_ROW;
  }

  /** Takes the forced and included positions, and rows that the watch has found them to miss. */
  Optional<Moved> improve(PositionSet positions, int[] waiting, Kernel kernel, Workers workers) {
    GroupMap groups =
        new GroupMap(covers, new Groups(kernel.forcingRows(), List.of()).sorted(), workers);
    List<int[]> sites = sitesOf(waiting);
    EjectionSearch search = new EjectionSearch(covers, groups, watch, positions, new int[0]);
    int[] contested = search.meet(sites);
    boolean fits =
        kernel.components().stream()
            .flatMapToInt(part -> Arrays.stream(part.columnIds()))
            .noneMatch(search.positions()::contains);
    return fits ? Optional.of(new Moved(search.positions(), contested)) : Optional.empty();
  }

  /** The positions after the moves, and the rows that compete for too few of them. */
  record Moved(PositionSet positions, int[] contested) {}

  /** The rows that one change to a text brings overlap in their leftmost occurrences. */
  private List<int[]> sitesOf(int[] missed) {
    long[] byEnd = new long[missed.length];
    for (int i = 0; i < missed.length; i++) {
      int row = missed[i];
      watch.turnTo(row, rows.index().leftmost(rows.first(row), rows.last(row), rows.length(row)));
      byEnd[i] = (long) (watch.startOf(row) + rows.length(row)) << 32 | row;
    }
    Arrays.sort(byEnd);
    List<int[]> sites = new ArrayList<>();
    for (int first = 0, end = 0; first < byEnd.length; first = end) {
      while (end < byEnd.length && watch.startOf((int) byEnd[end]) < byEnd[first] >> 32) {
        end++;
      }
      sites.add(Arrays.stream(byEnd, first, end).mapToInt(entry -> (int) entry).toArray());
    }
    return sites;
  }
}
