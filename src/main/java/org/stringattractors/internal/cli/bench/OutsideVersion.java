package org.stringattractors.internal.cli.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.run.BenchInstance;
import org.stringattractors.internal.format.CommandWords;
import org.stringattractors.internal.process.Logs;
import org.stringattractors.internal.process.ProcessTree;
import org.stringattractors.internal.process.ScratchDirectory;
import org.stringattractors.internal.support.Deadline;

/** Says which program an external command runs. */
final class OutsideVersion {
  /** Any other program might take the option for a file, so it is not asked. */
  private static final Set<String> TAKE_VERSION_OPTION =
      Set.of("cbc", "clasp", "glpsol", "gurobi_cl", "highs", "scip");

  private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)+");
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int REPLY_BYTES = 1 << 16;

  private OutsideVersion() {}

  /** Returns the program's file, with the version that it gives, or else its size and CRC-32. */
  static String of(String command) {
    List<String> words = CommandWords.split(command);
    return words.stream()
        .limit(1)
        .flatMap(OutsideVersion::placesOf)
        .filter(file -> file.isFile() && file.canRead())
        .findFirst()
        .map(file -> file + " " + versionOf(file))
        .orElse("unknown");
  }

  private static Stream<File> placesOf(String program) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return program.contains(File.separator)
        ? Stream.of(new File(program))
        : Stream.of(path.split(File.pathSeparator, -1)).map(folder -> new File(folder, program));
  }

  private static String versionOf(File program) {
    Optional<String> stated =
        TAKE_VERSION_OPTION.contains(program.getName()) ? ask(program) : Optional.empty();
    return stated.orElseGet(() -> "with checksum " + BenchInstance.checksumOf(program.toPath()));
  }

  private static Optional<String> ask(File program) {
    try (ScratchDirectory scratch = ScratchDirectory.create("attractor-version")) {
      Path reply = Files.createFile(scratch.path().resolve("reply"));
      ProcessBuilder builder =
          new ProcessBuilder(program.getAbsolutePath(), "--version")
              .directory(scratch.path().toFile())
              .redirectErrorStream(true)
              .redirectOutput(reply.toFile());
      try (ProcessTree asked = new ProcessTree(builder)) {
        asked.await(Deadline.after(PATIENCE)::isPast);
      }
      return NUMBER
          .matcher(Logs.tail(reply, REPLY_BYTES))
          .results()
          .findFirst()
          .map(m -> m.group());
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
