package org.stringattractors.internal.exact.improve.eject;

import java.util.Arrays;

/** A list of rows, each with the start and the length of one occurrence. */
final class Occurrences {
  int[] rows = new int[16];
  int[] starts = new int[16];
  int[] lengths = new int[16];
  int size;

  void add(int row, int start, int length) {
    int at = size++;
    if (at == rows.length) {
      rows = Arrays.copyOf(rows, 2 * at);
      starts = Arrays.copyOf(starts, 2 * at);
      lengths = Arrays.copyOf(lengths, 2 * at);
    }
    rows[at] = row;
    starts[at] = start;
    lengths[at] = length;
  }
}
