package org.stringattractors.internal.cli.option;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.sequence.ByteNotice;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a symbol of an input is. */
public final class ReadingOptions {
  @Option(
      names = "--input",
      paramLabel = "KIND",
      description =
          "What a symbol is: bytes, text, fasta, fastq, genbank, ints, tree or graph. The default goes by the file name, and is otherwise bytes.")
  public @Nullable InputKind kind;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text, such as windows-1252. Implies --input text.")
  public @Nullable String encoding;

  @Option(names = "--concatenate", description = "Join the records into one text.")
  public boolean concatenate;

  @Mixin public ColumnOption column;

  @Option(names = "--no-unpack", description = "Take the input's own bytes, even if it is packed.")
  public boolean staysPacked;

  public boolean areGiven() {
    return kind != null || encoding != null || concatenate || column.value() > 0;
  }

  /** Returns the reading that the options ask for, given the kind to use if they name none. */
  SymbolReading reading(InputKind byDefault, boolean hasPositionFile) {
    boolean isColumnOfInput = column.value() > 0 && !hasPositionFile;
    InputKind chosen =
        kind != null ? kind : SymbolReading.implied(byDefault, encoding != null, isColumnOfInput);
    int taken = isColumnOfInput || chosen == InputKind.INTS ? column.value() : 0;
    return SymbolReading.checked(
        chosen, encoding == null ? null : charset(encoding), concatenate, taken);
  }

  /** Returns a remark if the kind was not chosen and the file looks like something else. */
  Optional<String> noticeFor(InputBytes source, SymbolReading reading, boolean byLines) {
    return kind == null ? ByteNotice.of(source, reading.kind(), byLines) : Optional.empty();
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException("unknown encoding " + Quoting.quote(name), e);
    }
  }
}
