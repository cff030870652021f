package org.stringattractors.internal.cli.option;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.Substring;

/** Reads the value of a --range option. */
public final class RangeParser {
  private RangeParser() {}

  /** Returns the substring from I to J, both included, which may wrap round a circular text. */
  public static Substring parse(String range, int base, int length, boolean circular) {
    refuseIf(
        !range.matches("\\s*\\d+\\s*:\\s*\\d+\\s*"),
        "--range takes two positions as I:J, not " + Quoting.quote(range));
    int colon = range.indexOf(':');
    int first = PositionOptions.parse("--range", range.substring(0, colon), base, length)[0];
    int last = PositionOptions.parse("--range", range.substring(colon + 1), base, length)[0];
    refuseIf(last < first && !circular, "--range " + range + " ends before it starts");
    return new Substring(first, Math.floorMod(last - first, length) + 1);
  }
}
