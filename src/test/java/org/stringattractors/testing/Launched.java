package org.stringattractors.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.stringattractors.internal.process.JavaCommand;

/** A program in a process of its own, for what cannot be seen from inside one JVM. */
public record Launched(Process process, Path out, Path err) {
  private static final long PATIENCE_MINUTES = 10;

  /** Returns the class path of the tests. */
  public static List<String> classPath() {
    return List.of(System.getProperty("java.class.path").split(File.pathSeparator));
  }

  public static ProcessBuilder java(List<String> classPath, Class<?> main, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(JavaCommand.program());
    command.addAll(List.of("-ea", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command);
  }

  public static Launched start(ProcessBuilder builder, Path directory) throws IOException {
    Path out = Files.createTempFile(directory, "out", ".txt");
    Path err = Files.createTempFile(directory, "err", ".txt");
    return new Launched(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  public Cli outcome() throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).isTrue();
      return new Cli(process.exitValue(), Files.readAllBytes(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
