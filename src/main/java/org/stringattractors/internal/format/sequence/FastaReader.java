package org.stringattractors.internal.format.sequence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.Text;

/** Reads FASTA: letters, gaps and stops in upper case, with no headers, comments or white space. */
final class FastaReader {
  private final InputBytes source;
  private final IntConsumer bases;
  private final IntArrayList recordStarts = new IntArrayList();
  private int length;

  private FastaReader(InputBytes source, IntConsumer bases) {
    this.source = source;
    this.bases = bases;
  }

  /** Measures the records first, so that only the file and the text are ever in memory. */
  static Text read(InputBytes source, boolean concatenate) {
    FastaReader measure = new FastaReader(source, base -> {});
    measure.readLines();
    return Text.ofBytes(
        measure.recordLengths(concatenate), bases -> new FastaReader(source, bases).readLines());
  }

  private void readLines() {
    byte[] bytes = source.bytes();
    for (int at = 0, line = 1; at < bytes.length; line++) {
      int end = at;
      while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
        end++;
      }
      readLine(at, end, line);
      boolean isCrLf = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
      at = end + (isCrLf ? 2 : 1);
    }
  }

  private void readLine(int from, int to, int line) {
    byte[] bytes = source.bytes();
    int at = from;
    while (at < to && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    if (at == to || bytes[at] == ';' || bytes[at] == '#') {
      return;
    }
    if (bytes[at] == '>') {
      if (recordStarts.isEmpty() && length > 0) {
        throw source.errorAt(line, "the first FASTA header comes after other text");
      }
      recordStarts.add(length);
      return;
    }
    for (; at < to; at++) {
      int upper = bytes[at] & 0xdf;
      if (upper >= 'A' && upper <= 'Z') {
        add(upper);
      } else if (bytes[at] == '-' || bytes[at] == '*' || bytes[at] == '.') {
        add(bytes[at]);
      } else if (bytes[at] != ' ' && bytes[at] != '\t') {
        throw source.errorAt(
            line,
            "'"
                + InputKind.FASTA.show(bytes[at] & 0xff)
                + "' is not a base; if this is not FASTA, give --input bytes");
      }
    }
  }

  private void add(int base) {
    bases.accept(base);
    length++;
  }

  private int[] recordLengths(boolean concatenate) {
    if (concatenate || recordStarts.size() <= 1) {
      return new int[] {length};
    }
    recordStarts.add(length);
    int[] lengths = new int[recordStarts.size() - 1];
    Arrays.setAll(lengths, i -> recordStarts.getInt(i + 1) - recordStarts.getInt(i));
    return lengths;
  }
}
