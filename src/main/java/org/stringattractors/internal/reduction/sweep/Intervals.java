package org.stringattractors.internal.reduction.sweep;

import java.util.Arrays;
import org.stringattractors.internal.support.Bits;

/** A growable list of runs of columns, each belonging to a row. Both ends are included. */
final class Intervals {
  int[] from;
  int[] to;
  int[] row;
  int size;

  Intervals(int capacity) {
    from = new int[capacity];
    to = new int[capacity];
    row = new int[capacity];
  }

  /** There must be room. */
  void add(int first, int last, int owner) {
    set(size++, first, last, owner);
  }

  void set(int i, int first, int last, int owner) {
    from[i] = first;
    to[i] = last;
    row[i] = owner;
  }

  /** Copies those of a half-open range whose rows have not gone to the start of a list. */
  int copyLive(int first, int end, SweptRows rows, Intervals target) {
    int live = 0;
    for (int i = first; i < end; i++) {
      int owner = row[i];
      target.set(live, from[i], to[i], owner);
      live += 1 + rows.goneMask(owner);
    }
    return live;
  }

  void dropGone(SweptRows rows) {
    size = copyLive(0, size, rows, this);
  }

  void markStarts(long[] bits) {
    for (int i = 0; i < size; i++) {
      Bits.set(bits, from[i]);
    }
  }

  void makeRoom(int more) {
    if (size + more > from.length) {
      reserve(Math.max(size + more, size + size / 2));
    }
  }

  Intervals copy() {
    Intervals copy = new Intervals(size);
    copy.addShifted(this, 0);
    return copy;
  }

  /** Adds the intervals of another list, moved on by so many columns. There must be room. */
  void addShifted(Intervals other, int shift) {
    for (int i = 0; i < other.size; i++) {
      set(size + i, other.from[i] + shift, other.to[i] + shift, other.row[i]);
    }
    size += other.size;
  }

  /** Makes another list a copy that is sorted by end. It takes a counter for each column. */
  void sortInto(Intervals target, int columnCount, int[] counters) {
    target.size = 0;
    target.makeRoom(size);
    target.size = size;
    Arrays.fill(counters, 0, columnCount, 0);
    count(0, size, 0, -1, counters);
    toPlaces(counters, columnCount, 0);
    deal(0, size, 0, -1, counters, target);
  }

  /** Counts a half-open range of intervals by a digit of their ends. */
  void count(int first, int end, int shift, int mask, int[] counts) {
    for (int i = first; i < end; i++) {
      counts[to[i] >>> shift & mask]++;
    }
  }

  /** Turns so many counts into the places where their intervals begin. */
  static void toPlaces(int[] counts, int digits, int firstPlace) {
    for (int digit = 0, place = firstPlace; digit < digits; digit++) {
      place += counts[digit];
      counts[digit] = place - counts[digit];
    }
  }

  /** Copies a half-open range of intervals to the next places for a digit of their ends. */
  void deal(int first, int end, int shift, int mask, int[] next, Intervals target) {
    for (int i = first; i < end; i++) {
      target.set(next[to[i] >>> shift & mask]++, from[i], to[i], row[i]);
    }
  }

  /** Empties the list and gives up its memory. */
  void free() {
    size = 0;
    reserve(0);
  }

  /** Returns how many are the only one of their row. */
  int singleCount() {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += row[i] >>> 31;
    }
    return count;
  }

  /** Returns the number of columns in all intervals together. */
  long totalLength() {
    long total = size;
    for (int i = 0; i < size; i++) {
      total += to[i] - from[i];
    }
    return total;
  }

  private void reserve(int capacity) {
    from = Arrays.copyOf(from, capacity);
    to = Arrays.copyOf(to, capacity);
    row = Arrays.copyOf(row, capacity);
  }
}
