package org.stringattractors.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The options of a command that takes one input. */
final class InputOptions extends TextOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A file, or - for standard input. Gzip is unpacked.")
  @Nullable String path;

  /** Reads the input as one text. */
  Input read(Console console, OutputOptions output) {
    return input(open(console, output, path, false));
  }
}
