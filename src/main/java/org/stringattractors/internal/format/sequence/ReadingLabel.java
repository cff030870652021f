package org.stringattractors.internal.format.sequence;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A {@link SymbolReading} as words in a file, such as "fasta concatenate" or "text
 * encoding=UTF-16LE".
 */
public final class ReadingLabel {
  private static final String ENCODING = "encoding=";
  private static final String CONCATENATE = "concatenate";

  private ReadingLabel() {}

  public static String of(SymbolReading reading) {
    Charset encoding = reading.encoding();
    return reading.kind().label()
        + (encoding == null ? "" : " " + ENCODING + encoding.name())
        + (reading.concatenate() ? " " + CONCATENATE : "");
  }

  /** Returns the reading, or nothing if the words are not a label. */
  public static Optional<SymbolReading> parse(String label) {
    List<String> words = List.of(label.strip().split("\\s+"));
    try {
      Optional<Charset> encoding =
          words.stream()
              .filter(word -> word.startsWith(ENCODING))
              .findFirst()
              .map(word -> Charset.forName(word.substring(ENCODING.length())));
      InputKind kind = InputKind.valueOf(words.get(0).toUpperCase(Locale.ROOT));
      return Optional.of(
          new SymbolReading(kind, encoding.orElse(null), words.contains(CONCATENATE)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
