package org.stringattractors.internal.cli.option;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.internal.io.FileNames;
import picocli.CommandLine.Option;

/** The options that say where a result goes and in what form. */
public final class OutputOptions {
  private static final List<String> STANDARD_OUTPUT =
      List.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

  @Option(names = "--json", description = "Print the result as JSON.")
  public boolean json;

  @Option(
      names = {"-o", "--output"},
      converter = OutputPathConverter.class,
      paramLabel = "FILE",
      description = "Write the result to FILE.")
  public @Nullable Path file;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress and no notices.")
  public boolean quiet;

  @Option(names = "--zero-based", description = "Count positions from 0, not from 1.")
  boolean zeroBased;

  /** Returns the number of the first position. */
  public int base() {
    return zeroBased ? 0 : 1;
  }

  /** Returns the file that the result goes to, unless it goes to standard output. */
  public Optional<Path> target() {
    return file == null || isStandardOutput(file) ? Optional.empty() : Optional.of(file);
  }

  static boolean isStandardOutput(Path file) {
    return STANDARD_OUTPUT.contains(file.toString());
  }

  /** Returns the extension that says what to write, or "". */
  public String extension() {
    return FileNames.extension(target().map(Path::toString).orElse(""));
  }

  /** Refuses a bad output file before any long work. */
  public void check(Console console) {
    target()
        .ifPresentOrElse(
            path -> console.files.addOutput("-o", path),
            () -> console.files.addStandardOutput("-o"));
  }

  /** Writes the result to the output file or standard output. */
  public void write(Console console, AtomicFile.Content content) throws IOException {
    if (target().isPresent()) {
      check(console);
      AtomicFile.write(target().get(), content);
    } else {
      content.writeTo(console.out);
      console.out.flush();
    }
  }

  /** Writes the result as JSON or for people, as asked. */
  public void write(Console console, JsonObject fields, Supplier<String> forPeople)
      throws IOException {
    writeEither(
        console, fields, out -> out.write(forPeople.get().getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes the result as JSON or in its plain form, as asked. */
  public void writeEither(Console console, JsonObject fields, AtomicFile.Content plain)
      throws IOException {
    write(console, json ? fields::writeLine : plain);
  }
}
