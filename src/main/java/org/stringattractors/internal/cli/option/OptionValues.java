package org.stringattractors.internal.cli.option;

import java.time.Duration;
import org.stringattractors.problem.InputException;

/** Checks the values that options of several commands take. */
public final class OptionValues {
  private OptionValues() {}

  /** Returns the value of a --time-limit option. */
  public static Duration duration(double seconds) {
    if (Double.isNaN(seconds) || seconds < 0) {
      throw new InputException("--time-limit must be at least 0 seconds, not " + seconds);
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  /** Refuses options that do not go together, or that lack something. */
  public static void refuseIf(boolean isWrong, String why) {
    if (isWrong) {
      throw new InputException(why);
    }
  }

  public static void requireAtLeast(String option, long value, long least) {
    refuseIf(value < least, option + " must be at least " + least + ", not " + value);
  }
}
