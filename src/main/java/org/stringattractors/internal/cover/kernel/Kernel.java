package org.stringattractors.internal.cover.kernel;

import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * What is left of a set-cover instance after three rules: a row with one column forces it; a column
 * goes when another covers all its rows; a row goes when it contains another.
 *
 * <p>The minimum is the number of forced columns plus the minima of the components. No column of
 * the original instance meets two of the forcing rows and components.
 *
 * @param forcedColumns columns that some minimum cover holds
 * @param forcingRows for each forced column, the row that had no other
 * @param components the connected parts of the rest
 */
public record Kernel(int[] forcedColumns, int[] forcingRows, List<Submatrix> components) {
  /** Reduces a matrix in which every row has a column. */
  public static Kernel of(Matrix matrix) {
    return of(matrix, Workers.SERIAL);
  }

  /** Does the same on several threads, with the same result. */
  public static Kernel of(Matrix matrix, Workers workers) {
    return new Reducer(matrix).reduce(workers);
  }

  /** Returns a matrix as its own kernel, with no rule applied. */
  public static Kernel unreduced(Submatrix whole) {
    return new Kernel(
        new int[0], new int[0], whole.rowIds().length == 0 ? List.of() : List.of(whole));
  }

  /** Returns this kernel of a part in the numbers of the part's larger instance. */
  public Kernel within(Submatrix parent) {
    List<Submatrix> parts = new ArrayList<>(components.size());
    for (Submatrix component : components) {
      parts.add(component.within(parent));
    }
    return new Kernel(
        IntSets.lookUp(parent.columnIds(), forcedColumns),
        IntSets.lookUp(parent.rowIds(), forcingRows),
        parts);
  }

  /** Splits a matrix into its components, with no rule applied. */
  public static List<Submatrix> componentsOf(Matrix matrix) {
    return new Reducer(matrix).components();
  }
}
