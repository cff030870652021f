package org.stringattractors.internal.cli.option;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cli.Console;
import picocli.CommandLine.Parameters;

/** The options of a command that takes one input. */
public class InputOptions extends TextOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A file, or - for standard input. Packed files are unpacked.")
  public @Nullable String path;

  /** Reads the input as one text. */
  public InputText read(Console console, OutputOptions output) {
    return input(open(console, output, path));
  }

  /** Returns the input as a text on each line. */
  public LineSource lines(Console console) {
    return new LineSource(console, this, path);
  }
}
