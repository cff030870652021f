package org.stringattractors.internal.cover.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;

class RaceTest {
  private static final long STEP = 100_000;

  private static Predicate<Budget> search(long steps, boolean finishes) {
    return budget -> {
      for (long step = 0; step < steps; step++) {
        budget.spend(STEP);
      }
      return finishes;
    };
  }

  @ParameterizedTest
  @CsvSource({
    "30, true, 50, true, FIRST, 60",
    "50, true, 30, true, SECOND, 60",
    "40, true, 40, true, FIRST, 80",
    "10, false, 90, true, SECOND, 100",
    "10, false, 20, false, NEITHER, 30",
    "30, true, 9000000000000, true, FIRST, 60"
  })
  void lessWorkWinsAtAnyThreadCount(
      long first, boolean finishes, long second, boolean alsoFinishes, String winner, long steps) {
    for (int threads = 1; threads <= 2; threads++) {
      assertThat(
              Race.of(search(first, finishes), search(second, alsoFinishes), new Workers(threads)))
          .isEqualTo(new Race(Race.Winner.valueOf(winner), steps * STEP));
    }
  }
}
