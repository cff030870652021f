package org.stringattractors.internal.cover.bound;

import org.stringattractors.internal.support.Workers;

/** A matrix of zeros and ones, known only by its products with vectors. */
public interface Products {
  /** Returns how many ones each row has, in an array that the caller may keep and change. */
  float[] rowSizes();

  float[] columnSizes();

  /** Gives each column the sum of the values of its rows. */
  void sumInColumns(float[] rowValues, float[] sums, Workers workers);

  /** Gives each row the sum of the values of its columns, which it may overwrite. */
  void sumInRows(float[] columnValues, float[] sums, Workers workers);
}
