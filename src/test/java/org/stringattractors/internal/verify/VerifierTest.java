package org.stringattractors.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class VerifierTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(50);
  }

  @Property(seed = SEED, tries = 2000)
  void inAnyNumberOfPartsItFindsAShortestMiss(
      @ForAll("problems") Problem problem,
      @ForAll @IntRange(min = 1, max = 9) int parts,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] positions = Generators.subset(random, problem.text().length(), random.nextDouble());
    List<List<Integer>> missed =
        Oracle.covers(problem).entrySet().stream()
            .filter(row -> (row.getValue() & Oracle.mask(positions)) == 0)
            .map(Map.Entry::getKey)
            .toList();
    TextIndex index = TextIndex.of(problem, Workers.SERIAL);

    Optional<Substring> witness =
        Verifier.verify(index, index.positionSet(positions), parts, Workers.SERIAL).witness();

    assertThat(witness.map(Substring::length))
        .isEqualTo(missed.stream().map(List::size).min(Integer::compare));
    witness.ifPresent(found -> assertThat(missed).contains(Oracle.symbols(problem.text(), found)));
    assertThat(witness).isEqualTo(Verifier.verify(index, positions, Workers.SERIAL).witness());
  }
}
