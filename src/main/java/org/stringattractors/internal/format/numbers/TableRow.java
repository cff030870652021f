package org.stringattractors.internal.format.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.io.Csv;

/**
 * One of the first rows of a file of numbers that holds more than separators and comments.
 *
 * @param entry the line from its first word or number on, up to any comment
 */
record TableRow(int line, String text, String entry) {
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}0-9_.])(?<![0-9][eE][-+])[0-9]");
  private static final Pattern BARE_NUMBER = Pattern.compile("[\\s,;\"]*+[0-9.eE+]++[\\s,;\"]*+");
  private static final Set<String> MISSING_VALUES =
      Set.of("na", "n/a", "nan", "inf", "null", "none");

  /** How much of a row is looked at. No title or row of a table is longer. */
  private static final int LONGEST = 1 << 14;

  static List<TableRow> firstOf(String file, int most) {
    List<TableRow> rows = new ArrayList<>();
    for (int start = 0, line = 1; start < file.length() && rows.size() < most; line++) {
      int end = file.indexOf('\n', start) < 0 ? file.length() : file.indexOf('\n', start);
      String text = file.substring(start, Math.min(end, start + LONGEST));
      String entry = entryOf(text);
      if (!entry.isEmpty()) {
        rows.add(new TableRow(line, text, entry));
      }
      start = end + 1;
    }
    return rows;
  }

  static String entryOf(String text) {
    String data = InputLine.withoutComment(text);
    int at = 0;
    while (at < data.length() && NumberList.isSeparator(data.charAt(at))) {
      at++;
    }
    return data.substring(at);
  }

  /** Returns whether it starts with a word that stands for no number and no list. */
  boolean startsWithWord() {
    return Character.isLetter(entry.codePointAt(0))
        && !isMissingValue(entry)
        && !NumberList.isConstructorAt(entry, 0);
  }

  static boolean isMissingValue(String cell) {
    return MISSING_VALUES.contains(cell.replaceAll("[\\s,;\"]", "").toLowerCase(Locale.ROOT));
  }

  long numberCount() {
    return NUMBER.matcher(entry).results().count();
  }

  /** Returns the first of tab, semicolon and comma that cuts it into cells, or else a blank. */
  char separator() {
    for (char separator : new char[] {'\t', ';', ','}) {
      if (isCutBy(separator)) {
        return separator;
      }
    }
    return ' ';
  }

  boolean isCutBy(char separator) {
    return Csv.cells(InputLine.withoutComment(text), separator).size() > 1;
  }

  List<String> cells(char separator) {
    return Csv.cells(text, separator);
  }

  boolean isPrintedByR() {
    return NumberList.R_LABEL.matcher(text.stripLeading()).lookingAt();
  }

  boolean isBareNumber() {
    return BARE_NUMBER.matcher(text).matches();
  }

  /** Returns whether a tab, semicolon or comma makes a number a cell of its own. */
  boolean hasNumberCell() {
    return separator() != ' ' && cells(separator()).stream().anyMatch(NumberCells::isDecimal);
  }

  /** Returns whether its words are followed by several numbers that are no date or time. */
  boolean endsInList() {
    String[] words = entry.split("[\\s,;:=\\[\\](){}]+", 0);
    return words.length > 2
        && NumberCells.isDecimal(words[words.length - 1])
        && NumberCells.isDecimal(words[words.length - 2])
        && !entry.matches(".*([0-9]:[0-9]{2}|[0-9], (19|20)[0-9]{2})[\\s,;\"]*");
  }

  /** Returns a cell, counted from 1, or "" if the row has no such. */
  String cell(int column, char separator) {
    List<String> cells = cells(separator);
    return column <= cells.size() ? cells.get(column - 1) : "";
  }

  boolean hasNumberIn(int column, char separator) {
    return cell(column, separator).matches("(?s)[\\[({]*[-+]?[0-9].*");
  }
}
