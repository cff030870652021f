package org.stringattractors.internal.exact.improve.eject;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The rows that a chain has lost and not yet met again. A row grows heavier each time it calls. */
final class OpenRows {
  /** Keeps the sum of the weights within an int. */
  private static final int MOST_COUNTED_CALLS = 1000;

  private final IntArrayList open = new IntArrayList();
  private final IntArrayList callers = new IntArrayList();
  private final Int2IntOpenHashMap calls = new Int2IntOpenHashMap();

  int size() {
    return open.size();
  }

  int get(int i) {
    return open.getInt(i);
  }

  void add(int row) {
    open.add(row);
  }

  /** The last row takes its place. */
  void close(int i) {
    open.set(i, open.topInt());
    open.popInt();
  }

  /** Counts a call, and returns how many the row had made before. */
  int call(int row) {
    int before = calls.addTo(row, 1);
    if (before == 0) {
      callers.add(row);
    }
    return before;
  }

  int weightOf(int row) {
    int count = Math.min(calls.get(row), MOST_COUNTED_CALLS);
    return 1 + count * count;
  }

  int weight() {
    int sum = 0;
    for (int i = 0; i < open.size(); i++) {
      sum += weightOf(open.getInt(i));
    }
    return sum;
  }

  void addCallersTo(IntArrayList rows) {
    rows.addAll(callers);
  }

  int[] toArray() {
    return open.toIntArray();
  }

  void clear() {

    open.clear();
    while (!callers.isEmpty()) {
      calls.remove(callers.popInt());
    }
  }
}
