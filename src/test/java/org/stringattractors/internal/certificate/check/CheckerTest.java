package org.stringattractors.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The checker must never be wrong. Each try is {@value Cases#EACH} certificates. */
class CheckerTest {
  /** Any number can seed a try, and jqwik would favour small ones. */
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = SEED, tries = 400)
  void onlyWhatIsTrueAndKeepsToTheRulesIsAccepted(@ForAll("seeds") long seed) {
    trials(seed);
  }

  private record Checked(String certificate, String outcome) {}

  /** Runs the trials for one input. Each asserts that its outcome is right. */
  private static List<Checked> trials(long seed) {
    return Stacks.call(
        Stacks.LARGE,
        () -> {
          Random random = new Random(seed);
          Cases cases = Cases.random(random);
          List<Checked> all = new ArrayList<>();
          for (String certificate : cases.certificates()) {
            all.add(new Checked(certificate, new Trial(cases, certificate, random).run()));
          }
          return all;
        });
  }

  @Test
  void theCasesHaveEveryKindOfLineAndOfOutcome() {
    Set<String> accepted = new HashSet<>();
    Set<String> others = new HashSet<>();
    StringBuilder outcomes = new StringBuilder();
    for (long seed : new Random(1).longs(30).toArray()) {
      for (Checked one : trials(seed)) {
        outcomes.append(one.outcome).append('\n');
        Set<String> keywords = one.outcome.matches("accepted: [2-9].*") ? accepted : others;
        one.certificate.lines().forEach(line -> keywords.add(line.replaceFirst(" .*", "")));
      }
    }
    List<String> kinds =
        List.of(
            "length", "edges", "row", "weights", "split", "branch", "prune", "blend", "fold",
            "joined");
    assertThat(accepted).containsAll(kinds);
    assertThat(others).containsAll(kinds);
    assertThat(outcomes)
        .contains(
            "another problem", "the index is wrong", "bytes, the", "nests deeper", "steps, the");
  }
}
