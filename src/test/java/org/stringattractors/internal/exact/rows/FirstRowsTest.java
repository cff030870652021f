package org.stringattractors.internal.exact.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/** Any first rows are sound, but the wrong ones make some kinds of input many times slower. */
class FirstRowsTest {
  private final int[] bases = new Random(1).ints(5000, 0, 4).toArray();

  /** Counts, for each first row, the distinct ways in which its occurrences go on for 6 symbols. */
  private static long mostPlaces(Problem problem) {
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    Rows rows = Rows.minimal(index, Workers.SERIAL);
    int[] symbols = problem.text().toArray();
    return firstOf(rows).stream()
        .mapToLong(
            row ->
                IntStream.rangeClosed(rows.first(row), rows.last(row))
                    .map(rank -> index.suffix(rank) + rows.length(row))
                    .map(end -> sixFrom(symbols, end))
                    .distinct()
                    .count())
        .max()
        .orElse(0);
  }

  private static BitSet firstOf(Rows rows) {
    return firstOf(rows, true);
  }

  private static BitSet firstOf(Rows rows, boolean isAuto) {
    RowWatch watch = new RowWatch(rows, Workers.SERIAL);
    BitSet first = new BitSet();
    Arrays.stream(new RowChoice(new TextCovers(rows), watch, isAuto, Workers.SERIAL).first())
        .forEach(first::set);
    return first;
  }

  private static int sixFrom(int[] symbols, int start) {
    int digits = 1;
    for (int at = start; at < Math.min(symbols.length, start + 6); at++) {
      digits = 4 * digits + symbols[at];
    }
    return digits;
  }

  @Test
  void aGenomeStartsWithFewRowsThatGiveNearlyTheWholeBound() {
    Text genome = Text.of(new Random(2).ints(60_000, 0, 4).toArray());
    TextIndex index = TextIndex.of(Problem.of(genome), Workers.SERIAL);
    Rows rows = Rows.forRounds(index, Workers.SERIAL);
    int[] first = IntSets.of(firstOf(rows));
    Kernel kernel =
        new IntervalModel(new TextCovers(rows), rows.unique(), first, Workers.SERIAL).kernel();
    int gamma = Attractors.solve(genome).size();
    int ofUniqueRows = rows.unique().completionOf(index.positionSet(new int[0])).length;

    assertThat(first.length).isLessThan(rows.count() / 10);
    assertThat(gamma - kernel.forcedColumns().length).isLessThan((gamma - ofUniqueRows) / 4);
  }

  @Test
  void theRowAcrossARepeatComesFirstForAutoUnlessItIsVeryLong() {
    int[] genome = new Random(3).ints(20_000, 0, 4).toArray();
    // Two copies that overlap in their source leave a row as long as the overlap.
    System.arraycopy(genome, 980, genome, 3000, 120);
    System.arraycopy(genome, 1000, genome, 5000, 120);
    System.arraycopy(genome, 8980, genome, 12_000, 1020);
    System.arraycopy(genome, 9000, genome, 15_000, 1020);
    TextIndex index = TextIndex.of(Problem.of(Text.of(genome)), Workers.SERIAL);
    Rows rows = Rows.minimal(index, Workers.SERIAL);

    assertThat(IntStream.range(0, rows.count()).map(rows::length).max().orElse(0))
        .isGreaterThan(1000);
    assertThat(firstOf(rows).stream().map(rows::length).max().orElse(0)).isBetween(100, 120);
    assertThat(firstOf(rows, false).stream().map(rows::length).max().orElse(0)).isBetween(1, 32);
  }

  @Test
  void withNoUniqueRowsItStartsWithRowsOfUpToTwoPlaces() {
    assertThat(mostPlaces(Problem.of(Text.of(bases)))).isEqualTo(2);
  }

  @Test
  void smallKStartsWithRowsOfOnePlace() {
    assertThat(mostPlaces(Problem.of(Text.of(bases)).withK(7))).isEqualTo(1);
  }

  @Test
  void aSelfSimilarWordStartsWithNoRowOfSeveralPlaces() {
    int[] thueMorse = IntStream.range(0, 1 << 15).map(i -> Integer.bitCount(i) % 2).toArray();
    assertThat(mostPlaces(Problem.of(Text.of(thueMorse)))).isLessThanOrEqualTo(1);
  }
}
