package org.stringattractors.internal.format.sequence;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.numbers.NumberList;
import org.stringattractors.internal.format.numbers.NumberTable;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.internal.io.Unpacking;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * How bytes become symbols.
 *
 * @param encoding the encoding that the user named, if any
 * @param concatenate whether the records are joined into one
 * @param column the column of a table of ints, counted from 1, or 0 for all numbers
 */
public record SymbolReading(
    InputKind kind, @Nullable Charset encoding, boolean concatenate, int column) {
  private static final String ENCODING = "encoding=";
  private static final String COLUMN = "column=";

  public SymbolReading(InputKind kind, @Nullable Charset encoding, boolean concatenate) {
    this(kind, encoding, concatenate, 0);
  }

  /** Returns the reading, unless its parts contradict each other. */
  public static SymbolReading checked(
      InputKind kind, @Nullable Charset encoding, boolean concatenate, int column) {
    if (encoding != null && kind == InputKind.BYTES) {
      throw new InputException("--encoding does not apply to --input bytes");
    }
    if (concatenate && !kind.hasRecords()) {
      throw new InputException(
          "--concatenate applies to FASTA, FASTQ and GenBank only; give --input fasta");
    }
    if (column > 0 && kind != InputKind.INTS) {
      throw new InputException(
          "--column applies to --input ints and to files of positions, not to " + kind.label());
    }
    return new SymbolReading(kind, encoding, concatenate, column);
  }

  /** Returns what a default kind becomes when the user names an encoding or a column. */
  public static InputKind implied(InputKind byDefault, boolean hasEncoding, boolean hasColumn) {
    if (byDefault != InputKind.BYTES && byDefault != InputKind.TEXT) {
      return byDefault;
    }
    return hasColumn ? InputKind.INTS : hasEncoding ? InputKind.TEXT : byDefault;
  }

  /** Returns the kind for a file when the user names none. One that is still packed is bytes. */
  public static InputKind defaultKind(InputBytes source) {
    Optional<InputKind> byName = InputKind.ofFileName(source.fileName());
    return byName.filter(kind -> !Unpacking.isPacked(source)).orElseGet(() -> plainKind(source));
  }

  /** Returns the kind for a file whose name says nothing. */
  public static InputKind plainKind(InputBytes source) {
    return TextDecoding.isMarkedText(source.bytes()) ? InputKind.TEXT : InputKind.BYTES;
  }

  /** Returns it as words in a file, such as "fasta concatenate" or "text encoding=UTF-16LE". */
  public String label() {
    return kind.label()
        + (encoding == null ? "" : " " + ENCODING + encoding.name())
        + (concatenate ? " concatenate" : "")
        + (column > 0 ? " " + COLUMN + column : "");
  }

  /** Returns the reading, or nothing if the words are not a label. */
  public static Optional<SymbolReading> ofLabel(String label) {
    List<String> words = List.of(label.strip().split("\\s+"));
    try {
      Charset encoding = valueOf(ENCODING, words).map(Charset::forName).orElse(null);
      int column = valueOf(COLUMN, words).map(Integer::parseUnsignedInt).orElse(0);
      return EnumLabels.find(InputKind.class, words.get(0))
          .map(
              kind ->
                  new SymbolReading(
                      kind, encoding, words.contains("concatenate"), Math.max(0, column)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> valueOf(String key, List<String> words) {
    return words.stream()
        .filter(word -> word.startsWith(key))
        .findFirst()
        .map(word -> word.substring(key.length()));
  }

  /** Returns the whole source as one text. */
  public Text read(InputBytes source) {
    return readNamed(source).text();
  }

  public NamedText readNamed(InputBytes source) {
    return switch (kind) {
      case BYTES -> NamedText.whole(source, Text.of(source.bytes()));
      case TEXT ->
          NamedText.whole(
              source, normalised(withoutFinalNewline(TextDecoding.text(source, encoding))));
      case TREE, GRAPH -> throw kind.refusal(source);
      case FASTA -> sequences(source, FastaReader::new);
      case FASTQ -> sequences(source, FastqReader::new);
      case GENBANK -> sequences(source, GenBankReader::new);
      case INTS ->
          NamedText.whole(
              source,
              Text.of(
                  NumberTable.ofSymbols(source, column)
                      .read(TextDecoding.text(source, encoding), 1)));
    };
  }

  private NamedText sequences(InputBytes source, Function<InputBytes, SequenceReader> reader) {
    InputBytes plain = asAscii(source);
    return SequenceReader.read(() -> reader.apply(plain), concatenate);
  }

  /** Returns a text for each line. Line ends, LF or CRLF, are not symbols. */
  public List<Text> readLines(InputBytes source) {
    if (column > 0) {
      throw new InputException("--column makes one text, so it cannot go with --lines");
    }
    String content =
        switch (kind) {
          case BYTES ->
              new String(source.bytes(), StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
          case TEXT, INTS -> TextDecoding.text(source, encoding);
          case TREE, GRAPH -> throw kind.refusal(source);
          case FASTA, FASTQ, GENBANK ->
              throw new InputException(kind.formatName() + " cannot be read as one text a line");
        };
    List<Text> texts = new ArrayList<>();
    for (int start = 0; start < content.length(); ) {
      int newline = content.indexOf('\n', start);
      String line = content.substring(start, newline < 0 ? content.length() : newline);
      start += line.length() + 1;
      texts.add(
          switch (kind) {
            case INTS -> Text.of(NumberList.parse(source, line, texts.size() + 1));
            case TEXT -> normalised(line);
            default -> Text.of(line.getBytes(StandardCharsets.ISO_8859_1));
          });
    }
    return texts;
  }

  /** Genomes are large, so they are decoded only if they are not plain bytes already. */
  private InputBytes asAscii(InputBytes source) {
    boolean isPlain = encoding == null && TextDecoding.markedCharset(source.bytes()).isEmpty();
    return isPlain
        ? source
        : source.with(TextDecoding.text(source, encoding).getBytes(StandardCharsets.UTF_8));
  }

  private static Text normalised(String text) {
    // Loading the tables of Unicode would add to every short run.
    boolean isAscii = text.getBytes(StandardCharsets.UTF_8).length == text.length();
    return Text.of(isAscii ? text : Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  private static String withoutFinalNewline(String text) {
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }
}
