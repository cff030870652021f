package org.stringattractors.internal.certificate.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Certificates;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Expect;

/** Forgeries that a misreading of the format would let through, and the limits at full size. */
class CheckerExamplesTest {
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
  void theLimitsAreTheDocumentedOnes() throws IOException {
    Limits limits = Limits.STANDARD;
    String page = Files.readString(Path.of("docs/limits.md"));
    String section = page.split("## Certificates", 2)[1].split("## ", 2)[0];
    assertThat(
            Pattern.compile("\\d+(,\\d{3})*")
                .matcher(section)
                .results()
                .map(number -> Long.valueOf(number.group().replace(",", ""))))
        .containsSubsequence(
            limits.bytes(),
            (long) limits.nesting(),
            limits.work(),
            limits.workPerSymbol(),
            limits.workPerMention(),
            (long) limits.parts());
  }

  private static String certificate(SmallInput input, int claim, String proof) {
    return String.join("\n", input.header(Problem.of(input.symbols), claim))
        + "\n"
        + proof.replace('|', '\n')
        + "\nend\n";
  }
}
