package org.stringattractors.internal.exact.groups;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.support.Zeros;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The groups, and which of them a position belongs to. Each occurrence of a group's row has an
 * <i>entry</i> at its first allowed position. Groups share no allowed position, so the one that
 * holds a position is that of the last entry up to it. A group is named by any of its rows.
 */
public final class GroupMap {
  private static final int NONE = -1;

  private final RowCovers covers;

  private final PositionSet allowed;
  private final boolean excludesAny;
  private List<Group> larger;
  private final Int2ObjectOpenHashMap<Group> largerByRow = new Int2ObjectOpenHashMap<>();

  /** For one call at a time. It can be as long as the text, so it is not made anew. */
  private final BitSet marked;

  private final long[] entries;
  private final long[] covered;

  // The rows of the entries: by their rank among those that it began with, or else in a table.
  private final PositionSet firstEntries;
  private final int[] firstRows;
  private final Int2IntOpenHashMap laterRows = new Int2IntOpenHashMap();

  public GroupMap(RowCovers covers, Groups groups, Workers workers) {
    this.covers = covers;
    larger = groups.larger();
    allowed = covers.allowed();
    excludesAny = allowed.size() < covers.positionCount();
    int[] rows = groups.rows();
    // A set that grows would take twice the room.
    int rowRoom = Arrays.stream(rows).max().orElse(0) + 1;
    marked = new BitSet(rowRoom);
    firstEntries =
        PositionSet.marked(
            covers.positionCount(),
            rows.length,
            workers,
            (bits, from, to) ->
                forEachEntry(rows, from, to, (row, entry, last) -> Bits.set(bits, entry)));
    entries = firstEntries.toWords();
    firstRows = new int[firstEntries.size()];
    int singles = groups.singleRows().length;
    covered =
        PositionSet.marked(
                covers.positionCount(),
                singles,
                workers,
                (bits, from, to) ->
                    forEachEntry(
                        rows,
                        from,
                        to,
                        (row, entry, last) -> {
                          firstRows[firstEntries.countBelow(entry)] = row;
                          Bits.setRun(bits, entry, last);
                        }))
            .toWords();
    // The rows of one group can start together, and the same must win on every run.
    enter(new Groups(new int[0], groups.larger()));
  }

  private interface EntryConsumer {
    void accept(int row, int entry, int last);
  }

  private void forEachEntry(int[] rows, int from, int to, EntryConsumer consumer) {
    int[] at = {from};
    Rows.RunConsumer runs =
        (first, last) -> {
          int entry = excludesAny ? allowed.nextFrom(first) : first;
          if (entry <= last) {
            consumer.accept(rows[at[0]], entry, last);
          }
        };
    for (; at[0] < to; at[0]++) {
      covers.forEachRun(rows[at[0]], runs);
    }
  }

  /** Takes an exchange, and all the groups that there are after it. */
  public void exchange(GroupExchange exchange, Groups after) {
    Groups old = exchange.dropped();
    int[] rows = old.rows();
    forEachEntry(
        rows,
        0,
        rows.length,
        (row, entry, last) -> {
          Bits.clear(entries, entry);
          Bits.clearRun(covered, entry, last);
          laterRows.remove(entry);
        });
    for (int i = old.singleRows().length; i < rows.length; i++) {
      largerByRow.remove(rows[i]);
    }
    enter(exchange.taken());
    larger = after.larger();
  }

  private void enter(Groups fresh) {
    int[] rows = fresh.rows();
    forEachEntry(
        rows,
        0,
        rows.length,
        (row, entry, last) -> {
          Bits.set(entries, entry);
          Bits.setRun(covered, entry, last);
          if (firstEntries.contains(entry)) {
            firstRows[firstEntries.countBelow(entry)] = row;
          } else {
            laterRows.put(entry, row);
          }
        });
    for (Group group : fresh.larger()) {
      for (int row : group.rows()) {
        largerByRow.put(row, group);
      }
    }
  }

  public int rowAt(int entry) {
    return firstEntries.contains(entry)
        ? firstRows[firstEntries.countBelow(entry)]
        : laterRows.get(entry);
  }

  /** Returns a row of the group that holds an allowed position, or none. */
  private int groupOf(int position) {
    return Bits.get(covered, position) ? rowAt(Bits.lastUpTo(entries, position)) : NONE;
  }

  /** Returns the first entry of a run of positions, or a number past its last. */
  public int entryIn(int first, int last) {
    return Bits.firstIn(entries, first, last);
  }

  /** Returns whether two positions lie in groups, with no entry after the first up to the last. */
  public boolean isOneRun(int first, int last) {
    return Bits.get(covered, first) && Bits.get(covered, last) && entryIn(first + 1, last) > last;
  }

  /** Returns whether each group in a run of positions is one unique row. */
  public boolean areUniqueIn(int first, int last) {
    for (int at = entryIn(lookBackFrom(first), last); at <= last; at = entryIn(at + 1, last)) {
      if (!covers.unique().has(rowAt(at)) || largerByRow.containsKey(rowAt(at))) {
        return false;
      }
    }
    return true;
  }

  /** Returns from where on to look for the entries of rows that reach a position. */
  public int lookBackFrom(int position) {
    int from = position;
    // The rows of a larger group overlap, so an earlier one may reach further.
    for (int i = 0, at = position;
        i < Tuning.OVERLAPPING_ROWS && at >= 0 && Bits.get(covered, at);
        i++) {
      from = Bits.lastUpTo(entries, at);
      at = largerByRow.containsKey(rowAt(from)) ? from - 1 : NONE;
    }
    return from;
  }

  /** Returns the groups that hold one of some positions, sorted. */
  public Groups touchedBy(PositionSet inside) {
    BitSet touched = marked;
    touched.clear();
    for (int word = 0; word < entries.length - 1; word++) {
      long shared = inside.bitsFrom(word * Long.SIZE) & covered[word];
      if (shared != 0) {
        shared &= allowed.bitsFrom(word * Long.SIZE);
        // The group can change only at an entry, or after a break.
        for (long bits = shared & (entries[word] | ~(shared << 1)); bits != 0; bits &= bits - 1) {
          touched.set(groupOf(word * Long.SIZE + Zeros.trailing(bits)));
        }
      }
    }
    List<Group> touchedLarger =
        larger.stream()
            .filter(group -> Arrays.stream(group.rows()).anyMatch(touched::get))
            .toList();
    touchedLarger.forEach(group -> Arrays.stream(group.rows()).forEach(touched::clear));
    return new Groups(IntSets.of(touched), touchedLarger);
  }

  /**
   * Returns the positions that the bound does not pay for: those outside all groups, and those past
   * a group's bound. Where there is a choice, it names suspects.
   */
  public int[] surplusOf(PositionSet positions, int[] suspects) {
    marked.clear();
    Tally tally = new Tally();
    long[] trusted = positions.without(covers.included()).toWords();
    int[] last = Arrays.stream(suspects).filter(at -> Bits.get(trusted, at)).toArray();
    Arrays.stream(last).forEach(at -> Bits.clear(trusted, at));
    for (int word = 0; word < trusted.length; word++) {
      for (long bits = trusted[word]; bits != 0; bits &= bits - 1) {
        tally.add(word * Long.SIZE + Zeros.trailing(bits));
      }
    }
    Arrays.stream(last).forEach(tally::add);
    return tally.surplus.toIntArray();
  }

  private final class Tally {
    final IntArrayList surplus = new IntArrayList();
    final BitSet isFull = marked;
    final Int2IntOpenHashMap heldByFirstRow = new Int2IntOpenHashMap();

    void add(int position) {
      int row = groupOf(position);
      if (row == NONE || !takesOneMore(row)) {
        surplus.add(position);
      }
    }

    boolean takesOneMore(int row) {
      Group group = largerByRow.get(row);
      if (group != null) {
        return heldByFirstRow.addTo(group.rows()[0], 1) < group.bound();
      }
      boolean wasFull = isFull.get(row);
      isFull.set(row);
      return !wasFull;
    }
  }
}
