package org.stringattractors.internal.format.result;

import java.util.Arrays;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Status;

/** Writes the solution of a set cover, whose positions are sets. */
public record CoverWriter(Solution solution, int base) {
  private static final int MOST_SHOWN = 200;

  public JsonObject json() {
    return JsonObject.of("status", solution.status())
        .put("size", solution.size())
        .put("lowerBound", solution.lowerBound())
        .putPositions("sets", solution.positions(), base)
        .put("base", base);
  }

  /** Returns the verdict and the sets, for people. */
  public String report(boolean allSets) {
    int shown = allSets ? solution.size() : Math.min(solution.size(), MOST_SHOWN);
    return verdict()
        + "\nsets: "
        + Tables.joined(Arrays.copyOf(solution.positions(), shown), base, ",")
        + (shown < solution.size() ? " ... (--json or -o FILE gives all)\n" : "\n");
  }

  /** Returns a solution file of the PACE challenge: the size, then each set on a line, from 1. */
  public String pace() {
    return solution.size() + "\n" + Tables.joined(solution.positions(), 1, "\n") + "\n";
  }

  public String verdict() {
    return solution.status() == Status.OPTIMAL
        ? "size " + solution.size() + ", optimal (proved minimum)"
        : "size %s, feasible (not proved minimum; lower bound %s)"
            .formatted(solution.size(), solution.lowerBound());
  }
}
