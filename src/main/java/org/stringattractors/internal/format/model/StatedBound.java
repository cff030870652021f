package org.stringattractors.internal.format.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the lower bound that another solver has printed. */
public final class StatedBound {
  /** Above the error of a floating-point dual bound, so that 232.0001 counts as 232. */
  private static final double TOLERANCE = 1e-3;

  private static final double RELATIVE_TOLERANCE = 1e-6;
  private static final String NUMBER = "\\+?([0-9]{1,12}(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]{1,3})?)";

  /** Lines of CBC, SCIP and HiGHS, GLPK, Gurobi, CPLEX, clasp, and a comment for any other. */
  private static final List<Pattern> LINES =
      Stream.of(
              "Lower bound: +#",
              "Dual [Bb]ound[ :]+#",
              "\\+ *[0-9]+: (?:mip =|>>>>>) .* >= +# .*",
              "Best objective \\S+, best bound #, gap .*",
              "Current MIP best bound = +# .*",
              "c Bounds +: \\[#;[0-9*]+\\]",
              "c lower bound:? +#")
          .map(line -> Pattern.compile(line.replace("#", NUMBER)))
          .toList();

  private StatedBound() {}

  /** Returns the last bound in a log, rounded up to a size, or 0 if there is none. */
  public static int in(String log, int columnCount) {
    int bound = 0;
    for (String line : log.lines().map(String::strip).toList()) {
      for (Pattern pattern : LINES) {
        Matcher stated = pattern.matcher(line);
        if (stated.matches()) {
          double value = Double.parseDouble(stated.group(1));
          // Beyond the columns it is a solver's infinity, as after a cutoff.
          bound =
              value > columnCount + TOLERANCE
                  ? 0
                  : (int) Math.ceil(value - TOLERANCE - RELATIVE_TOLERANCE * value);
        }
      }
    }
    return bound;
  }
}
