package org.stringattractors.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.AtomicFile;
import org.stringattractors.internal.format.Json;
import picocli.CommandLine.Option;

/** The options that say where a result goes and in what form. */
final class OutputOptions {
  private static final List<String> STANDARD_OUTPUT =
      List.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      converter = OutputFile.class,
      paramLabel = "FILE",
      description = "Write the result to FILE.")
  @Nullable Path file;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress and no notices.")
  boolean quiet;

  @Option(names = "--zero-based", description = "Count positions from 0, not from 1.")
  boolean zeroBased;

  /** Returns the number of the first position. */
  int base() {
    return zeroBased ? 0 : 1;
  }

  /** Returns the file that the result goes to, unless it goes to standard output. */
  Optional<Path> target() {
    return file == null || STANDARD_OUTPUT.contains(file.toString())
        ? Optional.empty()
        : Optional.of(file);
  }

  /** Refuses a bad output file before any long work. */
  void check(Console console) {
    target()
        .ifPresentOrElse(
            path -> console.files.addOutput("-o", path), console.files::addStandardOutput);
  }

  void notice(Console console, String message) {
    if (!quiet) {
      console.tell(message);
    }
  }

  /** Writes the result to the output file or standard output. */
  void write(Console console, AtomicFile.Content content) throws IOException {
    if (target().isPresent()) {
      check(console);
      AtomicFile.write(target().get(), content);
    } else {
      content.writeTo(console.out);
      console.out.flush();
    }
  }

  /** Writes the result as JSON or for people, as asked. */
  void write(Console console, Json.Fields fields, Supplier<String> forPeople) throws IOException {
    write(
        console,
        out -> {
          if (json) {
            Json.writeLine(out, fields);
          } else {
            out.write(forPeople.get().getBytes(StandardCharsets.UTF_8));
          }
        });
  }
}
