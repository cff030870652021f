package org.stringattractors.internal.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that picks one column of a table. */
public final class ColumnOption {
  @Option(
      names = "--column",
      paramLabel = "N",
      description =
          "Take column N, counted from 1, of a table of ints, or else of a file of positions.")
  @Nullable Integer column;

  /** Returns the column, or 0 if none is chosen. */
  public int value() {
    if (column == null) {
      return 0;
    }
    OptionValues.requireAtLeast("--column", column, 1);
    return column;
  }
}
