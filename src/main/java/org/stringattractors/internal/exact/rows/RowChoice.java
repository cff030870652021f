package org.stringattractors.internal.exact.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.exact.rounds.RowPolicy;
import org.stringattractors.internal.exact.rounds.SearchState;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The policy for the rows of a text. Long rows bring many columns, and rows that occur in many
 * places block the rules. Both are mostly met by chance, so they are held back.
 */
public final class RowChoice implements RowPolicy {

  private final TextCovers covers;
  private final Rows rows;
  private final FirstRows firstRows;
  private final RowWatch watch;
  private final Workers workers;
  private final int shortLength;
  private int calls;

  /** Only {@code auto} starts with rare long rows. */
  public RowChoice(TextCovers covers, RowWatch watch, boolean isAuto, Workers workers) {
    this.covers = covers;
    this.watch = watch;
    this.workers = workers;
    rows = covers.rows();
    firstRows = new FirstRows(covers, isAuto);
    shortLength = covers.traits().shortLength();
  }

  @Override
  public int[] first() {
    return withoutIncluded(firstRows.choose(watch, workers));
  }

  private int[] withoutIncluded(BitSet chosen) {
    return covers.included().size() == 0
        ? IntSets.of(chosen)
        : Arrays.stream(MissedRows.of(rows, covers.included().toArray(), workers))
            .filter(chosen::get)
            .toArray();
  }

  /** A short row is left out if an extension of it is taken, so at most n intervals are added. */
  @Override
  public int[] next(SearchState state) {
    int[] inactive = wanted(state);
    if (covers.traits().isSelfSimilar() && Tuning.RAREST_FIRST.isOn()) {
      return rarest(inactive);
    }
    IntArrayList chosen = new IntArrayList();

    int lastRank = -1;
    for (int row : inactive) {
      boolean isLong = rows.length(row) > shortLength;
      if (isLong || rows.first(row) > lastRank) {
        chosen.add(row);
        lastRank = isLong ? lastRank : rows.last(row);
      }
    }
    return IntSets.union(covers.withinRoom(chosen.toIntArray(), Tuning.DEPTH_OF_NEW_ROWS), ahead());
  }

  /** Moves meet most long rows, so where room is short it wants only the contested ones. */
  private int[] wanted(SearchState state) {
    int[] missed = state.latest().missed();
    int[] missedShort =
        Arrays.stream(missed).filter(row -> rows.length(row) <= shortLength).toArray();
    int[] contested = state.contested();
    int[] all = inactiveAmong(IntSets.union(missed, contested), state);
    int[] wanted = inactiveAmong(IntSets.union(missedShort, contested), state);
    boolean allFit = covers.withinRoom(all, Tuning.DEPTH_OF_NEW_ROWS).length == all.length;
    return allFit || wanted.length == 0 ? all : wanted;
  }

  /**
   * A cover shows only the loopholes that it uses, and a gadget has hundreds. So where rounds keep
   * coming, short rows of ever more places are taken before they are missed.
   */
  private int[] ahead() {
    int doublings = ++calls - Tuning.CALLS_BEFORE_MORE_PLACES;
    return doublings > 0
            && doublings <= Tuning.PLACE_DOUBLINGS
            && !rows.index().problem().isSharp()
            && Tuning.MORE_PLACES.isOn()
        ? withoutIncluded(firstRows.ofPlaces(Tuning.FIRST_PLACES << doublings, workers))
        : new int[0];
  }

  private static int[] inactiveAmong(int[] some, SearchState state) {
    return Arrays.stream(some).filter(row -> !state.active().get(row)).toArray();
  }

  /**
   * A self-similar word has a few rows at each scale. The rare ones make a small model, and
   * positions that suit them tend to suit the finer scales too.
   */
  private int[] rarest(int[] missed) {
    int[] order = missed.clone();
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(rows.occurrences(a), rows.occurrences(b)));
    return Arrays.copyOf(
        order,
        Math.min(order.length, Math.max(Tuning.RAREST_ROWS, order.length / Tuning.RAREST_ROWS)));
  }
}
