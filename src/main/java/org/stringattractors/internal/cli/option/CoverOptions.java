package org.stringattractors.internal.cli.option;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.cover.CoverFile;
import org.stringattractors.internal.format.cover.CoverFormat;
import org.stringattractors.internal.io.InputBytes;
import picocli.CommandLine.Option;

/** The options that say how a set-cover file is read. */
public final class CoverOptions {
  @Option(
      names = "--cover-format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. Default: detected.")
  public @Nullable CoverFormat format;

  @Option(names = "--unicost", description = "Ignore the costs of a weighted instance.")
  public boolean unicost;

  /** Reads a set cover with sets of any size. */
  public CoverFile read(InputBytes source) {
    return CoverFile.read(source, format, Integer.MAX_VALUE, unicost);
  }
}
