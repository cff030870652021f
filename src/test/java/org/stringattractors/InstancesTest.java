package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.exact.sets.SetsSolver;
import org.stringattractors.internal.format.cover.CoverFile;
import org.stringattractors.internal.format.gadget.GadgetManifest;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Cli;

/** Keeps instances/README.md true. */
class InstancesTest {
  private static final Path FOLDER = Path.of("instances");

  private record Row(String file, int size, int minimum, String command) {}

  static List<Row> rows() throws IOException {
    return Files.readAllLines(FOLDER.resolve("README.md")).stream()
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.split("\\s*\\|\\s*", -1))
        .map(
            c ->
                new Row(
                    c[1].replace("`", ""), Integer.parseInt(c[2]), Integer.parseInt(c[3]), c[4]))
        .toList();
  }

  @Test
  void theTableListsEveryFile() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .filter(f -> !f.toString().matches(".*\\.(md|json)")))
          .containsExactlyInAnyOrderElementsOf(
              rows().stream().map(row -> FOLDER.resolve(row.file())).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theCommandMakesTheFileAndTheMinimumHolds(Row row, @TempDir Path scratch) throws IOException {
    Path file = FOLDER.resolve(row.file());
    Path made = scratch.resolve(file.getFileName());
    if (row.command().startsWith("`")) {
      String command =
          "generate " + row.command().replace("`", "").replace("covers/", "instances/covers/");
      Cli.run(command.split(" "), "-o", made);
      assertThat(made).hasSameBinaryContentAs(file);
    }
    if (row.command().startsWith("`gadget")) {
      assertThat(GadgetManifest.beside(made)).hasSameBinaryContentAs(GadgetManifest.beside(file));
      checkGadget(row, GadgetManifest.read(source(GadgetManifest.beside(file))));
    } else if (row.command().startsWith("`set-cover")) {
      SetSystem sets = CoverFile.read(source(file), null, Integer.MAX_VALUE, false).sets();
      assertThat(List.of(sets.setCount(), minimumCover(sets)))
          .containsExactly(row.size(), row.minimum());
    } else {
      Text text = Text.of(Files.readAllBytes(file));
      assertThat(List.of(text.length(), Attractors.solve(text).size()))
          .containsExactly(row.size(), row.minimum());
    }
  }

  /** The minimum of a gadget follows from that of its cover, which has a row of its own. */
  private static void checkGadget(Row row, GadgetManifest manifest) throws IOException {
    Row cover =
        rows().stream()
            .filter(other -> row.command().contains(other.file()))
            .findAny()
            .orElseThrow();
    Gadget gadget = Gadgets.of(manifest.kind(), manifest.sets().withOptimum(cover.minimum()));
    assertThat(manifest.length()).isEqualTo(row.size());
    assertThat(manifest.optimum()).hasValue(row.minimum()).isEqualTo(gadget.optimum());
  }

  private static int minimumCover(SetSystem sets) {
    return new CoverSearch(SetsSolver.matrixOf(sets), 0).finish().cover().length;
  }

  private static InputBytes source(Path file) throws IOException {
    return new InputBytes(file.toString(), Files.readAllBytes(file));
  }
}
