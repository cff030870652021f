package org.stringattractors.internal.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.stringattractors.problem.Problem;
import picocli.CommandLine.Option;

/** The options that force positions into an attractor or keep them out. */
public class FixedPositionOptions {
  @Option(
      names = "--include",
      paramLabel = "LIST",
      description = "Positions that the attractor must hold.")
  List<String> included = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "LIST",
      description = "Positions that the attractor must not hold.")
  List<String> excluded = new ArrayList<>();

  public boolean areGiven() {
    return !included.isEmpty() || !excluded.isEmpty();
  }

  public Problem applyTo(Problem problem, int base) {
    int length = problem.text().length();
    Problem bound = problem;
    if (!included.isEmpty()) {
      bound =
          bound.withIncluded(
              PositionOptions.parse("--include", String.join(",", included), base, length));
    }
    if (!excluded.isEmpty()) {
      bound =
          bound.withExcluded(
              PositionOptions.parse("--exclude", String.join(",", excluded), base, length));
    }
    return bound;
  }
}
