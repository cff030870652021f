package org.stringattractors.internal.exact.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.improve.Recombination;
import org.stringattractors.internal.exact.improve.Repair;
import org.stringattractors.internal.exact.text.TextInstance;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

/** The steps of the loop that only longer texts reach. */
class RoundStepsTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(60);
  }

  @Provide
  Arbitrary<Problem> repetitive() {
    return Generators.revisions();
  }

  private static TextCovers coversOf(Problem problem) {
    return new TextCovers(Rows.minimal(TextIndex.of(problem, Workers.SERIAL), Workers.SERIAL));
  }

  private static PositionSet randomAttractor(TextCovers covers, Random random) {
    TextIndex index = covers.rows().index();
    int[] some = Generators.subset(random, index.length(), 0.1);
    return index
        .positionSet(some)
        .with(Repair.of(covers, MissedRows.of(covers.rows(), some, Workers.SERIAL)));
  }

  @Property(seed = SEED, tries = 500)
  void repairAndRecombinationGiveAttractors(
      @ForAll("problems") Problem problem, @ForAll long seed) {
    TextCovers covers = coversOf(problem);

    Random random = new Random(seed);
    PositionSet old = randomAttractor(covers, random);
    PositionSet fresh = randomAttractor(covers, random);
    Rows rows =
        random.nextBoolean()
            ? covers.rows()
            : Rows.forRounds(covers.rows().index(), Workers.SERIAL);

    PositionSet combined =
        Recombination.of(
            new TextCovers(rows),
            IntSets.range(rows.count()),
            rows.unique(),
            old,
            fresh,
            Workers.SERIAL);
    assertThat(Oracle.isAttractor(problem, old.toArray())).isTrue();
    assertThat(Oracle.isAttractor(problem, combined.toArray())).isTrue();
    assertThat(combined.size()).isLessThanOrEqualTo(Math.min(old.size(), fresh.size()));
  }

  @Property(seed = SEED, tries = 100)
  void slackRowsAreReleasedOnceAndNeverFromAGroup(
      @ForAll("repetitive") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    TextCovers covers = coversOf(problem);
    Rows rows = covers.rows();
    PositionSet positions = randomAttractor(covers, random);
    BitSet active = someRows(covers, random);
    Groups groups = new Groups(active.stream().filter(row -> row % 3 == 0).toArray(), List.of());
    TextInstance instance =
        new TextInstance(
            rows.index(),
            SolveOptions.defaults(),
            true,
            new Journal(Deadline.none()),
            Workers.SERIAL);
    SearchState state = new SearchState(instance, positions, groups);
    state.active.clear();
    state.active.or(active);
    SlackRows slack = new SlackRows();

    slack.release(state, covers, Workers.SERIAL);

    int[] expected =
        active.stream()
            .filter(row -> row % 3 != 0 && timesMet(rows, row, positions) >= 3)
            .toArray();
    assertThat(active.stream().filter(row -> !state.active.get(row)).toArray()).isEqualTo(expected);
    state.active.or(active);
    slack.release(state, covers, Workers.SERIAL);
    assertThat(state.active).isEqualTo(active);
  }

  private static long timesMet(Rows rows, int row, PositionSet positions) {
    TextIndex index = rows.index();
    return IntStream.rangeClosed(rows.first(row), rows.last(row))
        .flatMap(rank -> IntStream.range(0, rows.length(row)).map(i -> index.suffix(rank) + i))
        .filter(at -> positions.contains(index.wrap(at)))
        .count();
  }

  /** The checker shares no code with the loop, so it is the oracle where brute force cannot go. */
  @Property(seed = SEED, tries = 80)
  void repetitiveTextsGetOptimaThatTheCheckerAccepts(@ForAll("repetitive") Problem problem)
      throws IOException {
    Expect.fullProof(problem);
  }

  @Property(seed = SEED, tries = 6)
  void patchedTextsGetOptimaThatTheCheckerAccepts(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Problem problem = Problem.of(Text.of(random.ints(60_000, 0, 2 + random.nextInt(4)).toArray()));
    Expect.fullProof(
        problem
            .withCircular(random.nextBoolean())
            .withIncluded(Generators.subset(random, 60_000, 0.001)));
    Expect.fullProof(problem.withExcluded(Generators.subset(random, 60_000, 0.05)));
  }

  @Test
  void theAnswerDoesNotDependOnTheThreadCount() {
    Problem problem = Problem.of(Text.of(new Random(1).ints(400_000, 0, 4).toArray()));
    int[] alone = Attractors.solve(problem, SolveOptions.defaults().withThreads(1)).positions();
    assertThat(Attractors.solve(problem, SolveOptions.defaults().withThreads(5)).positions())
        .isEqualTo(alone);
  }

  private static BitSet someRows(TextCovers covers, Random random) {
    BitSet rows = new BitSet();
    Arrays.stream(Generators.subset(random, covers.rows().count(), random.nextDouble()))
        .forEach(rows::set);
    return rows;
  }
}
