package org.stringattractors.internal.format.sequence;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
 * that are letters in upper case, stops, ? and, if they are kept, gaps.
 */
abstract class SequenceReader {
  /** A line that is a sequence, and so no title: all bases, or too long for a word. */
  private static final Pattern SEQUENCE = Pattern.compile("(?i)[ACGTUN]++|[A-Z*?.-]{30,}+");

  private static final byte[] BYTE_ORDER_MARK = "\ufeff".getBytes(StandardCharsets.UTF_8);

  /** What a sequence copied from a web page has for its blanks. */
  private static final byte[] NO_BREAK_SPACE = "\u00a0".getBytes(StandardCharsets.UTF_8);

  /** The symbol that each byte stands for, or 0. */
  private static final byte[] SYMBOLS = symbolsByByte();

  final InputBytes source;
  final byte[] bytes;

  /** The number of the line being read. */
  int line;

  /** Whether to look for the faults that take more than a glance. Once is enough. */
  boolean isChecking;

  private final InputKind kind;
  private final boolean keepsGaps;
  private @Nullable IntConsumer symbols;
  private Records.@Nullable Builder records;

  /** The symbols and gaps so far. */
  private int columns;

  private int recordStart = -1;
  private int nameStart;
  private int nameEnd;
  private boolean hasTitle;

  SequenceReader(InputBytes source, SymbolReading reading) {
    this.source = source;
    this.bytes = source.bytes();
    this.kind = reading.kind();
    this.keepsGaps = reading.has(SymbolReading.Flag.KEEP_GAPS);
    this.isChecking = !reading.has(SymbolReading.Flag.UNCHECKED);
  }

  /** Measures the records first, so that only the file and the text are ever in memory. */
  static NamedText read(Supplier<SequenceReader> readers, boolean concatenate) {
    SequenceReader measure = readers.get();
    Records.Builder found = new Records.Builder();
    measure.records = found;
    measure.readAll();
    Records records = found.build(measure.source.fileName(), measure.columns);
    int[] lengths =
        concatenate
            ? new int[] {records.length()}
            : IntStream.range(0, records.count()).map(records::length).toArray();
    Text text =
        Text.ofBytes(
            lengths,
            symbols -> {
              SequenceReader copy = readers.get();
              copy.symbols = symbols;
              copy.isChecking = false;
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
      int end = Sample.lineEnd(bytes, at, bytes.length);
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

  final void skipTitle(int from, int to) {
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
    return isCommentMark(bytes[from]);
  }

  static boolean isCommentMark(int first) {
    return first == ';' || first == '#' || first == '!';
  }

  static boolean isBlank(byte value) {
    return value == ' ' || value == '\t';
  }

  /** Returns the length of a character if it stands at a place, and otherwise 0. */
  private int lengthAt(int at, byte[] character) {
    if (bytes[at] != character[0]) {
      return 0;
    }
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
    recordStart = columns;
    if (records != null) {
      records.add(columns, bytes, nameStart, nameEnd);
    }
  }

  /** Returns how many symbols and gaps the record has so far. */
  final int recordLength() {
    return columns - recordStart;
  }

  /** Returns the record that is being read, for a message. */
  final String record() {
    return "record " + Quoting.quote(text(nameStart, nameEnd));
  }

  private static byte[] symbolsByByte() {
    byte[] table = new byte[256];
    for (char symbol : "ABCDEFGHIJKLMNOPQRSTUVWXYZ*?".toCharArray()) {
      table[symbol] = (byte) symbol;
      table[Character.toLowerCase(symbol)] = (byte) symbol;
    }
    return table;
  }

  final void addSymbols(int from, int to) {
    for (int at = addRun(from, to); at < to; ) {
      at = addRun(afterOther(at, to), to);
    }
  }

  /** Returns where the symbols end. Nearly all of a genome passes through this loop. */
  private int addRun(int from, int to) {
    byte[] content = bytes;
    IntConsumer sink = symbols;
    int at = from;
    for (; at < to && SYMBOLS[content[at] & 0xff] != 0; at++) {
      if (sink != null) {
        sink.accept(SYMBOLS[content[at] & 0xff]);
      }
    }
    columns += at - from;
    return at;
  }

  /** Takes a gap or a blank, and returns its end. */
  private int afterOther(int at, int to) {
    if (bytes[at] == '-' || bytes[at] == '.') {
      if (keepsGaps && symbols != null) {
        symbols.accept(bytes[at]);
      } else if (!keepsGaps && records != null) {
        records.dropGap(columns);
      }
      columns++;
      return at + 1;
    }
    int blank = isBlank(bytes[at]) ? 1 : lengthAt(at, NO_BREAK_SPACE);
    if (blank == 0) {
      throw notABase(at, to);
    }
    return at + blank;
  }

  private InputException notABase(int at, int to) {
    int value = text(at, Math.min(to, at + 4)).codePointAt(0);
    String shown = value == 0xfffd ? Quoting.hexByte(bytes[at]) : Quoting.character(value);
    String what = "'" + shown + "' is not a base";
    if (Character.getType(value) == Character.DASH_PUNCTUATION || value == '\u2212') {
      what += ", but a dash that a word processor may have made of one or more gaps, -";
    }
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
    Sample sample = Sample.of(bytes);
    String advice =
        ForeignFormat.byHeading(sample)
            .or(() -> ForeignFormat.byRows(sample))
            .map(format -> "the file " + format.refusal())
            .or(
                () ->
                    SequenceLook.of(sample)
                        .filter(other -> other != kind)
                        .map(other -> "for its bases, give --input " + other.label()))
            .orElse("if this is not " + kind.formatName() + ", give --input bytes");
    return error(what + "; " + advice);
  }
}
