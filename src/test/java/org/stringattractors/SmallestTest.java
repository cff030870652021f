package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Measures;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Smallest;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Outside;
import org.stringattractors.testing.SmallestOracle;

class SmallestTest {
  @Provide
  Arbitrary<Text> shortTexts() {
    return Generators.problems(10).map(Problem::text);
  }

  @Provide
  Arbitrary<Text> texts() {
    return Generators.problems(40).map(Problem::text);
  }

  private static void assertSpells(Text text, Smallest<?> found) {
    if (found.best() instanceof MacroScheme scheme) {
      assertThat(Compression.expand(scheme).toArray()).isEqualTo(text.toArray());
      assertThat(scheme.directiveCount()).isEqualTo(found.size());
    } else {
      Grammar program = (Grammar) found.best();
      assertThat(Compression.expand(program).toArray()).isEqualTo(text.toArray());
      assertThat(program.ruleCount()).isEqualTo(found.size());
      assertThat(IntStream.range(0, found.size()).mapToObj(program::rule))
          .noneMatch(Grammar.Run.class::isInstance);
    }
  }

  private static int proved(Text text, Smallest<?> found) {
    assertSpells(text, found);
    assertThat(found.status()).isEqualTo(Status.OPTIMAL);
    assertThat(found.lowerBound()).isEqualTo(found.size());
    assertThat(found.stopReason()).isEmpty();
    assertThat(found.isTooLarge()).isFalse();
    return found.size();
  }

  private static Smallest<?> search(String kind, Text text, SolveOptions options) {
    return kind.equals("slp")
        ? Compression.smallestProgram(text, options)
        : Compression.smallestScheme(text, options);
  }

  @Property(seed = Generators.SEED, tries = 300)
  void bothSizesAreThoseOfBruteForce(@ForAll("shortTexts") Text text) {
    assertThat(proved(text, Compression.smallestScheme(text)))
        .as("%s", text)
        .isEqualTo(SmallestOracle.schemeSize(text));
    assertThat(proved(text, Compression.smallestProgram(text)))
        .as("%s", text)
        .isEqualTo(SmallestOracle.programSize(text));
  }

  @Test
  void soAreThoseOfAllShortBinaryWords() {
    // The bits below the highest two, so that each word comes once up to a swap of symbols.
    for (int bits = 2; bits < 1 << 11; bits++) {
      String word = Integer.toBinaryString(bits).substring(1);
      if (word.startsWith("0")) {
        bothSizesAreThoseOfBruteForce(Text.of(word));
      }
    }
  }

  @Property(seed = Generators.SEED, tries = 150)
  void theMeasuresFormAChain(@ForAll("texts") Text text) {
    Measures measures = Compression.measure(text);
    int program = proved(text, Compression.smallestProgram(text));
    assertThat(
            new double[] {
              measures.delta(),
              Attractors.solve(text).size(),
              proved(text, Compression.smallestScheme(text)),
              measures.lz77Phrases(),
              program,
              measures.grammarSize() + measures.alphabetSize()
            })
        .isSorted();
  }

  /** The searches are not symmetric, so this tests them beyond the reach of brute force. */
  @Property(seed = Generators.SEED, tries = 100)
  void reversalChangesNeitherSize(@ForAll("texts") Text records) {
    int[] symbols = records.toArray();
    Text reversed =
        Text.of(
            IntStream.rangeClosed(1, symbols.length)
                .map(i -> symbols[symbols.length - i])
                .toArray());
    for (String kind : List.of("scheme", "slp")) {
      assertThat(search(kind, reversed, SolveOptions.defaults()).size())
          .isEqualTo(search(kind, Text.of(symbols), SolveOptions.defaults()).size());
    }
  }

  @Test
  void aRunThatIsStoppedAnywhereHasTrueBounds() {
    Text text = Text.of(Words.random(2, 40, 5).toArray());
    for (String kind : List.of("scheme", "slp")) {
      int minimum = proved(text, search(kind, text, SolveOptions.defaults()));
      Smallest<?> atOnce = search(kind, text, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
      assertThat(atOnce.stopReason()).contains(StopReason.TIME_LIMIT);
      for (int looks = 1; looks < 100_000; looks *= 2) {
        AtomicInteger left = new AtomicInteger(looks);
        Smallest<?> found =
            search(
                kind,
                text,
                SolveOptions.defaults().withCancellation(() -> left.decrementAndGet() == 0));
        assertSpells(text, found);
        assertThat(minimum).isBetween(found.lowerBound(), found.size());
        assertThat(found.stopReason().orElse(null))
            .isEqualTo(found.status() == Status.OPTIMAL ? null : StopReason.CANCELLED);
      }
    }
  }

  @Test
  void aLongTextGetsOnlyBounds() {
    Text text = Text.of(Words.random(4, 30_000, 1).toArray());
    for (String kind : List.of("scheme", "slp")) {
      Smallest<?> found = search(kind, text, SolveOptions.defaults());
      assertSpells(text, found);
      assertThat(found.isTooLarge()).isTrue();
      assertThat(found.status()).isEqualTo(Status.FEASIBLE);
      assertThat(found.lowerBound()).isBetween(found.size() / 2, found.size() - 1);
    }
  }

  @Test
  void theQuickRowsOfAnotherSolverAgree() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Outside.data("smallest.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[4].matches("[0-3]\\.\\d"))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      Text text = prefix(row[0], Integer.parseInt(row[1]));
      assertThat(proved(text, search(row[2], text, SolveOptions.defaults())))
          .as(String.join(" ", row))
          .isEqualTo(Integer.parseInt(row[3]));
    }
  }

  private static Text prefix(String name, int length) throws IOException {
    if (!name.contains("/")) {
      return Text.of(
          (name.equals("fibonacci") ? Words.fibonacci(length) : Words.thueMorse(length)).toArray());
    }
    Path file = Outside.data("corpus/" + name);
    return name.startsWith("dna/")
        ? TextFiles.read(file).text().prefix(length)
        : Text.of(Arrays.copyOf(Files.readAllBytes(file), length));
  }
}
