package org.stringattractors.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Ascending positions as runs of neighbours, so that a mask is written as briefly as it was given.
 */
public final class Runs {
  /** Both ends belong to it. */
  public record Run(int first, int last) {}

  private Runs() {}

  public static List<Run> of(int[] positions) {
    List<Run> runs = new ArrayList<>();
    for (int from = 0, to = 1; from < positions.length; to++) {
      if (to == positions.length || positions[to] != positions[to - 1] + 1) {
        runs.add(new Run(positions[from], positions[to - 1]));
        from = to;
      }
    }
    return runs;
  }

  /** Returns a list for people, counted from a base. A long one has ranges, and may be cut. */
  public static String brief(int[] positions, int base, int mostItems) {
    if (positions.length <= mostItems) {
      return Tables.joined(positions, base, ",");
    }
    List<Run> runs = of(positions);
    return runs.stream()
            .limit(mostItems)
            .map(run -> (run.first + base) + (run.last > run.first ? "-" + (run.last + base) : ""))
            .collect(Collectors.joining(","))
        + (runs.size() > mostItems ? " ... (--json gives all)" : "");
  }
}
