package org.stringattractors.internal.exact.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.cover.bound.Group;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

class BoundCheckTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.conditionedProblems(30);
  }

  private static TextCovers coversOf(Problem problem) {
    return new TextCovers(Rows.minimal(TextIndex.of(problem, Workers.SERIAL), Workers.SERIAL));
  }

  /** Finds a row's allowed positions by comparing symbols. */
  private static BitSet coverOf(Problem problem, Substring row) {
    Text text = problem.text();
    int n = text.length();
    BitSet cover = new BitSet();
    for (int record = 0; record < text.recordCount(); record++) {
      int end = text.recordEnd(record);
      for (int start = text.recordStart(record); start < end; start++) {
        int at = start;
        if ((problem.isCircular() || at + row.length() <= end)
            && IntStream.range(0, row.length())
                .allMatch(
                    i -> text.symbolAt((at + i) % n) == text.symbolAt((row.position() + i) % n))) {
          IntStream.range(0, row.length()).forEach(i -> cover.set((at + i) % n));
        }
      }
    }
    Arrays.stream(problem.excluded()).forEach(cover::clear);
    return cover;
  }

  @Property(seed = Generators.SEED, tries = 600)
  void itAcceptsExactlyTheGroupsThatShareNoPosition(
      @ForAll("problems") Problem problem, @ForAll long seed) {
    TextCovers covers = coversOf(problem);
    int[] rows = Generators.subset(new Random(seed), covers.rows().count(), 0.2);
    BitSet taken = new BitSet();
    Arrays.stream(problem.included()).forEach(taken::set);
    boolean isSound = true;
    for (int row : rows) {
      BitSet cover = coverOf(problem, covers.rows().substring(row));
      isSound &= !cover.isEmpty() && !cover.intersects(taken);
      taken.or(cover);
    }
    IntSupplier check =
        () ->
            BoundCheck.boundOf(
                new Groups(rows, List.of()), covers, covers.allowed(), Workers.SERIAL);

    if (isSound) {
      assertThat(check.getAsInt()).isEqualTo(problem.included().length + rows.length);
    } else {
      assertThatThrownBy(check::getAsInt).isInstanceOf(IllegalStateException.class);
    }
    Statistics.collect(isSound && rows.length > 1);
    Statistics.coverage(checker -> checker.check(true).count(count -> count > 10));
  }

  @Example
  void threadsSeeEachOthersGroups() {
    TextCovers covers = coversOf(Problem.of(Text.of(IntSets.range(3000))));
    int[] rows = IntSets.range(3000);
    Workers two = new Workers(2);
    assertThat(BoundCheck.boundOf(new Groups(rows, List.of()), covers, covers.allowed(), two))
        .isEqualTo(3000);
    rows[1] = rows[0];
    assertThatThrownBy(
            () -> BoundCheck.boundOf(new Groups(rows, List.of()), covers, covers.allowed(), two))
        .hasMessageContaining("share a position");
  }

  @Example
  void aGroupCannotClaimMoreThanAnAttractorHasInIt() {
    TextCovers covers = coversOf(Problem.of(Text.of("aaaa")));
    Groups inflated =
        new Groups(new int[0], List.of(new Group(2, new int[] {0}, List.of(), Proof.empty())));
    PositionSet one = covers.included().with(new int[] {1});
    assertThatThrownBy(() -> BoundCheck.boundOf(inflated, covers, one, Workers.SERIAL))
        .hasMessageContaining("fewer positions");
  }
}
