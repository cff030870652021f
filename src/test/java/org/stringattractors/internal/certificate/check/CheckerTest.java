package org.stringattractors.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Certificates;
import org.stringattractors.internal.certificate.check.ReferenceChecker.Reading;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.testing.Expect;

/** The checker must never be wrong. Each try is {@value Cases#EACH} certificates. */
class CheckerTest {
  private static final Pattern REASON = Pattern.compile("line \\d+: [ -~]+");

  /** Any number can seed a try, and jqwik would favour small ones. */
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = SEED, tries = 400)
  void onlyWhatIsTrueAndKeepsToTheRulesIsAccepted(@ForAll("seeds") long seed) throws IOException {
    Cases cases = Cases.random(new Random(seed));
    for (String certificate : cases.certificates()) {
      CertificateCheck check = cases.input().check(certificate);
      assertTrue(cases.input(), certificate, check);
      assertAsSpecified(cases.input(), certificate, check);
    }
  }

  static void assertTrue(SmallInput input, String certificate, CertificateCheck check) {
    if (check.isAccepted()) {
      assertThat(input.minimum(check.problem().orElseThrow()).orElse(-1))
          .as("the minimum of %s under%n%s", input, certificate)
          .isBetween(check.lowerBound(), check.size());
    }
  }

  static void assertAsSpecified(SmallInput input, String certificate, CertificateCheck check) {
    Optional<Reading> expected =
        ReferenceChecker.read(input, certificate).filter(Reading::isAccepted);
    assertThat(check.isAccepted() ? List.of(check.lowerBound(), check.size()) : List.of())
        .as("%s for %s under%n%s", check.rejection(), input, certificate)
        .isEqualTo(expected.map(found -> List.of(found.claimed(), found.size())).orElse(List.of()));
    check.rejection().ifPresent(why -> assertThat(why).matches(REASON));
  }

  @Test
  void theCasesHaveEveryKindOfLineAcceptedAndRejected() throws IOException {
    Random random = new Random(1);
    Set<String> accepted = new HashSet<>();
    Set<String> rejected = new HashSet<>();
    for (int i = 0; i < 30; i++) {
      Cases cases = Cases.random(random);
      for (String certificate : cases.certificates()) {
        Set<String> keywords =
            cases.input().check(certificate).lowerBound() > 1 ? accepted : rejected;
        certificate.lines().forEach(line -> keywords.add(line.replaceFirst(" .*", "")));
      }
    }
    List<String> kinds =
        List.of(
            "length", "edges", "row", "weights", "split", "branch", "prune", "blend", "fold",
            "joined");
    assertThat(accepted).containsAll(kinds);
    assertThat(rejected).containsAll(kinds);
  }

  /** In each, the first part bars all of its row. That row still counts for the enclosing step. */
  @ParameterizedTest
  @CsvSource({
    "split 2|branch|split 0|row 1 1|row 1 1, shares a position",
    "split 2|prune 1|weights 0 1|row 1 1|row 1 1, shares a position",
    "blend 2 1|times 1|branch|split 0|row 1 1|times 1|row 1 1, more than the scale",
    "blend 2 1|times 1|prune 1|weights 0 1|row 1 1|times 1|row 1 1, more than the scale",
    "branch|branch|split 0|row 1 1|weights 1 1|row 1 1 2, more than the scale",
    "fold 0|row 1 1|row 1 1|branch|split 0|row 1 1, earlier pivot",
  })
  void positionsBarredInsideAStepCountOutsideIt(String proof, String fault) throws IOException {
    SmallInput input = new SmallInput(Text.of("aa"), null);
    assertThat(input.check(certificate(input, 2, proof)).rejection().orElseThrow()).contains(fault);
  }

  @Test
  void anIncludedPositionThatIsBarredInsideAStepIsNotCountedTwice() throws IOException {
    SmallInput input = new SmallInput(Text.of("aa"), null);
    String forged =
        certificate(input, 2, "branch|split 0|row 1 1").replace("include 0", "include 1 1");
    assertThat(input.check(forged).rejection().orElseThrow()).contains("bound of 1, not 2");
  }

  /** Other rules would reject these too, so only the reason shows that each rule is applied. */
  @ParameterizedTest
  @CsvSource({
    "1, row 1, the line ends too early",
    "3, row 1 1, the lower bound must be from 0 to 2",
    "1, fold 1|row 1 1|row 2 1|row 2 1|joined 0, the joined row must be from 1 to 1",
  })
  void aRuleThatOthersImplyGivesItsOwnReason(int claim, String proof, String fault)
      throws IOException {
    SmallInput input = new SmallInput(Text.of("ab"), null);
    assertThat(input.check(certificate(input, claim, proof)).rejection().orElseThrow())
        .contains(fault);
  }

  /** Random cases seldom have a tree, a sharp k and nothing else wrong. */
  @Test
  void theProblemOfATreeIsNeverSharp() throws IOException {
    Tree tree = Tree.of(new int[] {Tree.ROOT, 0}, new int[] {0, 1});
    SmallInput input = new SmallInput(tree.labels(), tree);
    String plain = certificate(input, 1, "row 2 2").replace("k none", "k 2");
    assertThat(input.check(plain).rejection()).isEmpty();
    assertThat(input.check(plain.replace("sharp no", "sharp yes")).rejection().orElseThrow())
        .contains("cannot be sharp");
  }

  /** The edge hashes 1, 0, 0, and so do a record with the symbol 0 and an empty one. */
  @Test
  void aTreeIsNotTakenForATextWithItsHash() throws IOException {
    Tree edge = Tree.of(new int[] {Tree.ROOT}, new int[] {0});
    SmallInput tree = new SmallInput(edge.labels(), edge);
    SmallInput text =
        new SmallInput(Text.collection(List.of(Text.of(new int[] {0}), Text.of(""))), null);
    assertThat(tree.hash()).isEqualTo(text.hash());
    assertThat(text.check(certificate(tree, 1, "row 1 1")).rejection().orElseThrow())
        .contains("it is for a tree");
    assertThat(tree.check(certificate(text, 1, "row 1 1")).rejection().orElseThrow())
        .contains("it is for a text");
  }

  /** The rows are wholly barred, so any weight is allowed, and 2^64 would wrap round to 0. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void hugeBoundsDoNotOverflow(int blends) throws IOException {
    SmallInput input = new SmallInput(Text.of("ab"), null);
    String huge = "weights 4 1" + "|row 2 1 1073741824".repeat(4);
    String blend = "blend 16 1" + ("|times 1073741824|" + huge).repeat(16);
    String proof = "branch|row 1 1|" + "blend 1 1|times 1073741824|".repeat(blends - 1) + blend;
    assertThat(input.check(certificate(input, 2, proof)).rejection()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"split 1|", "branch|split 0|", "prune 0|weights 0 1|", "blend 1 1|times 1|"})
  void nestingIsCheckedUpToItsLimitAndRefusedPastIt(String level) throws IOException {
    SmallInput input = new SmallInput(Text.of("ab"), null);
    assertThat(input.check(certificate(input, 0, level.repeat(2000) + "row 1 1")).isAccepted())
        .isTrue();
    assertThat(
            input
                .check(certificate(input, 0, level.repeat(1999) + "split 2|row 1 1|row 1 1"))
                .isAccepted())
        .isEqualTo(level.startsWith("branch") || level.startsWith("prune"));
    assertThatThrownBy(() -> input.check(certificate(input, 0, level.repeat(2001) + "row 1 1")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nests deeper");
  }

  @Test
  void aShortCertificateCannotAskForEndlessWork() throws IOException {
    Problem problem = Problem.of(Text.of("a".repeat(100_000)));
    StringBuilder rows = new StringBuilder("weights 2000 2000\n");
    IntStream.rangeClosed(1, 2000).forEach(at -> rows.append("row " + at + " 1 1\n"));
    String certificate =
        Expect.fullProof(problem, SolveOptions.defaults())
            .replaceFirst("(?s)(lower-bound 1\n).*", "$1" + rows + "end\n");
    InputStream in = new ByteArrayInputStream(certificate.getBytes(StandardCharsets.US_ASCII));
    assertThatThrownBy(() -> Certificates.check(problem.text(), in))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("steps, the limit");
  }

  @Test
  void aCertificateOfMoreThanTwoGigabytesIsRefused() {
    byte[] blanks = " ".repeat(1_000_000).getBytes(StandardCharsets.US_ASCII);
    List<ByteArrayInputStream> parts =
        Stream.generate(() -> new ByteArrayInputStream(blanks)).limit(2001).toList();
    InputStream in = new SequenceInputStream(Collections.enumeration(parts));
    assertThatThrownBy(() -> Certificates.check(Text.of("ab"), in))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bytes, the limit");
  }

  private static String certificate(SmallInput input, int claim, String proof) {
    return String.join("\n", input.header(Problem.of(input.symbols), claim))
        + "\n"
        + proof.replace('|', '\n')
        + "\nend\n";
  }
}
