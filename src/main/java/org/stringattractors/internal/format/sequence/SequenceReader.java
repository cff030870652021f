package org.stringattractors.internal.format.sequence;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * What FASTA, FASTQ and GenBank share: lines, named records, a title above the first, and symbols
 * that are letters in upper case, gaps, stops and ?.
 */
abstract class SequenceReader {
  /** A line that is a sequence, and so no title: all bases, or too long for a word. */
  private static final Pattern SEQUENCE = Pattern.compile("(?i)[ACGTUN]++|[A-Z*?.-]{30,}+");

  private static final byte[] BYTE_ORDER_MARK = "\ufeff".getBytes(StandardCharsets.UTF_8);

  /** What a sequence copied from a web page has for its blanks. */
  private static final byte[] NO_BREAK_SPACE = "\u00a0".getBytes(StandardCharsets.UTF_8);

  final InputBytes source;
  final byte[] bytes;

  /** The number of the line being read. */
  int line;

  private final InputKind kind;
  private IntConsumer symbols = symbol -> {};
  private Records.@Nullable Builder records;
  private int length;
  private int recordStart = -1;
  private int nameStart;
  private int nameEnd;
  private boolean hasTitle;

  SequenceReader(InputBytes source, InputKind kind) {
    this.source = source;
    this.bytes = source.bytes();
    this.kind = kind;
  }

  /** Measures the records first, so that only the file and the text are ever in memory. */
  static NamedText read(Supplier<SequenceReader> readers, boolean concatenate) {
    SequenceReader measure = readers.get();
    Records.Builder found = new Records.Builder();
    measure.records = found;
    measure.readAll();
    Records records = found.build(measure.source.fileName(), measure.length);
    int[] lengths =
        concatenate
            ? new int[] {measure.length}
            : IntStream.range(0, records.count()).map(records::length).toArray();
    Text text =
        Text.ofBytes(
            lengths,
            symbols -> {
              SequenceReader copy = readers.get();
              copy.symbols = symbols;
              copy.readAll();
            });
    return new NamedText(text, records);
  }

  /** Returns whether a line starts a record, if it is the first to do so. */
  abstract boolean isHeader(int from, int to);

  /** Takes a line that is not blank, without the blanks at its ends. */
  abstract void readLine(int from, int to);

  /** Refuses a file that ends inside a record. */
  void finish() {}

  private interface LineVisitor {
    /** Returns whether to go on. */
    boolean visit(int from, int to);
  }

  private void readAll() {
    boolean hasHeader = !visitLines((from, to) -> !isHeader(from, to));
    int firstHeader = hasHeader ? line : 0;
    visitLines(
        (from, to) -> {
          if (line < firstHeader) {
            skipTitle(from, to);
          } else {
            readLine(from, to);
          }
          return true;
        });
    finish();
    if (hasTitle) {
      source.notice("has text above its first " + kind.formatName() + " header, which is skipped");
    }
  }

  /** Returns whether it reached the end. */
  private boolean visitLines(LineVisitor visitor) {
    for (int at = 0, number = 1; at < bytes.length; number++) {
      int end = at;
      while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
        end++;
      }
      // Each of several files that were joined may bring its own mark.
      int from = afterBlanks(at + lengthAt(at, BYTE_ORDER_MARK), end);
      int to = end;
      while (to > from && isBlank(bytes[to - 1])) {
        to--;
      }
      line = from < to ? number : line;
      if (from < to && !visitor.visit(from, to)) {
        return false;
      }
      boolean isCrLf = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
      at = end + (isCrLf ? 2 : 1);
    }
    return true;
  }

  private void skipTitle(int from, int to) {
    if (isComment(from)) {
      return;
    }
    String text = text(from, to);
    if (SEQUENCE.matcher(text).matches()
        || text.equals("+")
        || text.equals("//")
        || text.chars().anyMatch(TextDecoding::isBinary)) {
      throw notThisFormat(
          "the first " + kind.formatName() + " header comes after text that is no title");
    }
    hasTitle = true;
  }

  final boolean isComment(int from) {
    return bytes[from] == ';' || bytes[from] == '#' || bytes[from] == '!';
  }

  static boolean isBlank(byte value) {
    return value == ' ' || value == '\t';
  }

  /** Returns the length of a character if it stands at a place, and otherwise 0. */
  private int lengthAt(int at, byte[] character) {
    int end = Math.min(bytes.length, at + character.length);
    return Arrays.equals(bytes, at, end, character, 0, character.length) ? character.length : 0;
  }

  private int afterBlanks(int from, int to) {
    int at = from;
    while (at < to && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  final String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  /** Begins a record, whose name is the first word of a range. */
  final void beginRecord(int from, int to) {
    nameStart = afterBlanks(from, to);
    nameEnd = nameStart;
    while (nameEnd < to && !isBlank(bytes[nameEnd])) {
      nameEnd++;
    }
    recordStart = length;
    if (records != null) {
      records.add(length, bytes, nameStart, nameEnd);
    }
  }

  /** Returns how many symbols the record has so far. */
  final int recordLength() {
    return length - recordStart;
  }

  /** Returns the record that is being read, for a message. */
  final String record() {
    return "record " + Quoting.quote(text(nameStart, nameEnd));
  }

  final void addSymbols(int from, int to) {
    int at = from;
    while (at < to) {
      int value = bytes[at];
      int upper = value & 0xdf;
      boolean isLetter = upper >= 'A' && upper <= 'Z';
      if (isLetter || value == '-' || value == '*' || value == '.' || value == '?') {
        symbols.accept(isLetter ? upper : value);
        length++;
        at++;
      } else if (isBlank(bytes[at])) {
        at++;
      } else if (lengthAt(at, NO_BREAK_SPACE) > 0) {
        at += NO_BREAK_SPACE.length;
      } else {
        throw notABase(value & 0xff);
      }
    }
  }

  private InputException notABase(int value) {
    String what = "'" + kind.show(value) + "' is not a base";
    if (recordStart < 0) {
      return notThisFormat(what);
    }
    what += " (" + Records.describe(text(nameStart, nameEnd), recordLength() + 1) + ")";
    return value == '>' && kind == InputKind.FASTA
        ? error(
            what
                + "; a header must start its line, so end each file with a newline before joining them")
        : notThisFormat(what);
  }

  final InputException error(String what) {
    return source.errorAt(line, what);
  }

  /** Returns an error that says what the file is instead, if that shows. */
  final InputException notThisFormat(String what) {
    Optional<SequenceLook> other = SequenceLook.of(bytes).filter(look -> look.kind != kind);
    String usual = "if this is not " + kind.formatName() + ", give --input bytes";
    return error(what + "; " + other.map(look -> "the file " + look.advice()).orElse(usual));
  }
}
