package org.stringattractors;

import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Verification;

/**
 * A text whose suffixes are sorted once, for several problems. It takes 8 bytes a symbol.
 *
 * <pre>{@code
 * Problem problem = Problem.of(Text.of("mississippi"));
 * IndexedText index = IndexedText.of(problem);
 * index.solve(problem.withK(2), SolveOptions.defaults()).size();    // 4
 * index.verify(problem, 0, 5, 7, 9).isValid();                      // true
 * }</pre>
 *
 * <p>The problems may differ in k, sharpness and conditions. One with another text, circularity or
 * DNA variant gets an {@link org.stringattractors.problem.InputException}. Immutable, so threads
 * can share it.
 */
public final class IndexedText {
  private final TextIndex index;

  private IndexedText(TextIndex index) {
    this.index = index;
  }

  /** Indexes a problem's text, as a circular one if the problem is. */
  public static IndexedText of(Problem problem) {
    return new IndexedText(TextIndex.of(problem, Workers.onAllCores()));
  }

  /** Does what {@link Attractors#solve(Problem, SolveOptions)} does. */
  public Solution solve(Problem problem, SolveOptions options) {
    return Solver.solveOn(index.about(problem), options);
  }

  /** Does what {@link Attractors#verify} does. */
  public Verification verify(Problem problem, int... positions) {
    return Verifier.verify(index.about(problem), positions, Workers.onAllCores());
  }
}
