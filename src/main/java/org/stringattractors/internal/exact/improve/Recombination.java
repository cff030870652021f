package org.stringattractors.internal.exact.improve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * Combines two covers of some rows into one no larger than either, and often smaller than both. It
 * is as like the old one as it can be. That one meets the rows not yet active too, so few are newly
 * missed.
 *
 * <p>A row that the common positions miss needs an old position to stay or a fresh one to come.
 * With one of each, that is a demand for {@link Trades}. A row with more makes a demand of one
 * pair, but only once the trades lose it.
 */
public final class Recombination {
  /** The rows that the common positions miss, against the positions that differ. */
  private final Adjacency rows;

  private final boolean[] isOld;
  private final Trades trades;

  private Recombination(Adjacency rows, boolean[] isOld) {
    this.rows = rows;
    this.isOld = isOld;
    trades = new Trades(isOld);
  }

  /** Takes two sets of positions that each meet some rows, and some unique ones. */
  public static PositionSet of(
      RowCovers covers,
      int[] rows,
      UniqueRows unique,
      PositionSet old,
      PositionSet fresh,
      Workers workers) {
    PositionSet differing = old.combine(fresh, (a, b) -> a ^ b);
    PositionSet common = old.without(differing);
    int[] contested =
        IntSets.lookUp(rows, workers.select(rows.length, i -> !covers.meets(rows[i], common)));
    int[] members = differing.toArray();
    boolean[] isOld = new boolean[members.length];
    for (int i = 0; i < members.length; i++) {
      isOld[i] = old.contains(members[i]);
    }
    Adjacency others = columnsOf(covers, contested, differing, workers);
    Recombination both =
        new Recombination(withUniqueRows(others, unique, common, differing), isOld);
    both.trade();
    return common.with(
        IntStream.range(0, members.length).filter(both::isChosen).map(i -> members[i]).toArray());
  }

  private static Adjacency withUniqueRows(
      Adjacency others, UniqueRows unique, PositionSet common, PositionSet columns) {
    IntArrayList start = IntArrayList.wrap(others.start);
    IntArrayList items = IntArrayList.wrap(others.items);
    unique.forEachMissed(
        common,
        columns,
        (first, last) -> {
          for (int column = first; column <= last; column++) {
            items.add(column);
          }
          start.add(items.size());
        });
    return new Adjacency(start.toIntArray(), items.toIntArray());
  }

  private static Adjacency columnsOf(
      RowCovers covers, int[] rows, PositionSet columns, Workers workers) {
    int[] start = new int[rows.length + 1];
    Map<Integer, IntArrayList> slices = new ConcurrentHashMap<>();
    workers.forSlices(
        rows.length,
        (from, to) -> {
          IntArrayList items = new IntArrayList();
          Rows.RunConsumer list =
              (first, last) -> {
                for (int i = columns.countBelow(first), end = columns.countBelow(last + 1);
                    i < end;
                    i++) {
                  items.add(i);
                }
              };
          for (int row = from; row < to; row++) {
            int before = items.size();
            covers.forEachRunMeeting(rows[row], columns, list);
            items.size(IntSets.sortDistinct(items.elements(), before, items.size()));
            start[row + 1] = items.size() - before;
          }
          slices.put(from, items);
        });
    for (int row = 0; row < rows.length; row++) {
      start[row + 1] += start[row];
    }
    int[] all = new int[start[rows.length]];
    slices.forEach((from, items) -> items.getElements(0, all, start[from], items.size()));
    return new Adjacency(start, all);
  }

  private void trade() {
    IntArrayList waiting = new IntArrayList();
    for (int row = 0; row < rows.count(); row++) {
      if (rows.size(row) == 2) {
        demandFor(row);
      } else {
        waiting.add(row);
      }
    }
    for (boolean isAnyLost = true; isAnyLost; ) {
      trades.search();
      isAnyLost = false;
      for (int i = 0; i < waiting.size(); i++) {
        if (isLost(waiting.getInt(i))) {
          demandFor(waiting.getInt(i));
          isAnyLost = true;
        }
      }
    }
  }

  private boolean isChosen(int column) {
    return isOld[column] != trades.isTraded(column);
  }

  private boolean isLost(int row) {
    for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
      if (isChosen(rows.items[i])) {
        return false;
      }
    }
    return true;
  }

  private void demandFor(int row) {
    int old = -1;
    int fresh = -1;
    for (int i = rows.start[row]; i < rows.start[row + 1]; i++) {
      if (isOld[rows.items[i]]) {
        old = rows.items[i];
      } else {
        fresh = rows.items[i];
      }
    }
    trades.demand(old, fresh);
  }
}
