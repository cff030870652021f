package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.problem.Certificate;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class CertificatesTest {
  private static final SolveOptions AUTO = SolveOptions.defaults();

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.conditionedProblems(50);
  }

  /** Small k over a few letters leaves fractional relaxations, so proofs branch. */
  @Provide
  Arbitrary<Problem> knotty() {
    return Arbitraries.randomValue(
        random -> {
          Text text =
              Text.of(random.ints(150 + random.nextInt(200), 0, 3 + random.nextInt(3)).toArray());
          return Problem.of(text).withSharpK(3 + random.nextInt(2));
        });
  }

  @Property(seed = SEED, tries = 1000)
  void everyVariantGetsAFullProof(@ForAll("problems") Problem problem, @ForAll ModelKind model)
      throws IOException {
    Certificate certificate = Certificates.solve(problem, AUTO.withModel(model));
    OptionalInt minimum = Oracle.minimum(problem);
    if (minimum.isPresent()) {
      CertificateCheck check = check(problem.text(), written(certificate));
      assertThat(check.rejection()).isEmpty();
      assertThat(check.size()).isEqualTo(check.lowerBound()).isEqualTo(minimum.getAsInt());
    } else if (certificate.size().isPresent()) {
      assertThat(check(problem.text(), written(certificate)).lowerBound())
          .isGreaterThan(problem.atMost().orElseThrow());
    }
  }

  @Property(seed = SEED, tries = 60)
  void branchingProofsCheck(@ForAll("knotty") Problem problem) throws IOException {
    Expect.fullProof(problem);
  }

  @Property(seed = SEED, tries = 200)
  void aStoppedRunProvesWhatItSays(@ForAll("problems") Problem problem) throws IOException {
    Certificate certificate = Certificates.solve(problem, AUTO.withTimeLimit(Duration.ZERO));
    Assume.that(certificate.size().isPresent());
    CertificateCheck check = check(problem.text(), written(certificate));
    assertThat(check.rejection()).isEmpty();
    assertThat(check.lowerBound()).isEqualTo(certificate.lowerBound());
  }

  /** The three pairs of the circular word abc need two positions. */
  @ParameterizedTest
  @CsvSource({
    "2, fold 1|row 1 2|row 2 2|row 3 2|joined 1, ''",
    "2, blend 3 2|times 1|row 1 2|times 1|row 2 2|times 1|row 3 2, ''",
    "1, fold 1|row 1 2|row 2 2|row 3 2|joined 1, not 'fold'",
    "1, blend 1 1|times 1|row 1 2, format 1 has no",
    "2, fold 1|row 1 2|row 2 2|row 2 2|joined 1, both rows of a join",
    "2, fold 1|row 1 2|row 2 2|row 3 2|row 2 2, earlier pivot",
    "2, fold 0|row 1 2|row 2 2|fold 0|row 2 2|row 3 2|split 0, earlier pivot",
    "2, fold 1|row 1 2|row 2 2|row 3 2|joined 2, from 1 to 1",
    "2, blend 2 1|times 1|row 1 2|times 1|row 2 2, more than the scale",
  })
  void foldsAndBlendsAreHeldToTheirConditions(int format, String proof, String fault)
      throws IOException {
    Text text = Text.of("abc");
    String forged =
        written(Certificates.solve(Problem.of(text).withSharpK(2).withCircular(true), AUTO))
            .replaceFirst("certificate \\d", "certificate " + format)
            .replaceFirst("(?s)(lower-bound 2\n).*", "$1" + proof.replace('|', '\n') + "\nend\n");
    Optional<String> rejection = check(text, forged).rejection();
    assertThat(rejection.isEmpty()).isEqualTo(fault.isEmpty());
    assertThat(rejection.orElse("")).contains(fault);
  }

  @Test
  void everyTruncationIsRejectedWithItsLine() throws IOException {
    Text text = Text.of("mississippi");
    String whole = written(Certificates.solve(Problem.of(text), AUTO)).stripTrailing();
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThat(check(text, cut).rejection().orElseThrow())
          .startsWith("line " + cut.split("\n", -1).length + ":");
    }
  }

  @Test
  void anotherTextIsRejected() throws IOException {
    String certificate = written(Certificates.solve(Problem.of(Text.of("abab")), AUTO));
    assertThat(check(Text.of("baba"), certificate).rejection().orElseThrow())
        .contains("another text");
    Text cut = Text.collection(List.of(Text.of("ab"), Text.of("ab")));
    assertThat(check(cut, certificate).isAccepted()).isFalse();
  }

  @Property(seed = SEED, tries = 500)
  void checkingExactlyAcceptsOnlyTheSameProblem(
      @ForAll("problems") Problem problem, @ForAll long seed) throws IOException {
    Certificate certificate = Certificates.solve(problem, AUTO);
    int n = problem.text().length();
    Assume.that(certificate.size().isPresent() && n > 0);
    byte[] bytes = written(certificate).getBytes(StandardCharsets.US_ASCII);
    Random random = new Random(seed);
    int k = problem.k().orElse(n);
    for (Problem asked :
        List.of(
            problem,
            Problem.of(problem.text()),
            problem.withK(k),
            problem.withSharpK(k),
            problem.withK(k + 1),
            problem.withCircular(problem.text().recordCount() == 1),
            problem.withIncluded(random.nextInt(n)),
            problem.withExcluded(random.nextInt(n)))) {
      boolean isSame = asked.withAtMost(0).toString().equals(problem.withAtMost(0).toString());
      CertificateCheck check = Certificates.checkExactly(asked, new ByteArrayInputStream(bytes));
      assertThat(check.isAccepted()).isEqualTo(isSame);
      check.rejection().ifPresent(why -> assertThat(why).contains("another problem"));
    }
  }

  static String written(Certificate certificate) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    certificate.writeTo(out, "ints");
    return out.toString(StandardCharsets.US_ASCII);
  }

  static CertificateCheck check(Text text, String certificate) throws IOException {
    return Certificates.check(
        text, new ByteArrayInputStream(certificate.getBytes(StandardCharsets.UTF_8)));
  }
}
