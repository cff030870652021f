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
import picocli.CommandLine.Option;

/** The options that say what a symbol of an input is. */
public final class ReadingOptions {
  @Option(
      names = "--input",
      paramLabel = "KIND",
      description =
          "What a symbol is: bytes, text, fasta, ints, tree or graph. The default goes by the file name, and is otherwise bytes.")
  public @Nullable InputKind kind;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text, such as windows-1252. Implies --input text.")
  public @Nullable String encoding;

  @Option(names = "--concatenate", description = "Join FASTA records into one text.")
  public boolean concatenate;

  public boolean areGiven() {
    return kind != null || encoding != null || concatenate;
  }

  /** Returns the reading that the options ask for, given the kind to use if they name none. */
  SymbolReading reading(InputKind byDefault) {
    InputKind chosen = kind != null ? kind : byDefault;
    if (encoding != null && chosen == InputKind.BYTES) {
      if (kind != null) {
        throw new InputException("--encoding does not apply to --input bytes");
      }
      chosen = InputKind.TEXT;
    }
    if (concatenate && chosen != InputKind.FASTA) {
      throw new InputException("--concatenate applies to FASTA only; give --input fasta");
    }
    return new SymbolReading(chosen, encoding == null ? null : charset(encoding), concatenate);
  }

  /** Returns a remark if bytes were chosen by default and the file looks like something else. */
  Optional<String> noticeFor(InputBytes source, SymbolReading reading, boolean byLines) {
    return kind == null && reading.kind() == InputKind.BYTES
        ? ByteNotice.of(source, byLines)
        : Optional.empty();
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException("unknown encoding " + Quoting.quote(name), e);
    }
  }
}
