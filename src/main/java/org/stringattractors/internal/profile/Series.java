package org.stringattractors.internal.profile;

import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;

/** The problems along one axis. They are solved in ascending order. */
interface Series {
  /** Returns the value at which the axis ends. */
  int end();

  /** Takes the last attractor, which may be empty. */
  Solution solve(int at, int[] last, SolveOptions options);
}
