package org.stringattractors.internal.model;

/** The rows and columns of a model, and what they stand for in the text or tree. */
interface Reduction {
  int rowCount();

  /** Returns the columns of a row, ascending. */
  int[] columnsOf(int row);

  /** Returns a row's number among the substrings or paths. Included positions come after those. */
  default int sourceOf(int row) {
    return row;
  }

  /** Returns the position of each column, ascending. */
  int[] positions();

  /** Returns the positions that are chosen without being columns, ascending. */
  default int[] forced() {
    return new int[0];
  }
}
