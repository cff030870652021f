package org.stringattractors.internal.exact.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.stringattractors.internal.exact.rounds.RowPolicy;
import org.stringattractors.internal.exact.rounds.SearchState;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Substring;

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
    if (covers.traits().isSelfSimilar()
        && rows.count() >= Tuning.FEWEST_ROWS_FOR_RAREST
        && Tuning.RAREST_FIRST.isOn()) {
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

  /** Moves meet most long rows, so where room is short it wants those that may raise the bound. */
  private int[] wanted(SearchState state) {
    int[] missed = state.latest().missed();
    int[] all = inactiveAmong(IntSets.union(missed, state.contested()), state);
    if (covers.withinRoom(all, Tuning.DEPTH_OF_NEW_ROWS).length == all.length) {
      return all;
    }
    int[] wanted =
        inactiveAmong(IntSets.union(tightAmong(missed, state), state.contested()), state);
    return wanted.length == 0 ? all : wanted;
  }

  /** A long row that crosses several groups is loose: any of their positions can move into it. */
  private int[] tightAmong(int[] missed, SearchState state) {
    PositionSet inside = covers.coverOf(state.groups().rows(), workers);
    PositionSet outside = covers.allowed().without(inside);
    return Arrays.stream(missed)
        .filter(
            row ->
                rows.length(row) <= shortLength
                    || (!crossesRuns(rows.substring(row), inside, outside)
                        && Tuning.TIGHT_ROWS.isOn()))
        .toArray();
  }

  private static boolean crossesRuns(Substring row, PositionSet inside, PositionSet outside) {
    int end = Math.min(inside.textLength(), row.position() + row.length());
    int at = inside.nextFrom(row.position());
    for (int runs = 1; runs < Tuning.GROUPS_IF_LOOSE && at < end; runs++) {
      at = outside.nextFrom(at);
      at = at < end ? inside.nextFrom(at) : end;
    }
    return at < end;
  }

  /**
   * A cover shows only the loopholes that it uses, and a gadget has hundreds. So where rounds keep
   * coming, short rows of ever more places are taken before they are missed. In repetitive text
   * each would be listed in every copy that a long row brings in.
   */
  private int[] ahead() {
    int doublings = ++calls - Tuning.CALLS_BEFORE_MORE_PLACES;
    return doublings > 0
            && doublings <= Tuning.PLACE_DOUBLINGS
            && !rows.index().problem().isSharp()
            && !covers.traits().isRepetitive()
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
