package org.stringattractors.internal.format.sequence;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.numbers.NumberList;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.TextDecoding;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Text;

/**
 * How bytes become symbols.
 *
 * @param encoding the encoding that the user named, if any
 * @param concatenate whether FASTA records are joined into one
 */
public record SymbolReading(InputKind kind, @Nullable Charset encoding, boolean concatenate) {
  private static final String ENCODING = "encoding=";

  /** Returns the kind for a file when the user names none. */
  public static InputKind defaultKind(InputBytes source) {
    Optional<InputKind> byName = InputKind.ofFileName(source.name());
    if (byName.isPresent()) {
      return byName.get();
    }
    return TextDecoding.isMarkedText(source.bytes()) ? InputKind.TEXT : InputKind.BYTES;
  }

  /** Returns it as words in a file, such as "fasta concatenate" or "text encoding=UTF-16LE". */
  public String label() {
    return kind.label()
        + (encoding == null ? "" : " " + ENCODING + encoding.name())
        + (concatenate ? " concatenate" : "");
  }

  /** Returns the reading, or nothing if the words are not a label. */
  public static Optional<SymbolReading> ofLabel(String label) {
    List<String> words = List.of(label.strip().split("\\s+"));
    try {
      Charset encoding =
          words.stream()
              .filter(word -> word.startsWith(ENCODING))
              .findFirst()
              .map(word -> Charset.forName(word.substring(ENCODING.length())))
              .orElse(null);
      return EnumLabels.find(InputKind.class, words.get(0))
          .map(kind -> new SymbolReading(kind, encoding, words.contains("concatenate")));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the whole source as one text. */
  public Text read(InputBytes source) {
    return switch (kind) {
      case BYTES -> Text.of(source.bytes());
      case TEXT -> normalised(withoutFinalNewline(TextDecoding.text(source, encoding)));
      case TREE -> throw InputKind.treeRefusal(source);
      case GRAPH -> throw InputKind.graphRefusal(source);
      case FASTA -> FastaReader.read(asAscii(source), concatenate);
      case INTS -> Text.of(NumberList.parseFile(source, decodeData(source)));
    };
  }

  /** Returns a text for each line. Line ends, LF or CRLF, are not symbols. */
  public List<Text> readLines(InputBytes source) {
    String content =
        switch (kind) {
          case BYTES ->
              new String(source.bytes(), StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
          case TEXT -> TextDecoding.text(source, encoding);
          case INTS -> decodeData(source);
          case TREE -> throw InputKind.treeRefusal(source);
          case GRAPH -> throw InputKind.graphRefusal(source);
          case FASTA -> throw new InputException("FASTA cannot be read as one text a line");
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

  private String decodeData(InputBytes source) {
    return encoding == null ? TextDecoding.data(source) : TextDecoding.text(source, encoding);
  }

  /** Genomes are large, so they are decoded only if they are not plain bytes already. */
  private InputBytes asAscii(InputBytes source) {
    boolean isPlain = encoding == null && TextDecoding.evidentCharset(source.bytes()).isEmpty();
    return isPlain
        ? source
        : new InputBytes(source.name(), decodeData(source).getBytes(StandardCharsets.UTF_8));
  }

  private static Text normalised(String text) {
    return Text.of(Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  private static String withoutFinalNewline(String text) {
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }
}
