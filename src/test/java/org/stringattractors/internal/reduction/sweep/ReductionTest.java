package org.stringattractors.internal.reduction.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class ReductionTest {

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(60);
  }

  @Provide
  Arbitrary<Problem> repetitive() {
    return Generators.revisions();
  }

  private static Rows rowsOf(Problem problem) {
    return Rows.minimal(TextIndex.of(problem, Workers.SERIAL), Workers.SERIAL);
  }

  @Property(seed = SEED, tries = 500)
  void rowsAreExactlyTheMinimalSubstrings(@ForAll("problems") Problem problem) {
    Assume.that(!problem.isSharp() && !problem.isCircular());
    Text text = problem.text();
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int record = 0; record < text.recordCount(); record++) {
      for (int start = text.recordStart(record); start < text.recordEnd(record); start++) {
        for (int length = 1; start + length <= text.recordEnd(record); length++) {
          counts.merge(Oracle.symbols(text, new Substring(start, length)), 1, Integer::sum);
        }
      }
    }
    Predicate<List<Integer>> isMinimal =
        word ->
            word.size() == 1
                || counts.get(word)
                    < Math.min(
                        counts.get(word.subList(1, word.size())),
                        counts.get(word.subList(0, word.size() - 1)));
    Rows rows = rowsOf(problem);
    assertThat(
            IntStream.range(0, rows.count())
                .mapToObj(row -> Oracle.symbols(text, rows.substring(row))))
        .containsExactlyInAnyOrderElementsOf(
            Oracle.covers(problem).keySet().stream().filter(isMinimal).toList());
  }

  @Property(seed = SEED, tries = 1500)
  void theSweepKeepsTheMinimumOfAnyRows(@ForAll("problems") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    Rows all = rowsOf(problem);
    Rows rows = random.nextBoolean() ? all : Rows.forRounds(all.index(), Workers.SERIAL);
    IntUnaryOperator numbers = all.numbersAmong(rows);
    UniqueRows unique = rows.unique();
    int[] chosen =
        IntStream.range(0, all.count())
            .filter(row -> numbers.applyAsInt(row) >= 0)
            .filter(row -> unique.has(numbers.applyAsInt(row)) || random.nextInt(5) < 3)
            .toArray();
    int[] listed = Arrays.stream(chosen).map(numbers).filter(row -> !unique.has(row)).toArray();
    int stretch = random.nextBoolean() ? Tuning.SWEEP_STRETCH : 1 + random.nextInt(4);

    Kernel kernel =
        new IntervalModel(new TextCovers(rows), unique, listed, Workers.SERIAL).kernel(stretch);

    int total =
        kernel.forcedColumns().length
            + kernel.components().stream().mapToInt(part -> Oracle.minimum(part.matrix())).sum();
    assertThat(total)
        .isEqualTo(
            Oracle.minimum(new TextCovers(all).wholeModel(chosen, ModelKind.MINIMAL).matrix()));
  }

  @Property(seed = SEED, tries = 120)
  void everyDroppedColumnHasAUsefulOneAtLeastAsGood(
      @ForAll("repetitive") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    int[] excluded = Generators.subset(random, problem.text().length(), 0.1 * random.nextInt(3));
    TextCovers covers = new TextCovers(rowsOf(problem.withExcluded(excluded)));
    Rows rows = covers.rows();
    int longest = 4 + random.nextInt(100);
    int[] chosen =
        IntStream.range(0, rows.count()).filter(row -> rows.length(row) <= longest).toArray();
    if (random.nextBoolean()) {
      // The candidates of these first rows are kept, and the others' are added to them.
      covers.candidates(
          IntSets.lookUp(chosen, Generators.subset(random, chosen.length, 0.5)), Workers.SERIAL);
    }
    Submatrix model = covers.wholeModel(chosen, ModelKind.MINIMAL);
    Matrix whole = model.matrix();
    List<BitSet> useful =
        Arrays.stream(covers.candidates(chosen, Workers.SERIAL).toArray())
            .mapToObj(at -> rowsAt(whole, Arrays.binarySearch(model.columnIds(), at)))
            .toList();
    for (int at = 0; at < whole.columnCount(); at++) {
      BitSet needed = rowsAt(whole, at);
      assertThat(
              needed.isEmpty()
                  || useful.stream().anyMatch(other -> needed.stream().allMatch(other::get)))
          .as("position %d", at)
          .isTrue();
    }
  }

  private static BitSet rowsAt(Matrix matrix, int column) {
    BitSet rows = new BitSet();
    Arrays.stream(matrix.rowsOf(column)).forEach(rows::set);
    return rows;
  }

  @Property(seed = SEED, tries = 500)
  void missedRowsMatchTheDefinitionAsPositionsChange(
      @ForAll("problems") Problem problem, @ForAll long seed) {
    Rows rows = rowsOf(problem);
    RowWatch watch = new RowWatch(rows, Workers.SERIAL);
    Map<List<Integer>, Long> covers = Oracle.covers(problem);
    Random random = new Random(seed);
    for (int change = 0; change < 3; change++) {
      int[] positions = Generators.subset(random, problem.text().length(), 0.15);
      int[] expected =
          IntStream.range(0, rows.count())
              .filter(
                  row ->
                      (covers.get(Oracle.symbols(problem.text(), rows.substring(row)))
                              & Oracle.mask(positions))
                          == 0)
              .toArray();
      assertThat(MissedRows.of(rows, positions, Workers.SERIAL)).isEqualTo(expected);
      assertThat(watch.missedBy(rows.index().positionSet(positions))).isEqualTo(expected);
    }
  }
}
