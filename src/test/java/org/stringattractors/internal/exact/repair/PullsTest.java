package org.stringattractors.internal.exact.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.Attractors;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.RoundReport;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;

class PullsTest {
  /** Random symbols with a repeat, in every shape. Conditions are kept apart, to stay feasible. */
  private static Problem genome(Random random) {
    int[] symbols = random.ints(200 + random.nextInt(900), 0, 2 + random.nextInt(4)).toArray();
    System.arraycopy(symbols, 10, symbols, 100, random.nextInt(40));
    int shape = random.nextInt(3);
    Text text = shape == 0 ? Generators.cut(random, Text.of(symbols)) : Text.of(symbols);
    int[] some = Generators.subset(random, symbols.length, 0.05 * random.nextInt(3));
    return Problem.of(text)
        .withCircular(shape == 1)
        .withIncluded(Arrays.stream(some).filter(at -> at % 4 == 0).toArray())
        .withExcluded(Arrays.stream(some).filter(at -> at % 2 == 1).toArray());
  }

  private static boolean isMet(Rows rows, int row, PositionSet positions) {
    TextIndex index = rows.index();
    return IntStream.rangeClosed(rows.first(row), rows.last(row))
        .flatMap(rank -> IntStream.range(0, rows.length(row)).map(i -> index.suffix(rank) + i))
        .anyMatch(at -> positions.contains(index.wrap(at)));
  }

  @Property(seed = SEED, tries = 300)
  void theyKeepTheSizeTheConditionsAndTheActiveRowsAndMeetMore(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = genome(random);
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    Rows rows = Rows.withBackbone(ModelKind.MINIMAL, index, Workers.SERIAL);
    TextCovers covers = new TextCovers(rows);
    PositionSet given = covers.included().with(rows.backbone().completionOf(covers.included()));
    RowWatch watch = new RowWatch(rows, Workers.SERIAL);
    int[] missed = watch.missedBy(given);
    BitSet active = new BitSet();
    for (int row : Generators.subset(random, rows.count(), 0.5)) {
      active.set(row, rows.occurrences(row) <= 16 && isMet(rows, row, given));
    }

    Optional<Moved> pulled = Pulls.improve(covers, watch, given, missed, active, Stop.onRequest());

    Statistics.collect(pulled.filter(moved -> moved.missed().length < missed.length).isPresent());
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 33));
    if (pulled.isPresent()) {
      PositionSet positions = pulled.get().positions();
      assertThat(positions.size()).isEqualTo(given.size());
      assertThat(covers.included().without(positions).size()).isZero();
      assertThat(positions.without(covers.excluded()).size()).isEqualTo(positions.size());
      assertThat(rows.backbone().completionOf(positions)).isEmpty();
      assertThat(Arrays.stream(pulled.get().missed())).noneMatch(active::get);
      assertThat(pulled.get().missed())
          .isEqualTo(
              IntStream.range(0, rows.count())
                  .filter(row -> !isMet(rows, row, positions))
                  .toArray());
    }
  }

  /** A repair alone would leave a gap of several percent. */
  @Property(seed = SEED, tries = 5)
  void withThemTheFirstRoundOnAGenomeLeavesHardlyAnyGap(@ForAll long seed) {
    Text genome = Text.of(new Random(seed).ints(300_000, 0, 4).toArray());
    List<RoundReport> rounds = new ArrayList<>();

    Attractors.solve(Problem.of(genome), SolveOptions.defaults().withRoundListener(rounds::add));

    RoundReport first = rounds.get(0);
    assertThat(first.upperBound() - first.lowerBound()).isLessThan(first.lowerBound() / 1000);
  }
}
