package org.stringattractors.internal.reduction.covers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Generators;

class EssentialRowsTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Arbitraries.oneOf(Generators.problems(700), Generators.revisions());
  }

  @Property(seed = SEED, tries = 300)
  void aRowGoesJustIfTwoOccurrencesSpanARequiredString(@ForAll("problems") Problem problem) {
    EssentialRows essential = EssentialRows.of(problem, Workers.SERIAL);
    Rows rows = essential.rows();
    assertThat(IntStream.range(0, essential.count()).map(essential::row).toArray())
        .isEqualTo(
            IntStream.range(0, rows.count())
                .filter(row -> row == 0 || !isImplied(rows, row))
                .toArray());
  }

  @Property(seed = SEED, tries = 300)
  void theRunsOfARowAreDisjointAndMakeItsCover(@ForAll("problems") Problem problem) {
    EssentialRows essential = EssentialRows.of(problem, Workers.SERIAL);
    for (int i = 0; i < essential.count(); i++) {
      int row = essential.row(i);
      IntArrayList reported = new IntArrayList();
      essential.forEachRun(
          row, (from, to) -> IntStream.rangeClosed(from, to).forEach(reported::add));
      IntStream cover =
          IntStream.of(essential.rows().sortedStarts(row))
              .flatMap(start -> IntStream.range(start, start + essential.rows().length(row)))
              .map(position -> position % problem.text().length());
      assertThat(reported.intStream().sorted().toArray())
          .isEqualTo(cover.distinct().sorted().toArray());
    }
  }

  private static boolean isImplied(Rows rows, int row) {
    int[] starts = rows.sortedStarts(row);
    int length = rows.length(row);
    return IntStream.range(1, starts.length)
        .anyMatch(
            i ->
                starts[i] - starts[i - 1] <= length
                    && starts[i] - starts[i - 1] + length <= rows.index().reach(starts[i - 1]));
  }
}
