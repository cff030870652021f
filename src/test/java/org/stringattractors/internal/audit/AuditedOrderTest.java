package org.stringattractors.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class AuditedOrderTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(14);
  }

  /** Long enough to be audited in slices, which then begin among equal strings and long matches. */
  @ParameterizedTest
  @ValueSource(strings = {"plain", "circular", "collection"})
  void aLongTextPassesAndOneWrongValueDoesNot(String shape) {
    Text page = Text.of(new Random(1).ints(700, 0, 3).toArray());
    Text records = Text.collection(Collections.nCopies(300, page));
    Text text = shape.equals("collection") ? records : Text.of(records.toArray());
    boolean circular = shape.equals("circular");
    Workers workers = new Workers(2);
    AuditedOrder right = AuditedOrder.of(text, circular, workers);
    for (int wrong : new int[] {1, 1 << 17, text.length() / 16, text.length() - 1}) {
      IntUnaryOperator shared = rank -> right.sharedAt(rank) - (rank == wrong ? 1 : 0);
      assertThatThrownBy(
              () ->
                  new AuditedOrder(
                      new TextStrings(text, circular),
                      right::positionAt,
                      shared,
                      workers::forSlices))
          .hasMessageContaining("the index is wrong");
    }
  }

  @Property(seed = SEED, tries = 2000)
  void theWitnessIsTheFirstOfTheShortestMissed(
      @ForAll("problems") Problem problem, @ForAll long seed) {
    Text text = problem.text();
    Random random = new Random(seed);
    int[] chosen = Generators.subset(random, text.length(), random.nextDouble());
    Map<List<Integer>, Long> covers = Oracle.covers(problem);
    AuditedOrder order = AuditedOrder.of(text, problem.isCircular(), Workers.SERIAL);
    Optional<Substring> expected =
        IntStream.range(0, text.length())
            .boxed()
            .flatMap(
                at ->
                    IntStream.rangeClosed(1, order.longestAt(at))
                        .mapToObj(length -> new Substring(at, length)))
            .filter(found -> covers.containsKey(Oracle.symbols(text, found)))
            .filter(found -> (covers.get(Oracle.symbols(text, found)) & Oracle.mask(chosen)) == 0)
            .min(Comparator.comparingInt(Substring::length).thenComparingInt(Substring::position));

    assertThat(order.shortestMissedBy(chosen, problem)).isEqualTo(expected);
    assertThat(expected.isEmpty()).isEqualTo(Oracle.isAttractor(problem, chosen));
  }
}
