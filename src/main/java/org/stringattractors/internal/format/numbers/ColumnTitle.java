package org.stringattractors.internal.format.numbers;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.InputBytes;

/** The title that a spreadsheet or data frame puts above a column of numbers. */
final class ColumnTitle {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}0-9_.])(?<![0-9][eE][-+])[0-9]");
  private static final Set<String> MISSING_VALUES =
      Set.of("na", "n/a", "nan", "inf", "null", "none");

  private ColumnTitle() {}

  /**
   * Returns the text with its title blanked. A title is the first row, if that starts with a
   * letter, holds no number, and has a row below it.
   *
   * @throws InputException if it heads a table, whose columns would be read as one list
   */
  static String removeFrom(InputBytes source, String text) {
    int start = nextEntry(text, 0);
    if (start == text.length() || !Character.isLetter(text.codePointAt(start))) {
      return text;
    }
    String title = row(text, start);
    int first = nextEntry(text, start + title.length());
    if (first == text.length()
        || NUMBER.matcher(title).find()
        || MISSING_VALUES.contains(title.replaceAll("[\\s,;\"]", "").toLowerCase(Locale.ROOT))) {
      return text;
    }
    String firstRow = row(text, first);
    boolean hasSeveral = NUMBER.matcher(firstRow).results().limit(2).count() == 2;
    boolean isOneList =
        nextEntry(text, first + firstRow.length()) == text.length()
            && title.strip().chars().noneMatch(c -> c == ',' || c == ';' || c == '\t');
    if (hasSeveral && !isOneList) {
      throw source.errorAt(
          1 + InputBytes.lineEndsBefore(text, first),
          Quoting.quote(firstRow)
              + " under the title "
              + Quoting.quote(title)
              + " is a row of several columns; keep one column of plain digits, or drop the title");
    }
    return text.substring(0, start) + text.substring(start + title.length());
  }

  /** Skips separators and comments. */
  private static int nextEntry(String text, int from) {
    int at = from;
    for (boolean inComment = false; at < text.length(); at++) {
      char c = text.charAt(at);
      inComment = c != '\n' && (inComment || c == '#');
      if (!inComment && !NumberList.isSeparator(c)) {
        break;
      }
    }
    return at;
  }

  /** Returns the rest of a line, up to any comment. */
  private static String row(String text, int from) {
    int to = from;
    while (to < text.length() && text.charAt(to) != '\n' && text.charAt(to) != '#') {
      to++;
    }
    return text.substring(from, to);
  }
}
