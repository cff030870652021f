package org.stringattractors.internal.certificate.check;

import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;

/** Caps the work of a check, since a short certificate can name very frequent substrings. */
final class WorkLimit {
  /** A cancellation is noticed within 2 to this power of steps. */
  private static final int CANCELLATION_BITS = 20;

  private final long limit;
  private long spent;

  WorkLimit(Limits limits, int textLength, int mentions) {
    limit =
        limits.work() + limits.workPerSymbol() * textLength + limits.workPerMention() * mentions;
  }

  void spend(long steps) {
    if (spent >>> CANCELLATION_BITS != spent + steps >>> CANCELLATION_BITS) {
      Cancellation.check();
    }
    spent += steps;
    if (spent > limit) {
      throw new InputException(
          "checking the certificate takes more than " + limit + " steps, the limit");
    }
  }
}
