package org.stringattractors.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stringattractors.testing.Cli;

/** An output that cannot be written costs no other. */
@EnabledOnOs(OS.LINUX)
class FailedOutputTest {
  private static final Path FULL = Path.of("/dev/full");

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "solve --text banana, -o --certificate --bed --html --checkpoint",
    "approx --text banana, -o --bed --html",
    "verify --text banana --positions 1, -o --html",
    "profile --text banana --csv, -o --html",
    "bench --report src/test/resources/bench/v2, -o --html"
  })
  void eachSetOfOutputsCanFail(String command, String outputs) throws IOException {
    assertEachSetCanFail(command.split(" "), outputs.split(" "));
  }

  @Test
  void soCanThoseOfDecode() throws IOException {
    Path model = directory.resolve("model.wcnf");
    Cli.run("export", "--text", "ab", "--model", "minimal", "-o", model);
    Path answer = Files.writeString(directory.resolve("answer"), "s OPTIMUM FOUND\nv 1 2\n");
    Object[] decode = {"decode", "--text", "ab", "--model-file", model, "--solution", answer};
    assertEachSetCanFail(decode, "-o", "--bed", "--html");
  }

  private void assertEachSetCanFail(Object[] command, String... options) throws IOException {
    for (int failing = 1; failing < 1 << options.length; failing++) {
      Path folder = Files.createTempDirectory(directory, "run");
      List<Object> line = new ArrayList<>();
      for (int i = 0; i < options.length; i++) {
        line.addAll(
            List.of(options[i], (failing >> i & 1) == 1 ? FULL : folder.resolve("file" + i)));
      }
      Cli run = Cli.run(command, line.toArray());
      assertThat(run.exit()).as(line + run.err()).isEqualTo(4);
      assertThat(
              run.err()
                  .lines()
                  .filter(
                      error ->
                          error.contains("cannot write " + FULL) && !error.contains("goes on")))
          .hasSize(Integer.bitCount(failing));
      assertThat(folder.toFile().listFiles())
          .hasSize(options.length - Integer.bitCount(failing))
          .allMatch(file -> file.length() > 0);
    }
  }

  @Test
  void aFullStandardOutputLeavesTheProof() throws IOException {
    Path proof = directory.resolve("proof");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (OutputStream full = Files.newOutputStream(FULL)) {
      String[] line = {"solve", "--text", "banana", "--certificate", proof.toString()};
      assertThat(Main.run(InputStream.nullInputStream(), full, new PrintStream(err), line))
          .isEqualTo(4);
    }
    assertThat(err.toString()).contains("cannot write the result");
    assertThat(Cli.run("check", "--text", "banana", "--certificate", proof).exit()).isZero();
  }

  @Test
  void aCampaignWritesItsOtherReports() throws IOException {
    Path results = Files.createDirectory(directory.resolve("results"));
    Files.createDirectory(results.resolve("results.csv"));
    Files.createSymbolicLink(results.resolve("cactus.svg"), FULL);
    Cli run = Cli.run("bench", "--report", "src/test/resources/bench/v2", "--out", results);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("results.csv", "cactus.svg");
    assertThat(run.out()).contains("PAR-2");
    assertThat(Stream.of("summary.md", "report.html").map(results::resolve))
        .allMatch(Files::isRegularFile);
  }

  @Test
  void aGadgetThatCannotBeWrittenLeavesItsManifest() {
    Cli run =
        Cli.run(
            "generate",
            "gadget",
            "plain",
            "--cover",
            "src/test/resources/gadgets/example-v1.sets",
            "--json",
            "-o",
            FULL);
    assertThat(run.exit()).as(run.err()).isEqualTo(4);
    assertThat(run.number("format")).isOne();
  }
}
