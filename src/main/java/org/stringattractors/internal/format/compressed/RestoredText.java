package org.stringattractors.internal.format.compressed;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolWriter;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.TextForm;

/** Writes a text that came out of a file in the form in which it went in. */
public final class RestoredText {
  private RestoredText() {}

  /** Returns the form that gives back input of this kind. */
  public static TextForm formOf(InputKind kind) {
    if (kind == InputKind.LINES) {
      return TextForm.TEXT;
    }
    return kind.isSequence() ? TextForm.FASTA : TextForm.valueOf(kind.name());
  }

  /** Returns the kind of input that a form gives back. */
  public static InputKind kindOf(TextForm form) {
    return InputKind.valueOf(form.name());
  }

  static int requireWritable(int symbol, TextForm form) {
    boolean isWritable =
        switch (form) {
          case BYTES -> symbol <= 0xff;
          case TEXT ->
              Character.isValidCodePoint(symbol)
                  && Character.getType(symbol) != Character.SURROGATE;
          case FASTA -> symbol > ' ' && symbol <= '~';
          case INTS -> true;
        };
    if (!isWritable) {
      throw new InputException(
          "symbol " + symbol + " cannot be written as " + kindOf(form).label());
    }
    return symbol;
  }

  /** Writes the symbols, with a newline between two records. */
  public static void write(OutputStream out, Text text, TextForm form) throws IOException {
    for (int position = 0; position < text.length(); position++) {
      requireWritable(text.symbolAt(position), form);
    }
    for (int record = 0; record < text.recordCount(); record++) {
      if (record > 0) {
        out.write('\n');
      }
      IntStream positions = IntStream.range(text.recordStart(record), text.recordEnd(record));
      SymbolWriter.write(out, positions.map(text::symbolAt), kindOf(form));
    }
  }
}
