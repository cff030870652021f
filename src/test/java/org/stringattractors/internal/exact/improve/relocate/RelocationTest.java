package org.stringattractors.internal.exact.improve.relocate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Generators;

class RelocationTest {
  @Provide
  Arbitrary<Problem> repetitive() {
    return Generators.revisions();
  }

  @Property(seed = SEED, tries = 150)
  void theInvariantsHoldAfterEveryStep(@ForAll("repetitive") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    Rows rows = Rows.minimal(index, Workers.SERIAL);
    PositionSet positions = index.positionSet(Generators.subset(random, index.length() / 3, 0.25));
    PositionSet fixed = index.positionSet(Generators.subset(random, index.length(), 0.2));
    RowWatch watch = new RowWatch(rows, Workers.SERIAL);
    int[] missedAtFirst = watch.missedBy(positions);
    BitSet isProtected = new BitSet();
    Arrays.stream(IntSets.complement(missedAtFirst, rows.count()))
        .filter(row -> random.nextInt(40) == 0)
        .forEach(isProtected::set);
    Relocation search =
        new Relocation(
            new TextCovers(rows),
            positions,
            new Markers(positions.without(fixed), watch, rows.count()),
            isProtected,
            new Patience(new Budget(300_000), 50_000));
    search.start(missedAtFirst);

    int[] staying = positions.combine(fixed, (a, b) -> a & b).toArray();
    boolean hasTraded = false;
    while (!search.isDone()) {
      search.step();
      PositionSet now = search.positions();
      int[] missed = MissedRows.of(rows, now.toArray(), Workers.SERIAL);
      assertThat(now.size()).isEqualTo(positions.size());
      assertThat(Arrays.stream(staying).allMatch(now::contains)).isTrue();
      assertThat(Arrays.stream(missed).allMatch(search::isOpen)).isTrue();
      assertThat(Arrays.stream(missed).noneMatch(isProtected::get)).isTrue();
      hasTraded |=
          Arrays.stream(missed).anyMatch(row -> Arrays.binarySearch(missedAtFirst, row) < 0);
    }

    int[] missedAtLast = MissedRows.of(rows, search.finish().toArray(), Workers.SERIAL);
    assertThat(missedAtLast).hasSizeLessThanOrEqualTo(missedAtFirst.length);
    Statistics.label("trades a met row").collect(hasTraded);
    Statistics.label("gains").collect(missedAtLast.length < missedAtFirst.length);
    for (String label : new String[] {"trades a met row", "gains"}) {
      Statistics.label(label).coverage(cases -> cases.check(true).percentage(share -> share > 30));
    }
  }
}
