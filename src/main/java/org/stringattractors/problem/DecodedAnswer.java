package org.stringattractors.problem;

import java.util.Optional;

/**
 * Another solver's answer to a model, checked against the text or tree.
 *
 * <p>Immutable. Only the library implements it, and it may gain methods.
 */
public interface DecodedAnswer {
  /**
   * Returns the problem that the model was written for. That of a tree is stated {@linkplain
   * TreeProblem#onLabels on its labels}.
   */
  Problem problem();

  /** Returns the verified attractor with a lower bound of our own, unless the answer is refused. */
  Optional<Solution> solution();

  /** Returns why the answer does not solve the problem, if it does not. */
  Optional<String> whyRefused();

  /** Returns a substring that the answer misses, if that is why it is refused. */
  Optional<Substring> witness();

  /** Returns whether the solver called its answer optimal. The solution does not rest on this. */
  boolean solverClaimsOptimal();
}
