package org.stringattractors.internal.cli.option;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.ReadingRequest;
import org.stringattractors.problem.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a symbol of an input is. */
public final class ReadingOptions {
  @Option(
      names = "--input",
      paramLabel = "KIND",
      description =
          "What a symbol is: bytes, text, fasta, fastq, genbank, gfa, lines, ints, tree or graph. The default goes by content, then by name. One line is a word; other files are bytes.")
  public @Nullable InputKind kind;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of a text, such as windows-1252. Its symbols are then characters.")
  public @Nullable String encoding;

  @Option(names = "--concatenate", description = "Join the records into one text.")
  public boolean concatenate;

  @Option(names = "--keep-gaps", description = "Take - and . in sequences for symbols.")
  public boolean keepsGaps;

  @Mixin public ColumnOption column;

  @Option(names = "--no-unpack", description = "Take the input's own bytes, even if it is packed.")
  public boolean staysPacked;

  /** Returns what the options ask for. */
  ReadingRequest request(boolean isColumnOfInput) {
    return new ReadingRequest(
        kind,
        encoding == null ? null : charset(encoding),
        concatenate,
        keepsGaps,
        isColumnOfInput ? column.value() : 0,
        staysPacked);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException("unknown encoding " + Quoting.quote(name), e);
    }
  }
}
