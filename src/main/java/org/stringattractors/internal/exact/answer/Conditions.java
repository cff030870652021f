package org.stringattractors.internal.exact.answer;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;

/** The included and excluded positions and the largest size: when they cannot be met, and why. */
public final class Conditions {
  private Conditions() {}

  /** Returns the infeasible answer if no set of positions at all meets the conditions. */
  public static Optional<SearchResult> contradiction(TextIndex index, Workers workers) {
    return contradiction(
        index.problem(),
        allowed -> Verifier.verify(index, allowed, workers).witness(),
        "substring");
  }

  /**
   * Does the same for any input.
   *
   * @param witnessAgainst finds what some positions miss, and says nothing if they are an attractor
   * @param noun what a witness is
   */
  public static Optional<SearchResult> contradiction(
      Problem problem, Function<int[], Optional<Substring>> witnessAgainst, String noun) {
    int[] excluded = problem.excluded();
    if (excluded.length == 0) {
      return Optional.empty();
    }
    if (intersect(problem.included(), excluded) > 0) {
      return Optional.of(
          SearchResult.infeasible(0, "a position is both included and excluded", Optional.empty()));
    }
    Optional<Substring> witness =
        witnessAgainst.apply(IntSets.complement(excluded, problem.text().length()));
    return witness.map(
        missed ->
            SearchResult.infeasible(0, "every occurrence of a " + noun + " is excluded", witness));
  }

  /** Returns the infeasible answer if a lower bound is past the largest size accepted. */
  public static Optional<SearchResult> tooLarge(Problem problem, int lowerBound) {
    if (lowerBound <= problem.atMost().orElse(lowerBound)) {
      return Optional.empty();
    }
    String reason =
        "at least "
            + lowerBound
            + " positions are needed, and at most "
            + problem.atMost().orElseThrow()
            + " are allowed";
    return Optional.of(SearchResult.infeasible(lowerBound, reason, Optional.empty()));
  }

  /** Returns why ascending positions break the conditions on single positions, if they do. */
  public static Optional<String> brokenPosition(Problem problem, int[] positions) {
    int[] included = problem.included();
    if (intersect(included, positions) < included.length) {
      return Optional.of("an included position is not chosen");
    }
    return intersect(problem.excluded(), positions) > 0
        ? Optional.of("an excluded position is chosen")
        : Optional.empty();
  }

  /** Guards ascending positions that are about to leave the library. */
  public static void require(Problem problem, int[] positions) {
    Optional<String> why = brokenPosition(problem, positions);
    if (why.isPresent()) {
      throw new IllegalStateException("in a computed attractor, " + why.get());
    }
  }

  private static int intersect(int[] values, int[] sorted) {
    int shared = 0;
    for (int value : values) {
      shared += Arrays.binarySearch(sorted, value) >= 0 ? 1 : 0;
    }
    return shared;
  }
}
