package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.problem.AttractorFamily;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class EnumerationTest {
  private static final SolveOptions ENUMERATE = SolveOptions.defaults().withBackend("enumerate");

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(14);
  }

  @Provide
  Arbitrary<Problem> longerProblems() {
    return Generators.problems(30);
  }

  @Provide
  Arbitrary<Problem> conditioned() {
    return Generators.conditionedProblems(30);
  }

  @Property(seed = SEED, tries = 800)
  void bothFamiliesMatchBruteForce(@ForAll("problems") Problem problem) {
    long[] covers =
        Oracle.covers(problem).values().stream().mapToLong(Long::longValue).distinct().toArray();
    List<Long> minimal = new ArrayList<>();
    for (long set = 0; set < 1L << problem.text().length(); set++) {
      if (isMinimal(covers, set)) {
        minimal.add(set);
      }
    }
    int minimum = Oracle.minimum(problem).orElseThrow();
    assertFamily(Attractors.allMinimal(problem), minimal);
    assertFamily(
        Attractors.allMinimum(problem),
        minimal.stream().filter(set -> Long.bitCount(set) == minimum).toList());
    int largest = minimal.stream().mapToInt(Long::bitCount).max().orElseThrow();
    assertThat((double) largest)
        .isLessThanOrEqualTo(Attractors.minimal(problem).guarantee() * minimum);
  }

  private static boolean isMinimal(long[] covers, long set) {
    long necessary = 0;
    for (long cover : covers) {
      if ((cover & set) == 0) {
        return false;
      }
      necessary |= Long.bitCount(cover & set) == 1 ? cover & set : 0;
    }
    return necessary == set;
  }

  private static void assertFamily(AttractorFamily family, List<Long> expected) {
    assertThat(family.stream().map(Oracle::mask).sorted().toList()).isEqualTo(expected);
    assertThat(family.count()).isEqualTo(expected.size());
  }

  @Property(seed = SEED, tries = 150)
  void theMinimumOnesAreTheSmallestMinimalOnes(@ForAll("longerProblems") Problem problem) {
    AttractorFamily minimal = Attractors.allMinimal(problem);
    Assume.that(minimal.count().bitLength() <= 13);
    int minimum = Oracle.minimum(problem).orElseThrow();
    assertFamily(
        Attractors.allMinimum(problem),
        minimal.stream().filter(set -> set.length == minimum).map(Oracle::mask).sorted().toList());
  }

  @ParameterizedTest
  @CsvSource({"banana,6,6", "mississippi,1,21", "CDABCCDABCCA,16,24", "0110100110010110,87,103"})
  void knownCounts(String word, int minimum, int minimal) {
    Problem problem = Problem.of(Text.of(word));
    assertThat(Attractors.allMinimum(problem).count()).isEqualTo(minimum);
    assertThat(Attractors.allMinimal(problem).count()).isEqualTo(minimal);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 10, 11, 12, 25, 26})
  void fibonacciWordsMatchThePublishedFormula(int order) {
    String word = "a";
    String previous = "b";
    for (int j = 1; j < order; j++) {
      String next = word + previous;
      previous = word;
      word = next;
    }
    assertThat(Attractors.allMinimum(Problem.of(Text.of(word))).count())
        .isEqualTo((1L << order - 4) + (1L << (order + 1) / 2 - 2));
  }

  @Test
  void aHugeFamilyIsCountedExactlyAndListedLazily() {
    Problem problem =
        Problem.of(Text.of(IntStream.range(0, 300).map(i -> i % 100).toArray())).withK(1);
    for (AttractorFamily family :
        List.of(Attractors.allMinimum(problem), Attractors.allMinimal(problem))) {
      assertThat(family.count()).isEqualTo(BigInteger.valueOf(3).pow(100));
      assertThat(family.stream().limit(5).map(Arrays::toString).distinct()).hasSize(5);
    }
  }

  @Test
  void aCountTellsOfItsSteps() {
    Problem problem = Problem.of(Text.of("CDABCCDABCCA"));
    for (AttractorFamily family :
        List.of(Attractors.allMinimum(problem), Attractors.allMinimal(problem))) {
      List<Long> steps = new ArrayList<>();
      assertThat(family.count(steps::add)).isEqualTo(family.count());
      assertThat(steps).startsWith(1L, 2L).isSorted();
    }
  }

  @Test
  void anInterruptEndsACount() {
    AttractorFamily family = Attractors.allMinimal(Problem.of(Text.of("mississippi")));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(family::count).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Property(seed = SEED, tries = 500)
  void theBackendMatchesBruteForce(@ForAll("conditioned") Problem problem, @ForAll boolean reduce) {
    Expect.bruteForceMinimum(
        problem, ENUMERATE.withModel(reduce ? ModelKind.KERNEL : ModelKind.MINIMAL));
  }

  @Test
  void theBackendStopsWithBounds() {
    Problem problem = Problem.of(Text.of(new Random(1).ints(5000, 0, 4).toArray())).withK(4);
    Solution solution =
        Attractors.solve(
            problem, ENUMERATE.withModel(ModelKind.MINIMAL).withTimeLimit(Duration.ofMillis(300)));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.lowerBound()).isBetween(1, solution.size() - 1);
  }
}
