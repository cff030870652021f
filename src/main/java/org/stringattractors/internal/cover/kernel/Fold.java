package org.stringattractors.internal.cover.kernel;

/**
 * One application of {@link Folding}'s rule, in the numbers of the whole instance. The rows that it
 * makes have negative numbers.
 *
 * @param pivot the row of just the columns a and b
 * @param shared the other row of a
 * @param deciders the columns of that row besides a: b is taken if one of them is, and otherwise a
 * @param others the other rows of b, each of which is joined with the shared row
 * @param firstJoined how many rows earlier folds have made
 * @param overlapping a bit for each of the others that has a column of the shared row
 */
public record Fold(
    int a,
    int b,
    int pivot,
    int shared,
    int[] deciders,
    int[] others,
    int firstJoined,
    long overlapping) {
  /** Returns the number of the row that stands for the i-th of the others. */
  public int joined(int i) {
    return ~(firstJoined + i);
  }

  /** Returns how many rows it and the earlier folds have made. */
  public int joinedCount() {
    return firstJoined + others.length;
  }

  public boolean overlaps(int i) {
    return (overlapping >>> i & 1) != 0;
  }
}
