package org.stringattractors.internal.exact.improve.relocate;

import org.stringattractors.internal.support.Budget;

/** The work that a search may do with no success, within a budget for all of it. */
final class Patience {
  private final Budget all;
  private final long span;
  private Budget left;

  Patience(Budget all, long span) {
    this.all = all;
    this.span = span;
    left = all.portion(span);
  }

  void spend(long work) {
    left.spend(work);
  }

  /** Takes note of a success. */
  void renew() {
    left = all.portion(span);
  }

  boolean isOver() {
    return left.isSpent() || all.isSpent();
  }
}
