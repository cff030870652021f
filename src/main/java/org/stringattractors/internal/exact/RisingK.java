package org.stringattractors.internal.exact;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;

/** Solves one problem for ever larger k, on one index. Each search goes on from the last bound. */
public final class RisingK {
  private final TextIndex index;
  private @Nullable Groundwork groundwork;

  /** Takes the index of a problem with no conditions. */
  public RisingK(TextIndex index) {
    this.index = index;
  }

  /** Takes a k above the last, and options with the same model each time. */
  public SearchResult solve(int k, SolveOptions options) {
    Problem problem = index.problem();
    if (problem.isSharp()) {
      // The rows of one length say nothing about those of another.
      return Solver.solveOn(index.about(problem.withSharpK(k)), options);
    }
    return Solver.solveOn(
        index.about(problem.withK(k)), options, groundwork, left -> groundwork = left);
  }
}
