package org.stringattractors.internal.cli.option;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stringattractors.problem.Problem;
import picocli.CommandLine.Option;

/** The options that put conditions on an attractor. */
public final class ConditionOptions extends FixedPositionOptions {
  @Option(
      names = "--at-most",
      paramLabel = "SIZE",
      description = "Answer no if the minimum is larger than SIZE.")
  @Nullable Integer atMost;

  @Override
  public void checkForLines(int base) {
    super.checkForLines(base);
    if (atMost != null) {
      OptionValues.requireAtLeast("--at-most", atMost, 0);
    }
  }

  @Override
  Problem bind(Problem problem, int base, BitSet held, BitSet barred) {
    Problem bound = super.bind(problem, base, held, barred);
    return atMost == null ? bound : bound.withAtMost(atMost);
  }
}
