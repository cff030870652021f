package org.stringattractors.internal.support;

import java.util.function.IntPredicate;

/** Binary search over a condition. */
public final class Bisection {
  private Bisection() {}

  /** Returns the first value of a half-open range from which a test holds, or the range's end. */
  public static int first(int from, int to, IntPredicate holds) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
