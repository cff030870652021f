package org.stringattractors.internal.enumerate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/**
 * An order in which to eliminate the rows of a matrix, by the least-fill rule. Rows are neighbours
 * if they share a column, and eliminating one makes neighbours of all its own. Its <i>front</i> is
 * itself and its neighbours at that time.
 *
 * @param rows in order
 * @param bits for each row, a bit of a word that no other row of any of its fronts has
 * @param widestFront the largest front
 */
record RowSequence(int[] rows, long[] bits, int[] widestFront) {
  private record Candidate(int fill, int degree, int row) {}

  int width() {
    return widestFront.length;
  }

  /** Returns nothing if a front would not fit into a word. */
  static Optional<RowSequence> of(Matrix matrix) {
    if (IntStream.range(0, matrix.columnCount())
        .anyMatch(column -> matrix.columnSize(column) > Long.SIZE)) {
      return Optional.empty();
    }
    IntOpenHashSet[] neighbours = new IntOpenHashSet[matrix.rowCount()];
    Arrays.setAll(neighbours, row -> new IntOpenHashSet());
    for (int column = 0; column < matrix.columnCount(); column++) {
      Cancellation.checkAt(column);
      connect(neighbours, matrix.rowsOf(column));
    }
    int[] rows = eliminate(neighbours);
    if (rows.length < neighbours.length) {
      return Optional.empty();
    }
    long[] bits = new long[rows.length];
    int widest = rows[0];
    for (int i = rows.length - 1; i >= 0; i--) {
      long taken = neighbours[rows[i]].intStream().mapToLong(row -> bits[row]).sum();
      bits[rows[i]] = Long.lowestOneBit(~taken);
      widest = neighbours[rows[i]].size() > neighbours[widest].size() ? rows[i] : widest;
    }
    return Optional.of(
        new RowSequence(
            rows, bits, IntSets.concat(new int[] {widest}, neighbours[widest].toIntArray())));
  }

  /** Returns as many rows as can go. Each is left with the neighbours that it had when it went. */
  private static int[] eliminate(IntOpenHashSet[] neighbours) {
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingInt(Candidate::fill)
                .thenComparingInt(Candidate::degree)
                .thenComparingInt(Candidate::row));
    Candidate[] latest = new Candidate[neighbours.length];
    IntConsumer rate =
        row -> {
          latest[row] = new Candidate(fill(neighbours, row), neighbours[row].size(), row);
          queue.add(latest[row]);
        };
    IntStream.range(0, neighbours.length).forEach(rate);
    IntArrayList order = new IntArrayList();
    BitSet gone = new BitSet();
    while (!queue.isEmpty() && queue.element().degree < Long.SIZE) {
      Candidate next = queue.remove();
      if (!gone.get(next.row) && next.equals(latest[next.row])) {
        Cancellation.check();
        gone.set(next.row);
        order.add(next.row);
        int[] others = neighbours[next.row].toIntArray();
        Arrays.stream(others).forEach(other -> neighbours[other].remove(next.row));
        connect(neighbours, others);
        Arrays.stream(others).forEach(rate);
      }
    }
    return order.toIntArray();
  }

  private static void connect(IntOpenHashSet[] neighbours, int[] rows) {
    for (int row : rows) {
      for (int other : rows) {
        if (other != row) {
          neighbours[row].add(other);
        }
      }
    }
  }

  /** Returns how many pairs of a row's neighbours are not neighbours themselves. */
  private static int fill(IntOpenHashSet[] neighbours, int row) {
    if (neighbours[row].size() >= Long.SIZE) {
      return Integer.MAX_VALUE;
    }
    int[] others = neighbours[row].toIntArray();
    int missing = 0;
    for (int i = 0; i < others.length; i++) {
      for (int j = 0; j < i; j++) {
        missing += neighbours[others[i]].contains(others[j]) ? 0 : 1;
      }
    }
    return missing;
  }
}
