package org.stringattractors.internal.profile;

import java.util.Optional;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;

/** The problems along one axis. They are solved in ascending order. */
interface Series {
  /** Returns the value at which the axis ends. */
  int end();

  /** Returns what a point is called, if anything. */
  default Optional<String> nameAt(int at) {
    return Optional.empty();
  }

  /** Takes the last attractor, which may be empty. */
  Solution solve(int at, int[] last, SolveOptions options);
}
