package org.stringattractors.internal.exact.dense;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;

/**
 * The open rows that no other extends, numbered from 0. At most one starts at each position, so
 * products with their matrix are running sums along the text. A position inside two occurrences of
 * a row counts twice, which only weakens a bound.
 *
 * <p>An array of row values has one more entry, always 0, for the positions where none starts.
 */
final class InnerRows {
  /** The sum at a position then stays below 2^24, up to which a float holds whole numbers. */
  private static final int SCALE = 1 << 18;

  /** Each fitting fills more of the room that is left, for two passes over the text. */
  private static final int FITTINGS = 3;

  private static final int RING = 2 * DenseGraph.LONGEST_ROW;

  final int[] ids;
  private final DenseGraph graph;
  private final int length;
  private final int[] rowAt;
  private final byte[] lengthAt;

  InnerRows(DenseGraph graph) {
    this.graph = graph;
    length = graph.index.length();
    Rows all = graph.rows;
    int[] open = graph.open;
    ids =
        IntStream.range(0, open.length)
            .filter(i -> i == 0 || all.last(open[i - 1]) < all.first(open[i]))
            .map(i -> open[i])
            .toArray();
    rowAt = new int[length];
    lengthAt = new byte[length];
    Arrays.fill(rowAt, ids.length);
    for (int i = 0; i < ids.length; i++) {
      Cancellation.checkAt(i);
      for (int rank = all.first(ids[i]), last = all.last(ids[i]); rank <= last; rank++) {
        rowAt[graph.index.suffix(rank)] = i;
        lengthAt[graph.index.suffix(rank)] = (byte) all.length(ids[i]);
      }
    }
  }

  /** Gives each position the sum of the rows that hold it. */
  void sumAtPositions(float[] values, float[] sums) {
    // Gathered first, in a loop whose cache misses overlap.
    for (int position = 0; position < length; position++) {
      sums[position] = values[rowAt[position]];
    }
    double[] ending = new double[RING];
    double sum = 0;
    for (int position = 0; position < length; position++) {
      double value = sums[position];
      ending[position + lengthAt[position] & RING - 1] += value;
      sum += value - ending[position & RING - 1];
      ending[position & RING - 1] = 0;
      sums[position] = (float) sum;
    }
    for (int position = length; position < length + graph.longest; position++) {
      sum -= ending[position & RING - 1];
      sums[position % length] += (float) sum;
    }
  }

  /** Gives each row the sum of its positions, whose values it overwrites. */
  void sumInRows(float[] values, float[] sums) {
    double[] from = new double[RING];
    double sum = 0;
    for (int position = length + graph.longest - 1; position >= length; position--) {
      sum += values[position % length];
      from[position & RING - 1] = sum;
    }
    for (int position = length - 1; position >= 0; position--) {
      sum += values[position];
      from[position & RING - 1] = sum;
      values[position] = (float) (sum - from[position + lengthAt[position] & RING - 1]);
    }
    Arrays.fill(sums, 0);
    for (int position = 0; position < length; position++) {
      sums[rowAt[position]] += values[position];
    }
  }

  /** Returns whole weights near some values. It overwrites an array with an entry a position. */
  Proof.Weights weightsNear(float[] values, float[] loads) {
    float[] weights = new float[values.length];
    for (int i = 0; i < ids.length; i++) {
      weights[i] = 1 + (int) (Math.min(1, values[i]) * (SCALE - 1));
    }
    int[] fullest = new int[values.length];
    for (int fitting = 0; fitting < FITTINGS; fitting++) {
      loadAllowed(weights, loads);
      findFullest(loads, fullest);
      for (int i = 0; i < ids.length; i++) {
        weights[i] = (int) (((long) weights[i]) * SCALE / Math.max(1, fullest[i]));
      }
    }
    // The scale is the largest load that there really is, so any weights give a true bound.
    int scale = Math.max(1, loadAllowed(weights, loads));
    int[] weighted = IntStream.range(0, ids.length).filter(i -> weights[i] > 0).toArray();
    return new Proof.Weights(
        IntSets.lookUp(ids, weighted),
        Arrays.stream(weighted).map(i -> (int) weights[i]).toArray(),
        scale);
  }

  /** Returns the largest load. */
  private int loadAllowed(float[] weights, float[] loads) {
    Cancellation.check();
    sumAtPositions(weights, loads);
    for (int position : graph.index.problem().excluded()) {
      loads[position] = 0;
    }
    int largest = 0;
    for (float load : loads) {
      largest = Math.max(largest, (int) load);
    }
    return largest;
  }

  private void findFullest(float[] loads, int[] fullest) {
    Arrays.fill(fullest, 0);
    for (int start = 0; start < length; start++) {
      int most = 0;
      for (int at = start, end = start + lengthAt[start]; at < end; at++) {
        // The bits of floats that are not negative are in the order of their values.
        most = Math.max(most, Float.floatToRawIntBits(loads[at < length ? at : at - length]));
      }
      fullest[rowAt[start]] = Math.max(fullest[rowAt[start]], (int) Float.intBitsToFloat(most));
    }
  }
}
