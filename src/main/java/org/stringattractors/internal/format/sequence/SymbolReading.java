package org.stringattractors.internal.format.sequence;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.numbers.NumberTable;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.Text;

/**
 * How bytes become symbols.
 *
 * @param encoding the encoding that the user named, if any
 * @param column the column of a table of ints, counted from 1, or 0 for all numbers
 */
public record SymbolReading(
    InputKind kind, @Nullable Charset encoding, Set<Flag> flags, int column) {
  private static final String ENCODING = "encoding=";
  private static final String COLUMN = "column=";

  /** What changes the reading of a kind. */
  public enum Flag {
    /** The records are joined into one. */
    CONCATENATE,
    /** Gaps in sequences are symbols. */
    KEEP_GAPS,
    /** A text is its one line, without the white space after it. */
    WORD,
    /** Prose is bases, and an index is data, as in what releases up to 0.2.0 may have stored. */
    UNCHECKED
  }

  public SymbolReading(InputKind kind, @Nullable Charset encoding, Flag... flags) {
    this(kind, encoding, Set.of(flags), 0);
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  SymbolReading with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return new SymbolReading(kind, encoding, more, column);
  }

  /** Returns it as words in a file, such as "fasta concatenate" or "text encoding=UTF-16LE". */
  public String label() {
    return kind.label()
        + (encoding == null ? "" : " " + ENCODING + encoding.name())
        + flags.stream()
            .sorted()
            .map(flag -> " " + EnumLabels.of(flag))
            .collect(Collectors.joining())
        + (column > 0 ? " " + COLUMN + column : "");
  }

  /** Returns the reading, or nothing if the words are not a label. */
  public static Optional<SymbolReading> ofLabel(String label) {
    List<String> words = List.of(label.strip().split("\\s+"));
    try {
      Charset encoding = valueOf(ENCODING, words).map(Charset::forName).orElse(null);
      int column = valueOf(COLUMN, words).map(Integer::parseUnsignedInt).orElse(0);
      Set<Flag> flags = EnumSet.noneOf(Flag.class);
      words.forEach(word -> EnumLabels.find(Flag.class, word).ifPresent(flags::add));
      return EnumLabels.find(InputKind.class, words.get(0))
          .map(kind -> new SymbolReading(kind, encoding, flags, Math.max(0, column)));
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
      case TEXT -> NamedText.whole(source, characters(source));
      case LINES -> lines(source);
      case TREE, GRAPH -> throw kind.refusal(source);
      case FASTA -> sequences(source, FastaReader::new);
      case FASTQ -> sequences(source, FastqReader::new);
      case GENBANK -> sequences(source, GenBankReader::new);
      case GFA -> GfaReader.read(asUtf8(source, encoding), has(Flag.CONCATENATE));
      case INTS -> NamedText.whole(source, numbers(source));
    };
  }

  /** Returns the symbols of a string to look for in a text that was read so. */
  public Text readPattern(String pattern) {
    InputBytes source = new InputBytes("--pattern", pattern.getBytes(StandardCharsets.UTF_8));
    if (kind.isSequence()) {
      SymbolReading bases = new SymbolReading(InputKind.FASTA, null, flags, 0);
      return bases.with(Flag.UNCHECKED).read(source);
    }
    return kind == InputKind.TEXT || kind == InputKind.LINES
        ? normalised(TextDecoding.text(source, null))
        : new SymbolReading(kind, null).read(source);
  }

  private Text characters(InputBytes source) {
    byte[] bytes = has(Flag.WORD) ? asUtf8(source, encoding).bytes() : new byte[0];
    WordLine word = has(Flag.WORD) ? WordLine.of(bytes).orElse(null) : null;
    if (word == null) {
      return normalised(withoutFinalNewline(TextDecoding.text(source, encoding)));
    }
    if (!word.isAscii()) {
      return normalised(
          WordLine.withoutEndSpace(
              TextDecoding.text(
                  source.with(Arrays.copyOfRange(bytes, word.from(), word.to())), null)));
    }
    // A generated word may be as large as a genome.
    return Text.ofBytes(
        new int[] {word.length()},
        symbols -> {
          for (int i = word.from(); i < word.to(); i++) {
            symbols.accept(bytes[i]);
          }
        });
  }

  private Text numbers(InputBytes source) {
    String content = TextDecoding.text(source, encoding);
    if (!has(Flag.UNCHECKED)) {
      return Text.of(NumberTable.ofSymbols(source, column).read(content, 1));
    }
    Pattern number = Pattern.compile("([0-9]{1,9})(\\.0+)?");
    return Text.of(
        content
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .dropWhile(line -> line.isEmpty() || line.chars().anyMatch(Character::isLetter))
            .flatMap(
                line ->
                    column == 0
                        ? Stream.of(line)
                        : Stream.of(line.split(" *[\t;,] *| +")).skip(column - 1).limit(1))
            .flatMap(cell -> number.matcher(cell).results())
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .toArray());
  }

  /** A record is called after the number of its line. */
  private NamedText lines(InputBytes source) {
    List<Text> texts = new ArrayList<>();
    Records.Builder records = new Records.Builder();
    int length = 0;
    Iterator<String> lines = TextDecoding.text(source, encoding).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      Text line = normalised(WordLine.withoutEndSpace(lines.next().replace("\ufeff", "")));
      if (line.length() > 0) {
        byte[] name = Integer.toString(number).getBytes(StandardCharsets.US_ASCII);
        records.add(length, name, 0, name.length);
        texts.add(line);
        length += line.length();
      }
    }
    Text all = Text.collection(texts);
    return new NamedText(
        has(Flag.CONCATENATE) ? Text.of(all.toArray()) : all,
        records.build(source.fileName(), length));
  }

  private NamedText sequences(
      InputBytes source, BiFunction<InputBytes, SymbolReading, SequenceReader> reader) {
    InputBytes plain = asUtf8(source, encoding);
    return SequenceReader.read(() -> reader.apply(plain, this), has(Flag.CONCATENATE));
  }

  /** Genomes are large, so they are decoded only if they are not plain bytes already. */
  static InputBytes asUtf8(InputBytes source, @Nullable Charset encoding) {
    return encoding == null && TextDecoding.markedCharset(source.bytes()).isEmpty()
        ? source
        : source.with(TextDecoding.text(source, encoding).getBytes(StandardCharsets.UTF_8));
  }

  static Text normalised(String text) {
    // Loading the tables of Unicode would add to every short run.
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return bytes.length == text.length()
        ? Text.of(bytes)
        : Text.of(Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  private static String withoutFinalNewline(String text) {
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }
}
