package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import org.jspecify.annotations.Nullable;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Option;

/** The options that say which substrings must be covered. */
public final class ProblemOptions {
  @Option(
      names = "-k",
      paramLabel = "K",
      description = "Cover only substrings of length at most K.")
  public @Nullable Integer k;

  @Option(names = "--sharp", description = "Cover only substrings of length exactly K.")
  public boolean sharp;

  @Option(names = "--circular", description = "Let occurrences wrap round the end of the text.")
  public boolean circular;

  @Option(names = "--acgt", description = "Cover only substrings of A, C, G and T (or U).")
  public boolean acgt;

  @Option(
      names = "--both-strands",
      description = "Take a substring and its reverse complement as one.")
  public boolean bothStrands;

  public boolean namesDna() {
    return acgt || bothStrands;
  }

  /** Returns the problem without its k. */
  public Problem ofEveryLength(Text text) {
    return Problem.of(text).withCircular(circular).withAcgt(acgt).withBothStrands(bothStrands);
  }

  /**
   * Returns the problem of a short text, so that bad options are refused once, not on each line.
   */
  public Problem sample() {
    return problem(Text.of("ACGT"));
  }

  public Problem problem(Text text) {
    Problem problem = ofEveryLength(text);
    if (k != null) {
      return sharp ? problem.withSharpK(k) : problem.withK(k);
    }
    refuseIf(sharp, "--sharp needs a length: give -k K");
    return problem;
  }
}
