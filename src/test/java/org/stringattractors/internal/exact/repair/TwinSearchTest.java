package org.stringattractors.internal.exact.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.testing.Generators;

class TwinSearchTest {
  @Provide
  Arbitrary<Problem> repetitive() {
    return Generators.revisions();
  }

  @Property(seed = SEED, tries = 150)
  void theInvariantsHoldAfterEveryStep(@ForAll("repetitive") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);
    Rows rows = Rows.minimal(index, Workers.SERIAL);
    PositionSet positions = index.positionSet(Generators.subset(random, index.length() / 4, 0.05));
    int radius = 3 + random.nextInt(6);
    BitSet isProtected = new BitSet();
    Arrays.stream(
            IntSets.complement(
                MissedRows.of(rows, positions.toArray(), Workers.SERIAL), rows.count()))
        .filter(row -> random.nextBoolean())
        .forEach(isProtected::set);
    Twins twins = new Twins(index, radius, positions, Workers.SERIAL);
    PositionSet fixed = positions.without(index.positionSet(twins.origins));
    int[] standing = twins.origins.clone();
    int[] longRows =
        IntStream.range(0, rows.count()).filter(row -> rows.length(row) > radius).toArray();
    TwinSearch search =
        new TwinSearch(
            new TextCovers(rows), twins, standing, fixed, longRows, isProtected, Workers.SERIAL);

    search.tie(random.ints(standing.length, 0, 3).toArray());
    assertThat(search.keepsInvariants(positions)).isTrue();
    while (!search.isDone()) {
      search.step();
      assertThat(search.keepsInvariants(fixed.with(standing))).isTrue();
    }
  }
}
