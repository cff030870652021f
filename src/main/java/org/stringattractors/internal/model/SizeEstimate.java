package org.stringattractors.internal.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;

/**
 * Estimates a sum over rows that would take too long to add up. Each row has a cheap upper bound; a
 * fixed number of rows, picked at even steps along the sum of the bounds, is measured exactly.
 */
final class SizeEstimate {
  /** The way out when even a kernel is too large. */
  static final String FEWER_ROWS = "'solve --backend external', which needs fewer rows";

  private static final int SAMPLES = 100;

  private SizeEstimate() {}

  /** Returns the estimate, or the sum of the bounds if even that is within a limit. */
  static long of(int rowCount, IntToLongFunction bound, IntToLongFunction exact, long limit) {
    long total = IntStream.range(0, rowCount).mapToLong(bound).sum();
    if (total <= limit) {
      return total;
    }
    double step = (double) total / SAMPLES;
    double estimate = 0;
    long passed = 0;
    for (int row = 0, taken = 0; row < rowCount; row++) {
      Cancellation.checkAt(row);
      long weight = bound.applyAsLong(row);
      passed += weight;
      int hits = (int) (passed / step + 0.5) - taken;
      if (hits > 0) {
        estimate += hits * step * exact.applyAsLong(row) / weight;
        taken += hits;
      }
    }
    return Math.round(estimate);
  }

  static void checkLimit(long limit) {
    if (limit < 0) {
      throw new InputException("the limit on entries must be at least 0, not " + limit);
    }
  }

  /** Returns the error for a model that is past the limit. */
  static InputException refusal(String size, long limit, String firstWayOut) {
    String excess = String.format(Locale.ROOT, "%s, and the limit is %,d", size, limit);
    return new InputException(
        excess + "; try " + firstWayOut + ", a smaller -k, or a higher --max-entries");
  }

  /** Returns a number to two significant digits, as an estimate deserves. */
  static String roughly(long number) {
    long rounded = new BigDecimal(number, new MathContext(2)).longValue();
    return String.format(Locale.ROOT, "about %,d", rounded);
  }
}
