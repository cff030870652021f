package org.stringattractors.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.Attractors;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class CompactVerifierTest {
  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(30);
  }

  @Provide
  Arbitrary<Problem> longerProblems() {
    return Generators.problems(1500);
  }

  @Provide
  Arbitrary<Text> texts() {
    return Generators.texts(120);
  }

  private static BitSet bits(int[] positions) {
    BitSet bits = new BitSet();
    Arrays.stream(positions).forEach(bits::set);
    return bits;
  }

  @Property(seed = SEED, tries = 1000)
  void matchesBruteForce(@ForAll("problems") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    int[] positions = Generators.subset(random, problem.text().length(), random.nextDouble());
    assertThat(Attractors.verifyInLowMemory(problem, bits(positions)).isValid())
        .isEqualTo(Oracle.isAttractor(problem, positions));
  }

  @Property(seed = SEED, tries = 400)
  void findsTheWitnessThatTheSuffixArrayFinds(
      @ForAll("longerProblems") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    int[] attractor = Attractors.minimal(problem).solution().positions();
    int root = random.nextInt(3);
    Workers workers = new Workers(1 + random.nextInt(3));
    BitSet positions = bits(attractor);
    assertThat(CompactVerifier.verify(problem, positions, root, workers).isValid()).isTrue();
    for (int i = 0; i < Math.min(2, attractor.length); i++) {
      positions.clear(attractor[random.nextInt(attractor.length)]);
      assertThat(CompactVerifier.verify(problem, positions, root, workers).witness())
          .isPresent()
          .isEqualTo(Attractors.verify(problem, positions.stream().toArray()).witness());
    }
  }

  @Property(seed = SEED, tries = 100)
  void theSampleGivesExactExtensions(@ForAll("texts") Text text, @ForAll boolean isDense) {
    CommonExtensions extensions = new CommonExtensions(text, isDense ? 1 : 2);
    int[] symbols = text.toArray();
    for (int first = 0; first < symbols.length; first++) {
      for (int second = 0; second < symbols.length; second++) {
        int limit = symbols.length - Math.max(first, second);
        int expected = 0;
        while (expected < limit && symbols[first + expected] == symbols[second + expected]) {
          expected++;
        }
        for (int known : new int[] {0, expected / 2, expected}) {
          assertThat(extensions.length(first, second, known, limit)).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void aPositionOutsideTheTextIsRefused() {
    assertThatThrownBy(
            () -> Attractors.verifyInLowMemory(Problem.of(Text.of("ab")), bits(new int[] {2})))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside");
  }
}
