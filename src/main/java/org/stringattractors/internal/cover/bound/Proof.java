package org.stringattractors.internal.cover.bound;

import java.util.List;

/**
 * A proof that covering the rows it names takes at least some number of columns. It names rows
 * only, so it holds in the original instance too, dominated columns and all.
 */
public sealed interface Proof {
  /** No rows, and a bound of 0. */
  Proof EMPTY = new Split(new int[0], List.of(), 0);

  /** Stands for a proof that was not kept, and spoils any that it is part of. */
  Proof DROPPED = new Split(new int[0], List.of(), Integer.MAX_VALUE);

  /** The most lines that the proof of one component may take. */
  long MAX_SIZE = 5_000_000;

  /** Returns the number of steps and rows, with shared parts counted each time. */
  long size();

  /** Single rows and groups that share no column: their bounds add up. */
  record Split(int[] singleRows, List<Proof> groups, long size) implements Proof {}

  /** Row weights that sum to at most the scale in each column: the bound is their total, scaled. */
  record Weights(int[] rows, int[] weights, int scale) implements Proof {
    @Override
    public long size() {
      return 1L + rows.length;
    }
  }

  /**
   * A cover either has a column that meets no row of the first proof, which then costs one more, or
   * it has none, and the second proof may ignore such columns. The bound is the smaller.
   */
  record Branch(Proof withColumn, Proof withoutColumn, long size) implements Proof {}

  /**
   * A column that leaves much of the scale unused lifts the weights' bound to the target. The rest
   * may ignore such columns. The bound is the smaller of the target and that of the rest.
   */
  record Prune(Weights weights, int target, Proof rest, long size) implements Proof {}

  static Proof split(int[] singleRows, List<Proof> groups) {
    long size = 1L + singleRows.length;
    for (Proof group : groups) {
      size += group.size();
    }
    return new Split(singleRows, groups, size);
  }

  static Proof branch(Proof withColumn, Proof withoutColumn) {
    long size = 1 + withColumn.size() + withoutColumn.size();
    return size > MAX_SIZE ? DROPPED : new Branch(withColumn, withoutColumn, size);
  }

  static Proof prune(Weights weights, int target, Proof rest) {
    long size = 1 + weights.size() + rest.size();
    return size > MAX_SIZE ? DROPPED : new Prune(weights, target, rest, size);
  }
}
