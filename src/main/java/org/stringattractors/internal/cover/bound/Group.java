package org.stringattractors.internal.cover.bound;

import java.util.List;

/**
 * Rows that need a number of columns between them, with the reason.
 *
 * @param bound may exceed what is proved, if a backend gave it or its proof grew too long
 * @param rows rows of the instance, none of them made by a fold
 * @param pivots the folds that come before the proof, in order; each adds one to its bound
 */
public record Group(int bound, int[] rows, List<Pivot> pivots, Proof proof) {
  /**
   * A fold, cut down to the rows that the proof needs.
   *
   * @param joined for each of the others, the number of its union with the shared row
   */
  public record Pivot(int row, int shared, int[] others, int[] joined) {}

  public static Group of(Proof proof) {
    return new Group(proof.bound(), proof.namedRows(), List.of(), proof);
  }

  public int provedBound() {
    return pivots.size() + proof.bound();
  }
}
