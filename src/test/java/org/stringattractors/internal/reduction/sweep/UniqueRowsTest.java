package org.stringattractors.internal.reduction.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.Windows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

/** Rows with the unique ones apart against the same rows, all listed. */
class UniqueRowsTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(90);
  }

  @Provide
  Arbitrary<Problem> conditioned() {
    return Generators.conditionedProblems(30);
  }

  @Provide
  Arbitrary<Problem> small() {
    return Generators.problems(16);
  }

  private static Rows rowsOf(Problem problem) {
    return Rows.forRounds(TextIndex.of(problem, Workers.SERIAL), Workers.SERIAL);
  }

  private static int[] rowsOf(UniqueRows unique) {
    BitSet rows = new BitSet();
    unique.addTo(rows);
    return IntSets.of(rows);
  }

  @Property(seed = SEED, tries = 500)
  void eachRowIsListedOrInTheUniqueRows(@ForAll("problems") Problem problem) {
    Rows rows = rowsOf(problem);
    Rows all = rows.allListed(Workers.SERIAL);
    IntUnaryOperator numbers = all.numbersAmong(rows);

    assertThat(IntStream.range(0, all.count()).map(numbers).sorted().toArray())
        .isEqualTo(IntSets.concat(IntSets.range(rows.count()), rowsOf(rows.unique())));
    for (int row = 0; row < all.count(); row++) {
      assertThat(rows.substring(numbers.applyAsInt(row))).isEqualTo(all.substring(row));
    }
    Statistics.collect(rows.unique().count() > 0);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 50));
  }

  @Property(seed = SEED, tries = 500)
  void itsRowsHoldNoIncludedPositionAndEndAtAllowedOnes(@ForAll("conditioned") Problem problem) {
    Rows rows = rowsOf(problem);
    for (int row : rowsOf(rows.unique())) {
      Substring substring = rows.substring(row);
      int last = substring.position() + substring.length() - 1;
      assertThat(Arrays.stream(problem.included()))
          .noneMatch(at -> at >= substring.position() && at <= last);
      assertThat(problem.excluded()).doesNotContain(substring.position(), last);
    }
  }

  @Property(seed = SEED, tries = 500)
  void eachRowThatARunLeavesOutHoldsTheCoverOfOneThatStays(@ForAll long seed) {
    Random random = new Random(seed);
    String unit = "abaab".substring(0, 1 + random.nextInt(5));
    String text = unit.repeat(3 + random.nextInt(15)) + "c" + unit.repeat(random.nextInt(12));
    Problem free = Problem.of(Text.of(text));
    Rows few =
        rowsOf(random.nextBoolean() ? free : free.withK(1 + random.nextInt(20)))
            .allListed(Workers.SERIAL);
    Rows all = Rows.minimal(few.index(), Workers.SERIAL);
    List<PositionSet> covers =
        IntStream.range(0, few.count()).mapToObj(row -> coverOf(few, row)).toList();

    for (int row = 0; row < all.count(); row++) {
      PositionSet cover = coverOf(all, row);
      assertThat(covers).anyMatch(inner -> inner.without(cover).size() == 0);
    }
    Statistics.collect(few.count() < all.count());
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 30));
  }

  private static PositionSet coverOf(Rows rows, int row) {
    return new TextCovers(rows).coverOf(new int[] {row}, Workers.SERIAL);
  }

  /** Tries every set of positions. */
  @Property(seed = SEED, tries = 300)
  void theWindowsRunFromTheFirstToTheLastPlaceOfEachPositionInASmallestCover(
      @ForAll("small") Problem problem) {
    Rows rows = rowsOf(problem);
    Assume.that(rows.unique().count() > 0);
    int n = problem.text().length();
    int[] masks =
        Arrays.stream(rowsOf(rows.unique()))
            .mapToObj(rows::substring)
            .mapToInt(row -> (1 << row.length()) - 1 << row.position())
            .toArray();
    int[] covers =
        IntStream.range(0, 1 << n)
            .filter(set -> Arrays.stream(masks).allMatch(mask -> (mask & set) != 0))
            .toArray();
    int fewest = Arrays.stream(covers).map(Integer::bitCount).min().orElseThrow();
    int[] places = new int[fewest];
    for (int set : covers) {
      for (int i = 0, rest = set; Integer.bitCount(set) == fewest && rest != 0; rest &= rest - 1) {
        places[i++] |= rest & -rest;
      }
    }

    Windows windows = new Windows(rows.unique());

    for (int from = 0; from < n; from++) {
      for (int to = from; to < n; to++) {
        int run = (2 << to) - (1 << from);
        assertThat(windows.holdsOne(from, to - from + 1) == 1)
            .isEqualTo(Arrays.stream(places).anyMatch(place -> (place & ~run) == 0));
        double expected = 0;
        for (int place : places) {
          int window = 2 * Integer.highestOneBit(place) - Integer.lowestOneBit(place);
          expected += (double) Integer.bitCount(window & run) / Integer.bitCount(window);
        }
        assertThat(windows.expectedIn(from, to)).isCloseTo(expected, within(1e-9));
      }
    }
  }

  @Property(seed = SEED, tries = 500)
  void itFindsTheFewestPositionsForItsMissedRows(
      @ForAll("small") Problem problem, @ForAll long seed) {
    Rows rows = rowsOf(problem);
    UniqueRows unique = rows.unique();
    Rows all = rows.allListed(Workers.SERIAL);
    IntUnaryOperator numbers = all.numbersAmong(rows);
    int[] positions = Generators.subset(new Random(seed), problem.text().length(), 0.2);
    PositionSet set = rows.index().positionSet(positions);
    int[] missed =
        Arrays.stream(MissedRows.of(all, positions, Workers.SERIAL))
            .filter(row -> unique.has(numbers.applyAsInt(row)))
            .toArray();
    PositionSet completed = set.with(unique.completionOf(set));

    assertThat(Arrays.stream(missed)).allMatch(row -> new TextCovers(all).meets(row, completed));
    assertThat(unique.completionOf(set))
        .hasSize(
            Oracle.minimum(new TextCovers(all).wholeModel(missed, ModelKind.MINIMAL).matrix()));
  }
}
