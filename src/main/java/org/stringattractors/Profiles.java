package org.stringattractors;

import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.stringattractors.internal.profile.Profiler;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Profile;
import org.stringattractors.problem.ProfileRange;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;

/**
 * Finds the minimum for each prefix, each k, or each number of leading records or samples.
 *
 * <pre>{@code
 * ProfileRange range = ProfileRange.over(ProfileRange.Axis.PREFIXES);
 * Profile profile = Profiles.of(Problem.of(Text.of("banana")), range, SolveOptions.defaults());
 * profile.points().get(1).size();    // 2, for "ba"
 * }</pre>
 *
 * <p>The time limit and the gap hold for each point. A cancellation, an interrupt or a full heap
 * ends the profile with the points that are finished. Threads and exceptions are as in {@link
 * Attractors}.
 */
public final class Profiles {
  private Profiles() {}

  /**
   * Returns the profile of a problem with no conditions, under options with no start. Over k, the
   * problem's own k is replaced, and it stays sharp if it is.
   */
  public static Profile of(Problem problem, ProfileRange range, SolveOptions options) {
    return of(problem, range, options, (solution, at) -> {});
  }

  /** Also hands each finished point, with its attractor, to a listener on the calling thread. */
  public static Profile of(
      Problem problem,
      ProfileRange range,
      SolveOptions options,
      ObjIntConsumer<Solution> listener) {
    return new Profiler(problem, range, options, Objects.requireNonNull(listener)).run();
  }
}
