package org.stringattractors.internal.cover.search;

import java.util.Arrays;

/** A set of small integers with constant-time insertion, removal and sampling. */
final class IndexedSet {
  private final int[] members;

  /** For each value, one more than its place among the members, or 0. */
  private final int[] places;

  private int size;

  IndexedSet(int bound) {
    members = new int[bound];
    places = new int[bound];
  }

  int size() {
    return size;
  }

  int get(int place) {
    return members[place];
  }

  void add(int value) {
    members[size++] = value;
    places[value] = size;
  }

  void remove(int value) {
    int moved = members[--size];
    members[places[value] - 1] = moved;
    places[moved] = places[value];
    places[value] = 0;
  }

  int[] toSortedArray() {
    int[] sorted = Arrays.copyOf(members, size);
    Arrays.sort(sorted);
    return sorted;
  }
}
