package org.stringattractors.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The immutable result of a search. Only the library implements it, and it may gain methods. */
public interface Solution {
  /** Returns what was established. */
  Status status();

  /** Returns the verified attractor, ascending; empty if the status is infeasible or unknown. */
  int[] positions();

  /** Returns the number of positions. */
  int size();

  /** Returns a size that no attractor can go below. It equals the size when optimal. */
  int lowerBound();

  /** Returns why the problem is infeasible, if it is. */
  Optional<String> reason();

  /** Returns a substring whose occurrences are all excluded, if that is the reason. */
  Optional<Substring> witness();

  /** Returns remarks for the user, such as that a backend was missing and another stood in. */
  List<String> notices();

  /**
   * Returns figures about the run, such as {@code rounds} and the {@code modelRows}, {@code
   * modelColumns} and {@code modelEntries} left for backends. Keys are absent where they do not
   * apply.
   */
  Map<String, Long> statistics();

  /** Returns the time and the work of each phase that the search went through. */
  List<PhaseReport> phases();

  /** Returns why the search was cut short, if it was. */
  Optional<StopReason> stopReason();
}
