package org.stringattractors.internal.certificate.check;

import java.util.ArrayList;
import java.util.List;

/** The first words of each line that was read. A list of positions can be as long as the text. */
final class Transcript {
  private static final int MOST_WORDS = 12;

  private final List<StringBuilder> lines = new ArrayList<>();
  private int lastLine;
  private int words;

  void add(int line, CharSequence word) {
    if (line != lastLine) {
      lines.add(new StringBuilder(word));
      lastLine = line;
      words = 1;
    } else if (words <= MOST_WORDS) {
      lines.get(lines.size() - 1).append(' ').append(words++ < MOST_WORDS ? word : "...");
    }
  }

  List<String> lines() {
    return lines.stream().map(StringBuilder::toString).toList();
  }
}
