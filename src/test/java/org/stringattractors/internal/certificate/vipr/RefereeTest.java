package org.stringattractors.internal.certificate.vipr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Outside;
import org.stringattractors.testing.ViprChecker;

/** What a referee runs: {@code check --vipr}, and then {@code scripts/check-vipr}. */
class RefereeTest {
  private static final Path SAMPLE = Path.of("src/test/resources/certificates/banana-1.vipr");

  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  private Path certify(Path input, String options) {
    Path certificate = directory.resolve("proof.cert");
    Cli solved =
        Cli.run("solve", input, "--certificate", certificate, ("-q " + options).split(" +", 0));
    assertThat(solved.exit()).as(solved.err()).isZero();
    return certificate;
  }

  private String export(Path input, String options) throws IOException {
    Path vipr = directory.resolve("proof.vipr");
    Cli checked =
        Cli.run("check", input, "--certificate", certify(input, options), "--vipr", vipr, "--json");
    String proof = Files.readString(vipr);
    assertThat(ViprChecker.range(proof))
        .containsExactly(checked.number("lowerBound"), checked.number("size"));
    return proof;
  }

  /** Returns the one line that the script prints, which its exit code must agree with. */
  private String script(Path input, String proof, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Outside.program("python3"), "scripts/check-vipr"));
    command.addAll(List.of(input.toString(), file("given.vipr", proof).toString()));
    command.addAll(List.of(options));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isEqualTo(said.startsWith("accepted: ") ? 0 : 1);
    assertThat(said).hasLineCount(1);
    return said;
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--input bytes", "-k 3"})
  void aWordIsAccepted(String options) throws Exception {
    Path input = file("word", "CDABCCDABCCA\n");
    assertThat(script(input, export(input, options))).startsWith("accepted");
  }

  @Test
  void theEmptyTextIsAccepted() throws Exception {
    Path input = file("empty", "");
    assertThat(script(input, export(input, "--input bytes"))).contains("the minimum is 0 for");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aCollectionIsAcceptedButNotWithoutAnyOnePosition(int seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder fasta = new StringBuilder(">empty\n");
    for (int record = 0; record < 3; record++) {
      fasta.append(">r").append(record).append("\r\n");
      random.ints(12, 0, 5).forEach(at -> fasta.append("AaCC-".charAt(at)));
      fasta.append("\r\n");
    }
    Path input = file("some.fa", fasta.toString());
    String proof = export(input, seed % 2 == 0 ? "" : "-k 3");
    assertThat(script(input, proof)).startsWith("accepted");
    String line =
        proof.lines().filter(one -> one.startsWith("% attractor ")).findAny().orElseThrow();
    for (int left = 3; left < line.split(" ", -1).length; left++) {
      List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
      words.remove(left);
      assertThat(script(input, proof.replace(line, String.join(" ", words))))
          .contains("no attractor");
    }
  }

  @Test
  void theStoredSampleIsAcceptedAndOnlyForItsTextAndK() throws Exception {
    String proof = Files.readString(SAMPLE);
    Path input = file("word", "banana");
    assertThat(ViprChecker.range(proof)).containsExactly(3, 3);
    assertThat(script(input, proof)).contains("the minimum is 3 for all substrings");
    assertThat(script(input, proof, "-k", "2")).contains("it is about k none");
    assertThat(script(file("other", "bandana"), proof)).contains("another text");
  }

  @ParameterizedTest
  @CsvSource({
    "'row_2_1 G 1 1 2 1', 'row_2_1 G 1 1 1 1', should be",
    "'row_2_1 G 1', 'row_2_1 G 2', should be",
    "row_2_1, row_2_2, should be",
    "row_2_1, row_2_6, no substring",
    "row_2_1, row_7_1, outside the text",
    "'b0 G 0', 'b0 G 1', should be",
    "OBJ min, OBJ max, should be",
    "range 3 3, range 3 4, should be",
    "range 3 3, range 03 3, should be",
    "'% attractor 3 1 2 3', '% attractor 3 1 2 7', outside the text",
    "'OBJ \\{ .* \\}', 'OBJ { sol }', no plain",
    "'G 3 OBJ', 'G 5/2 OBJ', no plain",
    "'OBJ \\{ .* \\}', 'OBJ { lin 1 8 1 }', no plain",
    "'(?s)VER.*', VER, no plain|should be",
    "'% circular no', '% mirrored yes', does not take 'mirrored yes'",
    "vipr 1, vipr 2, is not from"
  })
  void aChangedSampleIsRejected(String right, String wrong, String reason) throws Exception {
    String proof = Files.readString(SAMPLE).replaceFirst(right, wrong);
    assertThat(script(file("word", "banana"), proof)).containsPattern(Pattern.compile(reason));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-k 2 --sharp",
        "--circular",
        "--include 1,2,3,4,5,6",
        "--exclude 3,10",
        "--acgt",
        "--both-strands"
      })
  void aVariantIsNotTakenEvenIfItsProofDeniesIt(String options) throws Exception {
    Path input = file("some.fa", ">r\nAACGTTNCAAACAGAA\n");
    String proof = export(input, options);
    assertThat(script(input, proof)).contains("does not take");
    String denied =
        proof
            .lines()
            .map(line -> line.replaceFirst(" yes$", " no").replaceFirst("clude .*", "clude 0"))
            .collect(Collectors.joining("\n"));
    String said = script(input, denied);
    if (said.startsWith("accepted")) {
      String plain = export(input, options.startsWith("-k") ? "-k 2" : "");
      assertThat(ViprChecker.range(denied)).isEqualTo(ViprChecker.range(plain));
    } else {
      assertThat(said).containsAnyOf("no attractor", "should be", "no substring");
    }
  }

  @Test
  void aTreeIsExportedButNotTaken() throws Exception {
    Path input = Path.of("instances/trees/steiner-9.tree");
    assertThat(script(input, export(input, ""))).contains("does not take 'input tree'");
  }

  @Test
  void aPartialCertificateGivesItsRange() throws Exception {
    Path input = file("word", "banana");
    String full = Files.readString(certify(input, ""));
    Path partial = file("partial.cert", full.replace("lower-bound 3", "lower-bound 2"));
    Path vipr = directory.resolve("partial.vipr");
    assertThat(Cli.run("check", input, "--certificate", partial, "--vipr", vipr).exit())
        .isEqualTo(3);
    assertThat(ViprChecker.range(Files.readString(vipr))).containsExactly(2, 3);
    assertThat(script(input, Files.readString(vipr))).contains("from 2 to 3");
  }

  @Test
  void nothingIsWrittenForARejectedCertificateOrOverAnInput() throws IOException {
    Path input = file("word", "banana");
    Path certificate = certify(input, "");
    Path vipr = directory.resolve("proof.vipr");
    Object[] check = {"check", input, "--certificate", certificate, "--vipr"};
    assertThat(Cli.run(check, vipr, "-k", 2).exit()).isEqualTo(1);
    Cli.run(check, input).assertRefused("also the input");
    Cli.run(check, certificate).assertRefused("also the input");
    Cli.run(check, "-").assertRefused("a file of its own");
    Cli.run(check, vipr, "-o", vipr).assertRefused("a file of its own");
    assertThat(vipr).doesNotExist();
  }
}
