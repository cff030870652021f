package org.stringattractors.internal.reduction.covers;

import org.stringattractors.problem.InputException;

/** The limit on matrices that are held in memory. */
public final class ModelLimit {
  private static final long MAX_ENTRIES = 500_000_000;

  private ModelLimit() {}

  public static void check(long entries) {
    if (entries > MAX_ENTRIES) {
      throw new InputException(
          "the model has more than "
              + MAX_ENTRIES
              + " entries, which is the limit; keep the reductions on, or choose a smaller k");
    }
  }
}
