package org.stringattractors.internal.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.internal.cli.Main;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Launched;

/** The time limit and Ctrl-C end a run whose input never does. */
@Timeout(300)
class StoppedReadingTest {
  @TempDir Path directory;

  private static Cli runOnOpenPipe(Object... args) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (PipedOutputStream writer = new PipedOutputStream()) {
      PipedInputStream in = new PipedInputStream(writer);
      writer.write('1');
      int exit =
          Main.run(
              in,
              out,
              new PrintStream(err),
              Stream.of(args).map(String::valueOf).toArray(String[]::new));
      return new Cli(exit, out.toByteArray(), err.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"solve -", "solve - --input tree", "solve - --input graph", "enumerate - --count"})
  void theTimeLimitHolds(String command) throws IOException {
    Cli run = runOnOpenPipe((Object[]) (command + " --json --time-limit 0.1").split(" "));
    assertThat(run.exit()).as(run.err()).isEqualTo(3);
    assertThat(run.field("stopped")).isEqualTo("time-limit");
    assertThat(run.out()).doesNotContain("positions", "count");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aResumedRunLeavesItsFiles() throws Exception {
    Path result = directory.resolve("result");
    Path kept = directory.resolve("kept");
    Object[] files = {"-o", result, "--checkpoint", kept};
    Cli.run("solve", "--text", "banana", files);
    String before = Files.readString(result) + Files.readString(kept);
    Path pipe = directory.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();

    Cli run = Cli.run("solve", pipe, files, "--time-limit", 0);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("while reading");
    assertThat(Files.readString(result) + Files.readString(kept)).isEqualTo(before);

    Cli started =
        Cli.run("solve", "--text", "banana", "--start", pipe, "-o", result, "--time-limit", 0);
    assertThat(started.exit()).isEqualTo(3);
    assertThat(before).startsWith(Files.readString(result));
  }

  /** As in a shell, the signal comes with the end of the pipe, whose writer it has ended too. */
  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"solve -", "solve - --lines", "profile -", "enumerate -"})
  void aSignalLeavesTheOutputAndSolvesNoPartOfTheText(String command) throws Exception {
    Path result = Files.writeString(directory.resolve("result"), "earlier");
    ProcessBuilder builder =
        Launched.java(Launched.classPath(), Main.class, (Object[]) command.split(" "));
    builder.command().addAll(List.of("-o", result.toString()));
    Launched launched = Launched.start(builder, directory);
    try (OutputStream pipe = launched.process().getOutputStream()) {
      // More than a pipe holds, so the program is reading once this returns.
      pipe.write(new byte[1 << 18]);
      pipe.flush();
      Thread.sleep(400);
      launched.process().toHandle().destroy();
    }
    Cli run = launched.outcome();
    assertThat(run.exit()).as(run.err()).isEqualTo(3);
    assertThat(run.err()).contains("by an interrupt while reading");
    assertThat(result).hasContent("earlier");
  }
}
