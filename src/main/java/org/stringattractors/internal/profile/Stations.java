package org.stringattractors.internal.profile;

import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ProfileRange;

/** The values at which a profile has its points, which may be too many to list. */
record Stations(int first, int step, int last, int count) {
  /** Refuses a range that runs backwards, or past the greatest value that the axis can take. */
  static void check(ProfileRange range, int greatest, String unit) {
    int from = range.from().orElse(0);
    int to = range.to().orElse(from);
    if (from > to) {
      throw new InputException("the first point, " + from + ", is past the last, " + to);
    }
    if (to > greatest) {
      throw new InputException(
          "there is no point " + to + ": the number of " + unit + " is " + greatest);
    }
  }

  /** Takes a checked range, and where its axis ends unless the range says otherwise. */
  static Stations of(ProfileRange range, int end) {
    int step = range.step();
    int last = range.to().orElse(Math.max(end, range.from().orElse(0)));
    int first = range.from().orElse(Math.min(step, last));
    boolean addsEnd = range.to().isEmpty() && (last - first) % step != 0;
    return new Stations(
        first, step, last, last == 0 ? 0 : (last - first) / step + (addsEnd ? 2 : 1));
  }

  int at(int number) {
    return (int) Math.min(last, first + (long) number * step);
  }
}
