package org.stringattractors.internal.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Certificates;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Damage;

class CheckCommandTest {
  private static final String STORED = "src/test/resources/certificates/";
  private static final List<String> SAMPLES =
      List.of("format-1.txt", "format-2.txt", "format-2.tree");

  @TempDir Path directory;

  private static Object[] words(String line) {
    return line.isEmpty() ? new Object[0] : line.split(" ");
  }

  private Cli solveAndCheck(Object input, String solveOptions, String checkOptions) {
    Path proof = directory.resolve("proof");
    assertThat(Cli.run("solve", input, words(solveOptions), "--certificate", proof).exit())
        .isZero();
    return Cli.run("check", input, words(checkOptions), "--certificate", proof);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''                   | --exactly                     | 0 | 'is 4 for all substrings of a text of 11 symbols, so γ = 4'",
        "-k 1                 | ''                            | 0 | is 4 for substrings of length at most 1 of a text",
        "-k 1                 | --exactly                     | 1 | 'it has k 1, and you asked for k none'",
        "-k 1                 | --exactly -k 1                | 0 | at most 1",
        "''                   | --exactly -k 1                | 1 | another problem",
        "-k 2 --sharp         | --exactly -k 2                | 1 | it has sharp yes",
        "-k 2 --sharp         | -k 2                          | 1 | 'another problem: substrings of length exactly 2'",
        "--circular           | ''                            | 0 | a circular text",
        "--circular           | --exactly                     | 1 | it has circular yes",
        "--include 2,3        | ''                            | 0 | with 2 positions included",
        "--include 2,3        | --exactly                     | 1 | it has 2 included positions",
        "--include 2,3        | --exactly --include 3,2       | 0 | with 2 positions included",
        "--include 2,3        | --include 1,2 --zero-based    | 0 | with 2 positions included",
        "--include 2,3        | --include 2,4                 | 1 | another problem",
        "--exclude 2          | --exactly --exclude 3         | 1 | another choice",
        "--exclude 2 -k 3     | -k 3                          | 0 | with 1 position excluded",
        "--exclude 2 -k 3     | --exactly -k 3                | 1 | it has 1 excluded position",
      })
  void theVerdictNamesTheProblem(String solveOptions, String checkOptions, int exit, String words) {
    Cli checked = solveAndCheck(words("--text mississippi"), solveOptions, checkOptions);

    assertThat(checked.exit()).as(checked.out()).isEqualTo(exit);
    assertThat(checked.out()).hasLineCount(1).contains(words);
    assertThat(checked.out().contains("γ")).isEqualTo(words.contains("γ"));
  }

  @Test
  void exactlyDoesNotLetTheCertificateChooseHowToReadTheInput() throws IOException {
    Path genomes = Files.writeString(directory.resolve("two.fa"), ">a\nACGT\n>b\nTTAC\n");

    assertThat(solveAndCheck(genomes, "--concatenate", "").out())
        .contains("accepted", "read as 'fasta concatenate'")
        .doesNotContain("γ");
    assertThat(solveAndCheck(genomes, "--concatenate", "--exactly").out())
        .contains("rejected", "as 'fasta concatenate', not as 'fasta'");
    assertThat(solveAndCheck(genomes, "--input bytes", "--exactly").exit()).isEqualTo(1);
    assertThat(solveAndCheck(genomes, "--concatenate", "--exactly --concatenate").out())
        .contains("γ = ");
    assertThat(solveAndCheck(genomes, "", "--exactly").out())
        .contains("2 records with 8 symbols, so γ = ");
  }

  @Test
  void aPartialProofBoundsGamma() throws IOException {
    solveAndCheck(words("--text banana"), "", "");
    Path proof = directory.resolve("proof");
    Files.writeString(proof, Files.readString(proof).replace("lower-bound 3", "lower-bound 2"));
    Cli checked = Cli.run("check", "--text", "banana", "--certificate", proof, "--exactly");

    assertThat(checked.exit()).isEqualTo(3);
    assertThat(checked.out()).contains("partial proof", "2 ≤ γ ≤ 3");
  }

  private static Path certificateOf(String sample) {
    return Path.of(STORED + sample.replace(".txt", "").replace(".tree", "-tree") + ".cert");
  }

  @ParameterizedTest
  @CsvSource({"format-1.txt, 21", "format-2.txt, 48", "format-2.tree, 5"})
  void aStoredCertificateStillChecks(String sample, int minimum) {
    Cli checked =
        Cli.run("check", STORED + sample, "--certificate", certificateOf(sample), "--json");

    assertThat(checked.exit()).as(checked.out()).isZero();
    assertThat(checked.number("lowerBound")).isEqualTo(minimum);
  }

  /**
   * The command looks at the first bytes to tell how a file was saved, and the library does not.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1000})
  void aCarriageReturnEndsALineWhereverItStands(int blankLines) throws IOException {
    Text text = Text.of(Files.readAllBytes(Path.of(STORED + "format-1.txt")));
    String whole = "\n".repeat(blankLines) + Files.readString(certificateOf("format-1.txt"));
    Map<String, String> verdicts =
        Map.of(
            whole.replace("\nk ", "\rk "),
            "accepted",
            whole.replace("\nk ", "\r\nk\r"),
            "line " + (blankLines + 5) + ": the line ends");

    for (Map.Entry<String, String> verdict : verdicts.entrySet()) {
      byte[] bytes = verdict.getKey().getBytes(StandardCharsets.US_ASCII);
      Cli run = Cli.runWithInput(bytes, "check", STORED + "format-1.txt", "--certificate", "-");
      CertificateCheck check = Certificates.check(text, new ByteArrayInputStream(bytes));

      assertThat(run.out()).contains(verdict.getValue());
      assertThat(check.rejection().orElse("accepted")).contains(verdict.getValue());
    }
  }

  @Test
  void theSampleOfFormatTwoHasEveryKindOfStep() throws IOException {
    assertThat(Files.readString(certificateOf("format-2.txt")))
        .contains(
            "\nfold ", "\njoined ", "\nblend ", "\nbranch", "\nprune ", "\nweights ", "\nsplit ");
  }

  @Test
  void aTextAndATreeAreNotMixedUp() {
    assertThat(
            Cli.run(
                    "check",
                    STORED + "format-2.txt",
                    "--certificate",
                    certificateOf("format-2.tree"),
                    "--exactly")
                .out())
        .contains("it is for a tree, and this input is a text");
    assertThat(
            Cli.run(
                    "check",
                    STORED + "format-2.tree",
                    "--certificate",
                    certificateOf("format-2.txt"),
                    "--exactly")
                .out())
        .contains("it is for a text, and this input is a tree");
  }

  @Property(seed = SEED, tries = 400)
  void anyBytesEndInAVerdictOrOneLineOfError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
    String whole = Files.readString(certificateOf(sample));
    // Half of the damage goes to the first lines, which steer the reading of the input.
    int head = random.nextBoolean() ? whole.length() : whole.indexOf("sha256");
    String damaged = Damage.to(whole.substring(0, head), random) + whole.substring(head);
    if (random.nextInt(4) == 0) {
      List<String> hints =
          List.of(
              "ints",
              "fasta",
              "tree",
              "graph",
              "text encoding=UTF-16",
              "text encoding=?",
              "bytes concatenate",
              "tree encoding=UTF-32",
              "");
      damaged = whole.replaceFirst("input .*", "input " + hints.get(random.nextInt(hints.size())));
    }
    byte[] bytes = damaged.getBytes(StandardCharsets.UTF_8);
    for (int flips = random.nextInt(6) - 3; flips > 0 && bytes.length > 0; flips--) {
      bytes[random.nextInt(Math.min(bytes.length, 1 << random.nextInt(14)))] =
          (byte) random.nextInt();
    }
    Cli run = Cli.runWithInput(bytes, "check", STORED + sample, "--certificate", "-");

    assertThat(run.exit()).as(run.err()).isBetween(0, 3);
    assertThat(run.out() + run.err()).hasLineCount(1).doesNotContain("Exception");
  }
}
