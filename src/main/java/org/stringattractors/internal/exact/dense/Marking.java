package org.stringattractors.internal.exact.dense;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.reduction.rows.RowChains;
import org.stringattractors.internal.support.Bits;

/**
 * Some chosen positions with weighted rows. Positions sit in numbered slots.
 *
 * <p>Invariants: a row knows how many chosen positions mark it; the loss of a slot is the weight of
 * the rows that it alone marks; and a row gains one in weight for each tick that it is unmarked.
 */
final class Marking {
  static final long EMPTY = Long.MAX_VALUE;

  // The fields of a row lie together, so that a visit costs one cache miss.
  private static final int FIELDS = 8;
  private static final int TIMES = 0;

  /** The XOR of the slots that mark it: the slot itself when there is one. */
  private static final int SLOTS = 1;

  /** While it is unmarked, less the tick. */
  private static final int WEIGHT = 2;

  private static final int LAST_VISIT = 3;
  private static final int SHORTER = 4;
  private static final int LENGTH = 5;
  private static final int PLACE = 6;
  private static final int MOST_WEIGHT = 1 << 28;

  private final DenseGraph graph;
  private final int[] longestAt;
  private final int[] fields;
  private final long[] isUnmarked;
  private final IntArrayList unmarked = new IntArrayList();
  private final IntArrayList positions = new IntArrayList();
  private final LongArrayList losses = new LongArrayList();
  private final IntArrayList emptySlots = new IntArrayList();
  private final int[] around;
  private int visit;
  private int tick;

  Marking(DenseGraph graph, IntUnaryOperator firstWeight) {
    this.graph = graph;
    longestAt = graph.chains.longestAt();
    fields = new int[Math.multiplyExact(FIELDS, graph.rows.count())];
    isUnmarked = Bits.forLength(graph.rows.count());
    around = new int[graph.longest * (graph.longest + 1) / 2];
    for (int row : graph.open) {
      fields[FIELDS * row + WEIGHT] = firstWeight.applyAsInt(row);
      fields[FIELDS * row + SHORTER] = graph.chains.shorter()[row];
      fields[FIELDS * row + LENGTH] = graph.rows.length(row);
      unmark(row);
    }
  }

  int size() {
    return positions.size() - emptySlots.size();
  }

  int slotCount() {
    return positions.size();
  }

  /** Returns {@link #EMPTY} for a slot with no position. */
  long loss(int slot) {
    return losses.getLong(slot);
  }

  int unmarkedCount() {
    return unmarked.size();
  }

  int unmarkedRow(int i) {
    return unmarked.getInt(i);
  }

  boolean isUnmarked(int row) {
    return Bits.get(isUnmarked, row);
  }

  int weightOfUnmarked(int row) {
    return Math.min(MOST_WEIGHT, fields[FIELDS * row + WEIGHT] + tick);
  }

  int length(int row) {
    return fields[FIELDS * row + LENGTH];
  }

  void tick() {
    tick++;
  }

  /** Copies the position of each slot, or -1. */
  void copySlotsTo(IntArrayList copy) {
    copy.clear();
    copy.addElements(0, positions.elements(), 0, positions.size());
  }

  /** Returns the position's slot. */
  int add(int position) {
    if (emptySlots.isEmpty()) {
      emptySlots.add(positions.size());
      positions.add(-1);
      losses.add(EMPTY);
    }
    int slot = emptySlots.popInt();
    long[] loss = losses.elements();
    positions.set(slot, position);
    loss[slot] = 0;
    for (int i = listRowsOf(position) - 1; i >= 0; i--) {
      int at = FIELDS * around[i];
      int times = ++fields[at + TIMES];
      if (times == 1) {
        mark(around[i]);
        loss[slot] += fields[at + WEIGHT];
      } else if (times == 2) {
        loss[fields[at + SLOTS]] -= fields[at + WEIGHT];
      }
      fields[at + SLOTS] ^= slot;
    }
    return slot;
  }

  /** Returns the slot's position. */
  int remove(int slot) {
    int position = positions.set(slot, -1);
    long[] loss = losses.elements();
    for (int i = listRowsOf(position) - 1; i >= 0; i--) {
      int at = FIELDS * around[i];
      int times = --fields[at + TIMES];
      fields[at + SLOTS] ^= slot;
      if (times == 0) {
        unmark(around[i]);
      } else if (times == 1) {
        loss[fields[at + SLOTS]] += fields[at + WEIGHT];
      }
    }
    loss[slot] = EMPTY;
    emptySlots.add(slot);
    return position;
  }

  /** Lists each row that a position marks once, and returns how many there are. */
  private int listRowsOf(int position) {
    if (++visit == Integer.MAX_VALUE) {
      visit = 1;
      for (int row : graph.open) {
        fields[FIELDS * row + LAST_VISIT] = 0;
      }
    }
    int count = listRowsThrough(position, 0);
    return graph.hasMirror ? listRowsThrough(graph.mirror(position, 1), count) : count;
  }

  /** Adds those of one strand to so many, and returns how many there are then. */
  private int listRowsThrough(int position, int listed) {
    int count = listed;
    for (int distance = 0; distance < graph.longest; distance++) {
      int start = graph.inside(position - distance);
      int row = start < 0 ? RowChains.NONE : longestAt[start];
      for (;
          row != RowChains.NONE && length(row) > distance;
          row = fields[FIELDS * row + SHORTER]) {
        if (fields[FIELDS * row + LAST_VISIT] != visit) {
          fields[FIELDS * row + LAST_VISIT] = visit;
          around[count++] = row;
        }
      }
    }
    return count;
  }

  private void mark(int row) {
    fields[FIELDS * row + WEIGHT] = weightOfUnmarked(row);
    Bits.clear(isUnmarked, row);
    int last = unmarked.popInt();
    if (last != row) {
      unmarked.set(fields[FIELDS * row + PLACE], last);
      fields[FIELDS * last + PLACE] = fields[FIELDS * row + PLACE];
    }
  }

  private void unmark(int row) {
    fields[FIELDS * row + WEIGHT] -= tick;
    Bits.set(isUnmarked, row);
    fields[FIELDS * row + PLACE] = unmarked.size();
    unmarked.add(row);
  }
}
