package org.stringattractors.internal.format.sequence;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.numbers.NumberList;
import org.stringattractors.internal.io.AsciiOutput;

/** Streams symbols to a file that reads back as exactly those symbols. */
public final class SymbolWriter {
  private final AsciiOutput out;
  private final InputKind kind;
  private long numbers;

  private SymbolWriter(OutputStream out, InputKind kind) {
    this.out = new AsciiOutput(out);
    this.kind = kind;
  }

  /** Writes bytes or UTF-8 with no final newline, or lines of integers. */
  public static void write(OutputStream out, IntStream symbols, InputKind kind) throws IOException {
    SymbolWriter writer = new SymbolWriter(out, kind);
    try {
      // An iterator would buffer all that one step of the stream makes.
      symbols.forEachOrdered(writer::put);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    writer.out.add(writer.numbers > 0 ? "\n" : "").drain();
  }

  private void put(int symbol) {
    try {
      if (kind == InputKind.INTS) {
        out.add(numbers == 0 ? "" : numbers % NumberList.NUMBERS_PER_LINE == 0 ? "\n" : " ")
            .add(symbol);
        numbers++;
      } else if (kind == InputKind.TEXT && symbol >= 0x80) {
        for (byte part : Character.toString(symbol).getBytes(StandardCharsets.UTF_8)) {
          out.addByte(part);
        }
      } else {
        out.addByte(symbol);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
