package org.stringattractors.internal.model;

import java.util.List;
import org.stringattractors.internal.format.model.ModelHeader;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;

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

  /** Returns the comments that are meant for programs, in a list that takes more. */
  default List<String> headerLines(Problem problem, String hash, boolean isTree, ModelKind kind) {
    return new ModelHeader(problem, hash, positions(), forced()).lines(isTree, kind, rowCount());
  }
}
