package org.stringattractors.internal.cover.search;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;

/**
 * Runs two searches that do not see each other. The winner is the one that finishes with less work,
 * and the other is stopped once it has done more than that. So timing changes nothing.
 *
 * @param work what both did up to the finish
 */
record Race(Winner winner, long work) {
  private static final long NEVER = Long.MAX_VALUE;

  enum Winner {
    FIRST,
    SECOND,
    NEITHER
  }

  /** Each search counts its work in the budget that it is given, and says if it has finished. */
  static Race of(Predicate<Budget> first, Predicate<Budget> second, Workers workers) {
    AtomicLong finish = new AtomicLong(NEVER);
    Lane one = new Lane(finish);
    Lane other = new Lane(finish);
    workers.both(() -> one.run(first), () -> other.run(second));
    long end = finish.get();
    return new Race(
        end == NEVER ? Winner.NEITHER : one.finishedAt == end ? Winner.FIRST : Winner.SECOND,
        Math.min(end, one.budget.spent()) + Math.min(end, other.budget.spent()));
  }

  private static final class Lane {
    final AtomicLong finish;
    final Budget budget = new Budget(Long.MAX_VALUE);
    long finishedAt = NEVER;

    Lane(AtomicLong finish) {
      this.finish = finish;
    }

    void run(Predicate<Budget> search) {
      BooleanSupplier isCancelled = Cancellation.current();
      Cancellation.runUntil(
          () -> budget.spent() > finish.get() || isCancelled.getAsBoolean(),
          () -> {
            if (search.test(budget)) {
              finishedAt = budget.spent();
              finish.accumulateAndGet(finishedAt, Math::min);
            }
          });
    }
  }
}
