package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.testing.Cli;

class TreeCommandsTest {
  private static final String EDGES = "root x a\nx y b\nroot z b\nz w a\n";

  @TempDir Path directory;

  private Path tree() throws IOException {
    return Files.writeString(directory.resolve("small.tree"), EDGES);
  }

  @Test
  void solvesAndVerifiesAGzippedTreeInUpperCase() throws IOException {
    Path file = directory.resolve("SMALL.TREE.GZ");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(EDGES.getBytes(StandardCharsets.UTF_8));
    }
    Cli solved = Cli.run("solve", file, "--json");
    Cli verified =
        Cli.runWithInput(solved.bytes(), "verify", file, "--positions-file", "-", "--minimal");

    assertThat(solved.number("size")).isEqualTo(2);
    assertThat(solved.field("input")).isEqualTo("tree");
    assertThat(verified.out()).startsWith("valid and minimal");
  }

  @Test
  void namesTheMissedPath() throws IOException {
    Cli json = Cli.run("verify", tree(), "--positions", "1,2", "--json");

    assertThat(json.exit()).isEqualTo(1);
    assertThat(json.field("witness")).isEqualTo("{\"position\":4,\"length\":2,\"path\":[3,4]}");
    assertThat(Cli.run("verify", tree(), "--positions", "1,2").out())
        .contains("the path \"b a\" (from node 'root' to 'w'");
    assertThat(Cli.run("verify", tree(), "--positions", "1,2", "-k", 1).exit()).isZero();
  }

  @Test
  void approximatesAndExportsFromStandardInput() {
    byte[] edges = EDGES.getBytes(StandardCharsets.UTF_8);

    assertThat(Cli.runWithInput(edges, "approx", "-", "--input", "tree", "--json").number("size"))
        .isEqualTo(2);
    assertThat(Cli.runWithInput(edges, "export", "-", "--input", "tree", "--format", "hgr").out())
        .contains("p hs 4 4", "\n1 4\n", "\n2 3\n", "\n1 2\n", "\n3 4\n");
  }

  @Test
  void solvesUnderConditionsAndCertifies() throws IOException {
    Path proof = directory.resolve("proof");
    Cli solved =
        Cli.run("solve", tree(), "--include", 1, "--exclude", 3, "--certificate", proof, "--json");
    Cli checked =
        Cli.run(
            "check", tree(), "--certificate", proof, "--exactly", "--include", 1, "--exclude", 3);

    assertThat(solved.field("positions")).isEqualTo("[1,2,4]");
    assertThat(checked.out())
        .isEqualTo(
            "accepted: the minimum is 3 for all paths of a tree of 4 edges, with 1 position included and 1 position excluded\n");
    assertThat(Cli.run("check", tree(), "--certificate", proof, "--exactly").exit()).isEqualTo(1);
  }

  @Test
  void saysWhyConditionsCannotBeMet() throws IOException {
    Path page = directory.resolve("page.html");

    assertThat(Cli.run("solve", tree(), "--exclude", "3,4", "--html", page).out())
        .contains("infeasible", "the path \"b a\"");
    assertThat(Cli.run("solve", tree(), "--at-most", 1).out()).contains("at least 2 positions");
    assertThat(Cli.run("export", tree(), "--exclude", "3,4").exit()).isEqualTo(1);
  }

  @Test
  void decodesAnAnswerToItsOwnModelOnly() throws IOException {
    Path model = directory.resolve("model.hgr");
    Cli.run("export", tree(), "--exclude", 1, "-o", model);
    Path other = Files.writeString(directory.resolve("other.tree"), EDGES.replace("w a", "w b"));

    assertThat(decode(tree(), model, "2\n1\n3\n").field("positions")).isEqualTo("[2,4]");
    assertThat(decode(tree(), model, "2\n2\n3\n").field("witness")).contains("\"path\":[1,2]");
    decode(other, model, "2\n1\n3\n").assertRefused("another tree");
    decode(Path.of("instances/paper-example.txt"), model, "2\n1\n3\n")
        .assertRefused("model is of a tree");
  }

  @Test
  void decodesAStoredModelThatHasNoHash() throws IOException {
    Path model = Path.of("src/test/resources/models/format-1-tree.hgr");

    assertThat(decode(tree(), model, "2\n1\n3\n").field("status")).isEqualTo("optimal");
  }

  private static Cli decode(Path input, Path model, String answer) {
    return Cli.runWithInput(
        answer.getBytes(StandardCharsets.UTF_8),
        "decode",
        input,
        "--model-file",
        model,
        "--solution",
        "-",
        "--json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve --circular",
        "solve --sharp -k 2",
        "solve --lines",
        "verify --low-memory --positions 1",
        "approx --method lz77",
        "enumerate --minimum",
        "measure"
      })
  void refusesWhatIsForTextsOnly(String line) throws IOException {
    Cli.run(line.split(" "), tree()).assertRefused("tree");
  }
}
