package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.stringattractors.internal.support.IntSets;

/**
 * A proof that covering the rows it names takes at least some number of columns. It names rows
 * only, so it holds in the original instance too, dominated columns and all.
 */
public sealed interface Proof {

  /** The most lines that a proof by branching may take. */
  long MAX_SIZE = 5_000_000;

  int bound();

  /** Returns the number of steps and rows, with shared parts counted each time. */
  long size();

  /** Returns whether part of it was not kept, so that it cannot be written. */
  default boolean isDropped() {
    return size() >= Integer.MAX_VALUE;
  }

  /** Reports each row as often as it is named. */
  void forEachRow(IntConsumer rows);

  /** Returns the rows named, ascending. */
  default int[] namedRows() {
    IntOpenHashSet rows = new IntOpenHashSet();
    forEachRow(rows::add);
    return IntSets.sortedDistinct(rows.toIntArray());
  }

  /** Hands over the finest pieces that share no column. Their bounds add up to this one. */
  default void takeApart(IntConsumer singleRows, Consumer<Proof> pieces) {
    pieces.accept(this);
  }

  /** Single rows and groups that share no column: their bounds add up. */
  record Split(int[] singleRows, List<Proof> groups, int bound, long size) implements Proof {
    @Override
    public void forEachRow(IntConsumer rows) {
      takeApart(rows, piece -> piece.forEachRow(rows));
    }

    @Override
    public void takeApart(IntConsumer singles, Consumer<Proof> pieces) {
      for (int row : singleRows) {
        singles.accept(row);
      }
      groups.forEach(group -> group.takeApart(singles, pieces));
    }
  }

  /** Row weights that sum to at most the scale in each column: the bound is their total, scaled. */
  record Weights(int[] rows, int[] weights, int scale) implements Proof {
    long total() {
      long total = 0;
      for (int weight : weights) {
        total += weight;
      }
      return total;
    }

    @Override
    public int bound() {
      return (int) ((total() + scale - 1) / scale);
    }

    @Override
    public long size() {
      return 1L + rows.length;
    }

    @Override
    public void forEachRow(IntConsumer consumer) {
      for (int row : rows) {
        consumer.accept(row);
      }
    }
  }

  /**
   * A cover either has a column that meets no row of the first proof, which then costs one more, or
   * it has none, and the second proof may ignore such columns. The bound is the smaller.
   */
  record Branch(Proof withColumn, Proof withoutColumn, int bound, long size) implements Proof {
    @Override
    public void forEachRow(IntConsumer rows) {
      withColumn.forEachRow(rows);
      withoutColumn.forEachRow(rows);
    }
  }

  /**
   * What clause learning has shown of some rows. Its steps are not kept, so it cannot be written.
   */
  record Learnt(int[] rows, int bound) implements Proof {
    @Override
    public long size() {
      return 1L + rows.length;
    }

    @Override
    public void forEachRow(IntConsumer consumer) {
      Arrays.stream(rows).forEach(consumer);
    }
  }

  /** A proof about a submatrix, with the number that each of its rows has in the larger one. */
  record Renumbered(Proof inner, int[] rowIds) implements Proof {
    @Override
    public int bound() {
      return inner.bound();
    }

    @Override
    public long size() {
      return inner.size();
    }

    @Override
    public void forEachRow(IntConsumer rows) {
      inner.forEachRow(row -> rows.accept(rowIds[row]));
    }

    @Override
    public void takeApart(IntConsumer singleRows, Consumer<Proof> pieces) {
      inner.takeApart(
          row -> singleRows.accept(rowIds[row]),
          piece -> pieces.accept(new Renumbered(piece, rowIds)));
    }
  }

  /** Returns the proof of no rows, and a bound of 0. */
  static Proof empty() {
    return new Split(new int[0], List.of(), 0, 0);
  }

  /** Stands for a proof that was not kept, and spoils any that it is part of. */
  private static Proof dropped() {
    return new Split(new int[0], List.of(), 0, Integer.MAX_VALUE);
  }

  static Proof split(int[] singleRows, List<Proof> groups) {
    long size = 1L + singleRows.length;
    int bound = singleRows.length;
    for (Proof group : groups) {
      size += group.size();
      bound += group.bound();
    }
    return new Split(singleRows, groups, bound, size);
  }

  static Proof branch(Proof withColumn, Proof withoutColumn) {
    long size = 1 + withColumn.size() + withoutColumn.size();
    int bound = Math.min(1 + withColumn.bound(), withoutColumn.bound());
    return size > MAX_SIZE ? dropped() : new Branch(withColumn, withoutColumn, bound, size);
  }
}
