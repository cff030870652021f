package org.stringattractors.internal.cover.sat;

import org.stringattractors.internal.support.Budget;

/**
 * A growing set of clauses, asked again and again whether some variables can all be false.
 * Variables count from 1, and a negative literal is the negated number. The clauses alone must stay
 * satisfiable.
 */
public interface Formula {
  /** How a call has ended. */
  enum Outcome {
    SATISFIABLE,
    UNSATISFIABLE,
    UNDECIDED
  }

  int newVariable();

  void addClause(int... literals);

  /** Decides whether these variables can all be false, unless conflicts or work run out first. */
  Outcome solveWithFalse(int[] variables, int mostConflicts, Budget budget);

  /** After a satisfiable call, returns a variable's value. */
  boolean isTrue(int variable);

  /** After an unsatisfiable call, returns some of its variables that cannot all be false. */
  int[] core();
}
