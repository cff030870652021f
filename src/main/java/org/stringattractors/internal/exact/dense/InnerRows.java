package org.stringattractors.internal.exact.dense;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.Products;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * The open rows that no other extends, numbered from 0. At most one starts at each position, so
 * products with their matrix are running sums along the text. A position inside two occurrences of
 * a row counts twice, which only weakens a bound.
 *
 * <p>An array of row values has one more entry, which stays 0, for the positions where none starts.
 * With two strands the sums run along both, and a position gets those of its two images.
 */
final class InnerRows implements Products {
  /** What a weight of 1 is, as a whole number. */
  private static final int SCALE = 1 << 18;

  private static final int RING = 2 * Tuning.SHORT_ROW;

  final int[] ids;
  private final DenseGraph graph;
  private final int length;
  private final int[] excluded;
  private final int[] rarestFirst;
  private final int[] rowAt;
  private final byte[] lengthAt;

  /** Room for a value at each place of both strands. Empty if there is one. */
  private final float[] onStrands;

  InnerRows(DenseGraph graph) {
    this.graph = graph;
    length = graph.index.length();
    excluded = graph.index.problem().excluded();
    Rows all = graph.rows;
    int[] open = graph.open;
    ids =
        IntStream.range(0, open.length)
            .filter(i -> i == 0 || all.last(open[i - 1]) < all.first(open[i]))
            .map(i -> open[i])
            .toArray();
    rarestFirst = IntSets.range(ids.length);
    IntArrays.radixSort(Arrays.stream(ids).map(this::rarityOf).toArray(), rarestFirst);
    rowAt = new int[length];
    lengthAt = new byte[length];
    onStrands = new float[graph.hasMirror ? length : 0];
    Arrays.fill(rowAt, ids.length);
    for (int i = 0; i < ids.length; i++) {
      Cancellation.checkAt(i);
      for (int rank = all.first(ids[i]), last = all.last(ids[i]); rank <= last; rank++) {
        rowAt[graph.index.suffix(rank)] = i;
        lengthAt[graph.index.suffix(rank)] = (byte) all.length(ids[i]);
      }
    }
  }

  /** Rows that occur once are intervals, and pack best in the order of the text. */
  private int rarityOf(int row) {
    int occurrences = graph.rows.occurrences(row);
    return occurrences > 1 ? occurrences : graph.rows.substring(row).position() - length;
  }

  @Override
  public float[] rowSizes() {
    float[] sizes = new float[ids.length + 1];
    for (int i = 0; i < ids.length; i++) {
      sizes[i] = (float) graph.rows.occurrences(ids[i]) * graph.rows.length(ids[i]);
    }
    return sizes;
  }

  @Override
  public float[] columnSizes() {
    float[] ones = new float[ids.length + 1];
    Arrays.fill(ones, 0, ids.length, 1);
    float[] sizes = new float[graph.index.positionCount()];
    sumInColumns(ones, sizes, Workers.SERIAL);
    return sizes;
  }

  /** An excluded position is in no row. */
  @Override
  public void sumInColumns(float[] values, float[] sums, Workers workers) {
    sumAlong(values, graph.hasMirror ? onStrands : sums);
    for (int position = 0; position < onStrands.length / 2; position++) {
      sums[position] = onStrands[position] + onStrands[length - 1 - position];
    }
    for (int position : excluded) {
      sums[position] = 0;
    }
  }

  private void sumAlong(float[] values, float[] sums) {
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

  @Override
  public void sumInRows(float[] values, float[] sums, Workers workers) {
    for (int position = 0; position < onStrands.length / 2; position++) {
      onStrands[position] = values[position];
      onStrands[length - 1 - position] = values[position];
    }
    sumInOccurrences(graph.hasMirror ? onStrands : values, sums);
  }

  private void sumInOccurrences(float[] values, float[] sums) {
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
    // A row that is met exactly keeps its value.
    sums[ids.length] = 1;
  }

  /**
   * Returns whole weights near some values: shrunk until they fit, and then raised where there is
   * room. From here on all arithmetic is exact.
   */
  Proof.Weights weightsNear(float[] values) {
    int[] weights = new int[values.length];
    for (int i = 0; i < ids.length; i++) {
      weights[i] = (int) (Math.min(1, values[i]) * SCALE);
    }
    int[] loads = new int[length];
    load(weights, loads);
    for (int i = 0; i < ids.length; i++) {
      Cancellation.checkAt(i);
      int fullest = weights[i] == 0 ? 0 : fullestAfter(0, ids[i], loads);
      weights[i] = (int) ((long) weights[i] * SCALE / Math.max(SCALE, fullest));
    }
    load(weights, loads);
    for (int place = 0; place < ids.length; place++) {
      Cancellation.checkAt(place);
      raise(rarestFirst[place], weights, loads);
    }
    load(weights, loads);
    // The scale is the largest load that there really is, so any weights give a true bound.
    int scale = Math.max(1, Arrays.stream(loads).max().orElse(0));
    int[] weighted = IntStream.range(0, ids.length).filter(i -> weights[i] > 0).toArray();
    return new Proof.Weights(
        IntSets.lookUp(ids, weighted), IntSets.lookUp(weights, weighted), scale);
  }

  private void load(int[] weights, int[] loads) {
    Cancellation.check();
    int[] ending = new int[RING];
    int sum = 0;
    for (int position = 0; position < length; position++) {
      int weight = weights[rowAt[position]];
      ending[position + lengthAt[position] & RING - 1] += weight;
      sum = Math.addExact(sum, weight - ending[position & RING - 1]);
      ending[position & RING - 1] = 0;
      loads[position] = sum;
    }
    for (int position = length; position < length + graph.longest; position++) {
      sum -= ending[position & RING - 1];
      loads[position % length] = Math.addExact(loads[position % length], sum);
    }
    for (int position : excluded) {
      loads[position] = 0;
      loads[graph.hasMirror ? length - 1 - position : position] = 0;
    }
    for (int position = 0; position < onStrands.length / 2; position++) {
      loads[position] = Math.addExact(loads[position], loads[length - 1 - position]);
      loads[length - 1 - position] = loads[position];
    }
  }

  /** Gives a row the room in its fullest position, unless its occurrences overlap there. */
  private void raise(int i, int[] weights, int[] loads) {
    int room = SCALE - fullestAfter(0, ids[i], loads);
    if (room > 0 && fullestAfter(room, ids[i], loads) > SCALE) {
      fullestAfter(-room, ids[i], loads);
    } else if (room > 0) {
      weights[i] += room;
    }
  }

  /** Adds to the load of each allowed position of a row, and returns the greatest. */
  private int fullestAfter(int change, int row, int[] loads) {
    int rowLength = graph.rows.length(row);
    int fullest = 0;
    for (int rank = graph.rows.first(row), last = graph.rows.last(row); rank <= last; rank++) {
      for (int at = graph.index.start(rank, rowLength), end = at + rowLength; at < end; at++) {
        int position = graph.index.wrap(at);
        if (graph.isAllowed(position)) {
          loads[position] += change;
          fullest = Math.max(fullest, loads[position]);
        }
      }
    }
    return fullest;
  }
}
