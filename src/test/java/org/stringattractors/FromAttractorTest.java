package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.stringattractors.internal.format.compressed.PackedFile;
import org.stringattractors.internal.format.compressed.RecordTable;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.PackedText;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class FromAttractorTest {
  private record Case(Text text, int[] attractor, Random random) {}

  /** Short texts of every kind, and long repetitive ones, each with some attractor. */
  @Provide
  Arbitrary<Case> cases() {
    return Combinators.combine(Generators.problems(40).map(Problem::text), Arbitraries.longs())
        .as((text, seed) -> withAttractor(text, new Random(seed)));
  }

  private static Case withAttractor(Text seed, Random random) {
    Text text = seed.length() > 0 && random.nextBoolean() ? repetitive(seed, random) : seed;
    Solution solution =
        text.length() <= 40
            ? Attractors.solve(text)
            : Compression.attractor(text, Compressor.values()[random.nextInt(3)]);
    int[] extra = Generators.subset(random, text.length(), random.nextInt(2) * 0.002);
    return new Case(
        text, IntSets.sortedDistinct(IntSets.concat(solution.positions(), extra)), random);
  }

  /** Grows a text by a few long copies, and gives it as many records as the seed has. */
  private static Text repetitive(Text seed, Random random) {
    IntArrayList symbols = new IntArrayList(seed.toArray());
    for (int copies = 2 + random.nextInt(8); copies > 0; copies--) {
      int from = random.nextInt(symbols.size());
      for (int end = from + random.nextInt(1000); from < end; from++) {
        symbols.add(symbols.getInt(from));
      }
    }
    List<Text> records = new ArrayList<>();
    int from = 0;
    for (int left = seed.recordCount(); left > 0; left--) {
      int to = left == 1 ? symbols.size() : from + random.nextInt(symbols.size() - from + 1);
      records.add(Text.of(symbols.subList(from, to).toIntArray()));
      from = to;
    }
    return Text.collection(records);
  }

  /** Returns 1 + log2(n/γ). */
  private static double height(Case example) {
    double gap = (double) example.text.length() / Math.max(1, example.attractor.length);
    return 1 + Math.log(Math.max(1, gap)) / Math.log(2);
  }

  @Property(seed = Generators.SEED, tries = 300)
  void aParseGivesBackTheTextWithinItsBounds(@ForAll("cases") Case example) {
    MacroScheme parse = Compression.toParse(example.text, example.attractor);
    assertThat(Compression.expand(parse).toArray()).isEqualTo(example.text.toArray());
    assertThat((double) parse.directiveCount())
        .isLessThanOrEqualTo(
            example.attractor.length * (2 * height(example) + 3) + example.text.recordCount());
    IntArrayList copiedFrom = new IntArrayList();
    for (int i = 0; i < parse.directiveCount(); i++) {
      MacroScheme.Directive phrase = parse.directive(i);
      assertThat(phrase.target()).isEqualTo(copiedFrom.size());
      for (int offset = 0; offset < phrase.length(); offset++) {
        copiedFrom.add(phrase instanceof MacroScheme.Copy copy ? copy.source() + offset : -1);
      }
    }
    assertThat(Compression.height(parse))
        .isEqualTo(longestChain(copiedFrom.toIntArray()))
        .isLessThanOrEqualTo((int) (height(example) + 1e-9));
  }

  private static int longestChain(int[] copiedFrom) {
    int longest = 0;
    for (int start = 0; start < copiedFrom.length; start++) {
      int steps = 0;
      for (int at = start; at >= 0; at = copiedFrom[at]) {
        longest = Math.max(longest, ++steps);
      }
    }
    return longest;
  }

  @Property(seed = Generators.SEED, tries = 300)
  void aProgramGivesBackAnyRangeWithinItsBound(@ForAll("cases") Case example) {
    Grammar program = Compression.toProgram(example.text, example.attractor);
    int[] symbols = example.text.toArray();
    assertThat(Compression.expand(program).toArray()).isEqualTo(symbols);
    int to = example.random.nextInt(symbols.length + 1);
    int from = example.random.nextInt(to + 1);
    assertThat(Compression.expand(program, from, to).toArray())
        .isEqualTo(Arrays.copyOfRange(symbols, from, to));
    assertThat((double) program.ruleCount())
        .isLessThanOrEqualTo(3 * example.attractor.length * Math.pow(height(example), 2));
  }

  @Property(seed = Generators.SEED, tries = 400)
  void aPackedTextGivesBackAnyRangeAtAnyTau(@ForAll("cases") Case example) throws IOException {
    int[] taus = {2, 2, 2, 3, 4, 7, 64, Integer.MAX_VALUE};
    int tau = taus[example.random.nextInt(taus.length)];
    Text text = example.text;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Compression.pack(text, TextForm.INTS, tau, example.attractor).writeTo(file);
    PackedText packed = PackedFile.read(new InputBytes("file", file.toByteArray()));
    Statistics.collect(Math.min(2, packed.levels()));
    Statistics.coverage(levels -> levels.check(2).percentage(percent -> percent > 5));
    assertThat(packed.sizeInBytes()).isEqualTo(file.size());
    assertThat(packed.tau()).isEqualTo(tau);
    assertThat((double) packed.levels())
        .isLessThan(1 + height(example) / (Math.log(tau) / Math.log(2)));
    assertThat(packed.extract(0, text.length())).isEqualTo(text);
    assertThat(IntStream.range(0, text.length()).map(packed::symbolAt).toArray())
        .isEqualTo(text.toArray());
    for (int i = 0; i < 10 && text.length() > 1; i++) {
      int from = 1 + example.random.nextInt(text.length() - 1);
      int to = from + 1 + example.random.nextInt(text.length() - from);
      Text part = packed.extract(from, to);
      assertThat(part.toArray()).isEqualTo(Arrays.copyOfRange(text.toArray(), from, to));
      IntStream inside =
          Arrays.stream(RecordTable.endsOf(text)).filter(end -> end > from && end < to);
      assertThat(RecordTable.endsOf(part))
          .isEqualTo(IntStream.concat(inside, IntStream.of(to)).map(end -> end - from).toArray());
    }
  }

  @Property(seed = Generators.SEED, tries = 400)
  void aListingOfTheJoinedRecordsGivesAnAttractorOfAnyVariant(@ForAll("problems") Problem problem) {
    Text joined = Text.of(problem.text().toArray());
    int[] attractor = Attractors.solve(joined).positions();
    for (Approximation induced :
        List.of(
            Attractors.induced(problem, Compression.toParse(joined, attractor)),
            Attractors.induced(problem, Compression.toProgram(joined, attractor)))) {
      assertThat(Oracle.isAttractor(problem, induced.solution().positions())).isTrue();
      assertThat(induced.solution().lowerBound())
          .isLessThanOrEqualTo(Oracle.minimum(problem).orElseThrow());
    }
  }

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(30);
  }

  @Test
  void heightGrowsWithTheLogarithmWhereLz77HasItLinear() {
    for (int log = 8; log <= 16; log += 4) {
      int n = 1 << log;
      MacroScheme lz77 = MacroScheme.builder(n).literal(0, 0).copy(1, 0, n - 1).build();
      assertThat(Compression.height(lz77)).isEqualTo(n);
      assertThat(Compression.height(Compression.toParse(Text.of(new byte[n]), 0)))
          .isBetween(log / 2, log + 1);
    }
  }

  @Test
  void aLongPeriodicTextShrinksToAlmostNothing() {
    Text text = Text.of("abc".repeat(200_000));
    int[] attractor = {300_000, 300_001, 300_002};
    assertThat(Compression.toParse(text, attractor).directiveCount()).isLessThan(50);
    assertThat(Compression.toProgram(text, attractor).ruleCount()).isLessThan(600);
    assertThat(Compression.pack(text, TextForm.TEXT, 2, attractor).sizeInBytes()).isLessThan(600);
  }

  @Test
  void anIncompressibleTextHardlyGrows() {
    byte[] bytes = new byte[100_000];
    new Random(1).nextBytes(bytes);
    Text text = Text.of(bytes);
    int[] attractor = Compression.attractor(text, Compressor.LZ77).positions();
    assertThat(Compression.pack(text, TextForm.BYTES, 2, attractor).sizeInBytes())
        .isLessThan(100_500);
  }

  @Test
  void badRequestsAreRefused() {
    Text text = Text.of("abγ");
    int[] all = {0, 1, 2};
    assertThatThrownBy(() -> Compression.toParse(text, 0, 1))
        .hasMessageContaining("not an attractor");
    assertThatThrownBy(() -> Compression.toProgram(text, 3)).hasMessageContaining("outside");
    assertThatThrownBy(() -> Compression.pack(text, TextForm.TEXT, 1, all))
        .hasMessageContaining("tau");
    assertThatThrownBy(() -> Compression.pack(text, TextForm.BYTES, 2, all))
        .hasMessageContaining("947 cannot be written as bytes");
  }
}
