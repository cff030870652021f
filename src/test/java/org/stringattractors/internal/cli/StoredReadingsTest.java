package org.stringattractors.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.testing.Cli;

/**
 * A stored file is taken for the text that it is about. Release 0.2.0 wrote the fixtures with no
 * options, and read each of their inputs otherwise than this one does.
 */
class StoredReadingsTest {
  private static final Path STORED = Path.of("src/test/resources/readings");

  @TempDir Path directory;

  private static Path beside(String input, String ending) {
    return STORED.resolve(input.replaceFirst("\\..*", ending));
  }

  private static Cli resultFor(String input) throws IOException {
    return new Cli(0, Files.readAllBytes(beside(input, ".json")), "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"piped.txt", "gaps.fa", "word.txt", "lines.txt", "prose.fa", "index.ints"})
  void anOldCertificateProvesWhatItProvedButNotGamma(String input) throws IOException {
    byte[] piped = Files.readAllBytes(STORED.resolve(input));
    Object[] check = {"check", "--certificate", beside(input, ".cert")};
    String verdict = "accepted: the minimum is " + resultFor(input).number("size");
    assertThat(Cli.run(check, STORED.resolve(input)).out())
        .startsWith(verdict)
        .contains("the input read as")
        .doesNotContain("γ");
    assertThat(Cli.runWithInput(piped, check, "-").out()).startsWith(verdict);
    assertThat(Cli.run(check, STORED.resolve(input), "--exactly").exit()).isNotZero();
  }

  @Test
  void optionsStillBind() {
    Object[] check = {
      "check", STORED.resolve("gaps.fa"), "--certificate", STORED.resolve("gaps.cert")
    };
    assertThat(Cli.run(check, "--input=fasta").exit()).isZero();
    assertThat(Cli.run(check, "--input=bytes").exit()).isEqualTo(1);
    assertThat(Cli.run(check, "--exactly").out()).contains("--keep-gaps");
    assertThat(Cli.run(check, "--exactly", "--keep-gaps").out()).contains("so γ = ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"piped.txt", "gaps.fa", "word.txt", "lines.txt", "prose.fa", "index.ints"})
  void anOldResultOrCheckpointKeepsItsText(String name) throws IOException {
    Path input = STORED.resolve(name);
    Cli old = resultFor(name);
    Path checkpoint = Files.copy(beside(name, ".json"), directory.resolve("checkpoint"));
    Object[] solve = {"solve", input, "--json", "--quiet"};
    for (Cli run :
        new Cli[] {
          Cli.run("verify", input, "--positions-file", checkpoint, "--json"),
          Cli.runWithInput(old.bytes(), "verify", input, "--positions-file", "-", "--json"),
          Cli.runWithInput(old.bytes(), solve, "--start", "-"),
          Cli.run(solve, "--checkpoint", checkpoint),
          Cli.run(solve, "--checkpoint", checkpoint)
        }) {
      assertThat(run.exit()).as(run.err()).isZero();
      assertThat(run.number("length")).isEqualTo(old.number("length"));
      assertThat(run.number("size")).isEqualTo(old.number("size"));
      assertThat(run.err()).contains("since that is the text that");
    }
    assertThat(checkpoint).content().contains("\"textCrc32\":" + old.field("textCrc32"));
  }

  @Test
  void anOldResultWithNoChecksumGoesByItsKindAndLength() {
    Path result = STORED.resolve("word-approx.json");
    Cli run = Cli.run("verify", STORED.resolve("word.txt"), "--positions-file", result, "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.number("length")).isEqualTo(9);
  }

  @Test
  void anOldCheckpointIsNotOverwrittenByARunOnAnotherText() throws IOException {
    Path checkpoint = Files.copy(STORED.resolve("piped.json"), directory.resolve("checkpoint"));
    Cli.run("solve", STORED.resolve("piped.txt"), "--input=fasta", "--checkpoint", checkpoint)
        .assertRefused("another text");
    byte[] other = ">a\nGATTACA\n>b\nTTACAGC\n".getBytes(StandardCharsets.UTF_8);
    Cli.runWithInput(other, "solve", "-", "--checkpoint", checkpoint).assertRefused("another text");
    assertThat(checkpoint).hasSameBinaryContentAs(STORED.resolve("piped.json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"piped.txt", "gaps.fa", "word.txt"})
  void anOldModelIsDecoded(String input) throws IOException {
    assertDecodes(STORED.resolve(input), beside(input, ".hgr"), resultFor(input));
  }

  private void assertDecodes(Path input, Path model, Cli solved) throws IOException {
    String chosen = "v " + solved.field("positions").replaceAll("\\D", " ");
    Path answer = Files.writeString(directory.resolve("answer"), chosen);
    Cli run = Cli.run("decode", input, "--model-file", model, "--solution", answer, "--json");
    assertThat(run.number("size")).isEqualTo(solved.number("size"));
    assertThat(run.number("length")).isEqualTo(solved.number("length"));
  }

  @ParameterizedTest
  @CsvSource({
    "gaps.fa, --quiet, fasta",
    "gaps.fa, --keep-gaps, fasta keep-gaps",
    "lines.txt, --input=lines, lines",
    "word.txt, --quiet, text word"
  })
  void whatIsStoredNowIsReadBackWithNoOptions(String name, String option, String label)
      throws IOException {
    Path input = STORED.resolve(name);
    Path proof = directory.resolve("proof");
    Path model = directory.resolve("model.hgr");
    Cli solved = Cli.run("solve", input, option, "--certificate", proof, "--json");
    assertThat(proof).content().contains("\ninput " + label + "\n");
    assertThat(Cli.run("check", input, "--certificate", proof, "--json").number("size"))
        .isEqualTo(solved.number("size"));
    assertThat(
            Cli.runWithInput(solved.bytes(), "verify", input, "--positions-file=-", "--json")
                .number("length"))
        .isEqualTo(solved.number("length"));
    Cli.run("export", input, option, "-o", model);
    assertDecodes(input, model, solved);
  }
}
