package org.stringattractors.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.stringattractors.problem.Tree;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.TreeOracle;

class AuditedOrderTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(14);
  }

  @Property(seed = SEED, tries = 1500)
  void theArraysOfATextPassExactlyIfTheyAreRight(
      @ForAll("problems") Problem problem, @ForAll long seed) {
    Text text = problem.text();
    List<int[]> spellings = new ArrayList<>();
    for (int record = 0; record < text.recordCount(); record++) {
      for (int start = text.recordStart(record); start < text.recordEnd(record); start++) {
        int end = problem.isCircular() ? start + text.length() : text.recordEnd(record);
        spellings.add(
            IntStream.range(start, end).map(at -> text.symbolAt(at % text.length())).toArray());
      }
    }
    assertOnlyTruthPasses(new TextStrings(text, problem.isCircular()), spellings, new Random(seed));
  }

  @Property(seed = SEED, tries = 1000)
  void theArraysOfATreePassExactlyIfTheyAreRight(@ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = TreeOracle.random(random, random.nextInt(14));
    List<int[]> spellings =
        IntStream.range(0, tree.edgeCount())
            .mapToObj(
                last ->
                    IntStream.iterate(last, edge -> edge != Tree.ROOT, tree::parentOf)
                        .map(tree.labels()::symbolAt)
                        .toArray())
            .toList();
    assertOnlyTruthPasses(new TreeStrings(tree), spellings, random);
  }

  private static void assertOnlyTruthPasses(Strings strings, List<int[]> spellings, Random random) {
    int n = spellings.size();
    for (int attempt = 0; attempt < (n == 0 ? 1 : 20); attempt++) {
      // Equal strings may come in any order.
      List<Integer> sorted = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(sorted, random);
      sorted.sort((a, b) -> Arrays.compare(spellings.get(a), spellings.get(b)));
      int[] positions = sorted.stream().mapToInt(Integer::intValue).toArray();
      if (attempt > 0 && random.nextBoolean()) {
        int rank = random.nextInt(n);
        int other = random.nextBoolean() ? Math.max(0, rank - 1) : random.nextInt(n);
        positions[rank] = sorted.get(other);
        positions[other] = random.nextInt(4) == 0 ? positions[other] : sorted.get(rank);
      }
      int[] shared = sharedPrefixes(spellings, positions);
      if (attempt > 0 && random.nextBoolean()) {
        int rank = random.nextInt(n);
        shared[rank] =
            random.nextInt(4) == 0
                ? spellings.get(positions[rank]).length
                : shared[rank] + random.nextInt(3) - 1;
      }
      boolean isRight =
          Arrays.stream(positions).distinct().count() == n
              && Arrays.equals(shared, sharedPrefixes(spellings, positions))
              && IntStream.range(1, n)
                  .allMatch(
                      rank ->
                          Arrays.compare(
                                  spellings.get(positions[rank - 1]),
                                  spellings.get(positions[rank]))
                              <= 0);
      Throwable fault = catchThrowable(() -> audit(strings, positions, shared));
      assertThat(fault == null ? null : fault.getClass())
          .as("%s %s", Arrays.toString(positions), Arrays.toString(shared))
          .isEqualTo(isRight ? null : IllegalStateException.class);
    }
  }

  private static AuditedOrder audit(Strings strings, int[] positions, int[] shared) {
    return new AuditedOrder(strings, rank -> positions[rank], rank -> shared[rank], Workers.SERIAL);
  }

  private static int[] sharedPrefixes(List<int[]> spellings, int[] positions) {
    int[] shared = new int[positions.length];
    for (int rank = 1; rank < shared.length; rank++) {
      int[] string = spellings.get(positions[rank]);
      int mismatch = Arrays.mismatch(spellings.get(positions[rank - 1]), string);
      shared[rank] = mismatch < 0 ? string.length : mismatch;
    }
    return shared;
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 2})
  void aPositionOutsideTheTextIsFound(int position) {
    assertThatThrownBy(
            () -> audit(new TextStrings(Text.of("ab"), false), new int[] {0, position}, new int[2]))
        .hasMessageContaining("the position at rank 1");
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
                      new TextStrings(text, circular), right::positionAt, shared, workers))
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
