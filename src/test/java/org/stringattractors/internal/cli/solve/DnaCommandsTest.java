package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Dna;
import org.stringattractors.testing.Outside;

class DnaCommandsTest {
  private static final String TEXT = "AACNNGTT";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "--acgt, minimal",
    "--both-strands, minimal",
    "--both-strands, kernel",
    "--acgt --both-strands, kernel",
    "--acgt --both-strands -k 6 --exclude 9 --include 40, edges"
  })
  void cbcFindsTheSameMinimum(String options, String kind) throws Exception {
    String cbc = Outside.program("cbc");
    List<String> strains = Dna.strains(new Random(1), 5, 150, 40);
    Path input =
        Files.writeString(
            directory.resolve("strains.fa"),
            IntStream.range(0, strains.size())
                .mapToObj(i -> ">s" + i + "\n" + strains.get(i) + "\n")
                .collect(Collectors.joining()));
    Path model = directory.resolve("model.lp");
    Path answer = directory.resolve("answer");
    Object[] variant = options.split(" ", -1);
    assertThat(Cli.run("export", input, variant, "--model", kind, "-o", model).exit()).isZero();
    Process solver =
        new ProcessBuilder(cbc, model.toString(), "solve", "solution", answer.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(solver.waitFor()).isZero();
    Cli decoded = Cli.run("decode", input, "--model-file", model, "--solution", answer, "--json");
    assertThat(decoded.field("solverClaimsOptimal")).isEqualTo("true");
    assertThat(decoded.number("size"))
        .isEqualTo(Cli.run("solve", input, variant, "--json").number("size"));
  }

  @Test
  void plainNucleotidesGetARemark() {
    assertThat(Cli.run("solve", "--text", TEXT).out())
        .contains("2 symbols are ambiguous, and the strands are told apart");
    assertThat(Cli.run("solve", "--text", TEXT, "--acgt").out())
        .doesNotContain("ambiguous")
        .contains("variant: --acgt\n");
    assertThat(Cli.run("solve", "--text", "banana").out()).doesNotContain("ambiguous");
  }

  @Test
  void whatIsNotSupportedIsRefused() {
    Cli.run("solve", "--text", "ACGE", "--acgt").assertRefused("nucleotides", "symbol 4", "'E'");
    Cli.run("measure", "--text", "ACGE", "--acgt").assertRefused("nucleotides");
    Cli.run("solve", "--text", TEXT, "--both-strands", "--circular").assertRefused("--circular");
    Cli.run("bench", "x", "--acgt", "-o", directory.resolve("out")).assertRefused("--acgt");
  }

  @Test
  void aCheckpointKeepsToItsVariant() {
    Path file = directory.resolve("checkpoint.json");
    Cli solved =
        Cli.run(
            "solve", "--text", TEXT, "--acgt", "--both-strands", "--checkpoint", file, "--json");
    assertThat(solved.number("size")).isEqualTo(2);
    assertThat(solved.field("bothStrands")).isEqualTo("true");
    Cli.run("solve", "--text", TEXT, "--acgt", "--checkpoint", file)
        .assertRefused("--both-strands");
  }

  @Test
  void theStoredCertificateHoldsOnlyForItsVariant() throws IOException {
    Path stored = Path.of("src/test/resources/dna/format-3.cert");
    Cli accepted = Cli.run("check", "--text", TEXT, "--certificate", stored);
    assertThat(accepted.exit()).isZero();
    assertThat(accepted.out()).contains("the minimum is 2", "both strands").doesNotContain("γ");
    assertThat(Cli.run("check", "--text", TEXT, "--certificate", stored, "--exactly").exit())
        .isOne();
    for (String line : List.of("acgt ", "both-strands ")) {
      Path forged =
          Files.writeString(
              directory.resolve("forged"),
              Files.readString(stored).replace(line + "yes", line + "no"));
      assertThat(Cli.run("check", "--text", TEXT, "--certificate", forged).out())
          .contains("rejected", "misses");
    }
  }

  @Test
  void theStoredModelNamesItsVariant() throws IOException {
    Path answer = Files.writeString(directory.resolve("answer"), "v 1 2 3\n");
    Cli decoded =
        Cli.run(
            "decode",
            "--text",
            TEXT,
            "--model-file",
            "src/test/resources/dna/format-2.wcnf",
            "--solution",
            answer,
            "--json");
    assertThat(decoded.field("valid")).isEqualTo("true");
    assertThat(decoded.field("acgt")).isEqualTo("true");
    assertThat(decoded.number("lowerBound")).isEqualTo(2);
  }
}
