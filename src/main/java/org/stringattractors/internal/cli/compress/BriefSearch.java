package org.stringattractors.internal.cli.compress;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ProgressLine;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;

/** A search on the side, for the commands that take a time limit but no other option of solve. */
final class BriefSearch {
  private BriefSearch() {}

  /** Searches for a minimum attractor, showing progress. There is an attractor at any limit. */
  static Solution run(Console console, Text text, Optional<Duration> limit) {
    Solution solution =
        shown(console, limit, options -> Attractors.solve(Problem.of(text), options));
    solution.notices().forEach(console::notice);
    return solution;
  }

  /** Runs any search, showing progress. */
  static <T> T shown(Console console, Optional<Duration> limit, Function<SolveOptions, T> search) {
    try (ProgressLine progress = new ProgressLine(console)) {
      SolveOptions options = SolveOptions.defaults().withProgress(progress);
      return search.apply(limit.map(options::withTimeLimit).orElse(options));
    }
  }
}
