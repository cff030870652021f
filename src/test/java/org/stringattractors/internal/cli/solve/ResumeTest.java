package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Launched;

/** The options that make a long run safe. */
class ResumeTest {
  private static final String OPEN = HardCases.randomText(30_000, 4, 1);

  /** Long enough that a stop ends its search before the first bound. */
  private static final String LONG = HardCases.randomText(300_000, 4, 1);

  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  @Test
  void aStartIsRepairedAndItsBoundIsNotTrusted() throws IOException {
    for (String start :
        List.of(
            "1 2", "[]", "{\"positions\":[1,2,3,4,5,6],\"lowerBound\":6,\"status\":\"optimal\"}")) {
      Cli run =
          Cli.run("solve", "--text", "mississippi", "--start", file("start", start), "--json");
      assertThat(run.exit()).as(run.err()).isZero();
      assertThat(run.number("size")).isEqualTo(4);
    }
  }

  @Test
  void oneCommandLineStartsAndResumes() throws IOException {
    Path kept = directory.resolve("kept.json");
    Object[] line = {
      "solve",
      file("text", OPEN),
      "-k",
      6,
      "--gap",
      30,
      "--checkpoint",
      kept,
      "--start",
      kept,
      "--json"
    };
    Cli first = Cli.run(line);
    assertThat(first.exit()).as(first.err()).isEqualTo(3);
    assertThat(first.field("stopped")).isEqualTo("gap");
    assertThat(kept).content().contains(first.field("positions"));

    Cli second = Cli.run(line);
    assertThat(second.err()).contains("going on from the " + first.number("size"));
    assertThat(second.number("size")).isLessThanOrEqualTo(first.number("size"));

    Cli stopped = Cli.run(line, "--time-limit", 0);
    assertThat(stopped.number("size")).isLessThanOrEqualTo(second.number("size"));
    assertThat(new Cli(0, Files.readAllBytes(kept), "").number("size"))
        .isEqualTo(stopped.number("size"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--json", "--quiet", "--zero-based"})
  void aRunThatIsStoppedAtOnceReplacesNothingBetter(String form) throws IOException {
    Path kept = directory.resolve("kept.json");
    Path result = directory.resolve("result");
    Path proof = directory.resolve("proof");
    Object[] solve = {
      "solve", file("text", LONG), "-k", 2, form, "-o", result, "--certificate", proof
    };
    assertThat(Cli.run(solve, "--checkpoint", kept).exit()).isZero();
    List<String> before = contentsOf(kept, result, proof);

    Object[][] ways = {{"--checkpoint", kept}, {"--start", kept}, {"--start", file("poor", "1")}};
    for (Object[] way : ways) {
      Cli run = Cli.run(solve, way, "--time-limit", 0);
      assertThat(run.exit()).as(run.err()).isEqualTo(3);
      assertThat(run.err()).contains("a better result", "a better proof");
      assertThat(contentsOf(kept, result, proof)).isEqualTo(before);
    }
  }

  private static List<String> contentsOf(Path... files) {
    return Stream.of(files).map(file -> Assertions.contentOf(file.toFile())).toList();
  }

  @Test
  void aStoppedRunWritesItsStartOverAnythingElseAndTrustsNoBound() throws IOException {
    Path kept = directory.resolve("kept.json");
    Object[] solve = {"solve", file("text", LONG), "--json"};
    Cli first = Cli.run(solve, "-k", 2, "--checkpoint", kept);
    for (String other :
        List.of(
            "",
            "notes",
            "size 1, optimal (proved minimum)\npositions: 1\n",
            first.out().replaceFirst("\"positions\":\\[[^]]*", "\"positions\":[1"),
            Cli.run(solve, "-k", 1).out(),
            Cli.run(solve, "-k", 2, "--time-limit", 0).out())) {
      Path result = file("result", other);
      Cli run = Cli.run(solve, "-k", 2, "--checkpoint", kept, "--time-limit", 0, "-o", result);
      Cli written = new Cli(run.exit(), Files.readAllBytes(result), run.err());
      assertThat(written.field("positions")).isEqualTo(first.field("positions"));
      assertThat(written.field("status")).isEqualTo("feasible");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--start", "--checkpoint"})
  void aFileOfAnotherTextOrADamagedOneIsRefusedAndKept(String option) throws IOException {
    String good = Cli.run("solve", "--text", "mississippi", "--json").out();
    Map<String, String> errors =
        Map.of(
            Cli.run("solve", "--text", "banana", "--json").out(), "another text",
            Cli.run("solve", "--text", "mississippa", "--json").out(),
                "another text of the same length",
            good.substring(0, good.length() / 2), "bad JSON",
            good.replaceFirst("\\[\\d+,", "["), "damaged");
    for (Map.Entry<String, String> error : errors.entrySet()) {
      Path bad = file("bad.json", error.getKey());
      Cli.run("solve", "--text", "mississippi", option, bad)
          .assertRefused("bad.json", error.getValue());
      assertThat(bad).content().isEqualTo(error.getKey());
    }
  }

  @Test
  void aCheckpointReplacesNothingElse() throws IOException {
    Cli.run("solve", "--text", "banana", "--checkpoint", file("notes", "1 2 3"))
        .assertRefused("not a checkpoint");
    Path other = file("other", Cli.run("solve", "--text", "banana", "-k", 2, "--json").out());
    Cli.run("solve", "--text", "banana", "--checkpoint", other).assertRefused("another -k");
    Path text = file("text", "banana");
    Cli.run("solve", text, "--checkpoint", text).assertRefused("text");
    assertThat(text).hasContent("banana");
  }

  /** The draft is there only while a checkpoint is written. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aKillDuringAWriteLeavesAWholeCheckpoint() throws Exception {
    Path text = file("text", HardCases.randomText(400_000, 4, 1));
    Path kept = Files.createDirectory(directory.resolve("out")).resolve("kept.json");
    Process solve =
        Launched.start(
                Launched.java(
                    Launched.classPath(),
                    Main.class,
                    "solve",
                    text,
                    "-k",
                    8,
                    "--checkpoint",
                    kept,
                    "--time-limit",
                    300),
                directory)
            .process();
    try {
      while (solve.isAlive()
          && !(Files.exists(kept) && kept.getParent().toFile().list().length > 1)) {
        Thread.onSpinWait();
      }
    } finally {
      solve.destroyForcibly();
    }
    assertThat(solve.waitFor()).isEqualTo(137);
    assertThat(Cli.run("verify", text, "-k", 8, "--positions-file", kept).exit()).isZero();
  }

  /** The whole model does not fit, but the index and the start do. */
  @Test
  void aFullHeapStillGivesTheBestAttractor() throws Exception {
    Path text = file("text", HardCases.randomText(600_000, 4, 1));
    ProcessBuilder builder =
        Launched.java(
            Launched.classPath(),
            Main.class,
            "solve",
            text,
            "--no-reduce",
            "--start",
            file("start", "1"),
            "--json",
            "--quiet");
    builder.command().add(1, "-Xmx64m");
    Cli run = Launched.start(builder, directory).outcome();

    assertThat(run.exit()).as(run.err()).isEqualTo(3);
    assertThat(run.field("stopped")).isEqualTo("out-of-memory");
    assertThat(run.err()).contains("out of memory", "-Xmx");
    assertThat(Cli.run("verify", text, "--positions-file", file("result", run.out())).exit())
        .isZero();
  }
}
