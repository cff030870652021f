package org.stringattractors.internal.format.numbers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.io.InputBytes;

/**
 * Reads a file of numbers below any title rows: all of them, or one column. The first piece of the
 * file that it is given decides the layout.
 */
public final class NumberTable {
  private static final int ROWS_TO_TELL_BY = 100;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");
  private static final Pattern SUMMARY = Pattern.compile("(?i)((grand )?total|sum|average):?");
  private static final Set<String> POSITION_TITLES = Set.of("position", "positions", "pos");
  private static final Set<String> RECORD_TITLES =
      Set.of("chr", "chrom", "chromosome", "contig", "record", "seqname", "seqid");

  private final InputBytes source;
  private final boolean holdsPositions;
  private final boolean isOfCollection;

  /** Counted from 1, or 0 for all numbers. */
  private int column;

  private char separator;

  /** The columns that the titles name, if one of those was chosen. */
  private int width = Integer.MAX_VALUE;

  private boolean hasBegun;
  private boolean isInsideLine;

  private NumberTable(
      InputBytes source, int column, boolean holdsPositions, boolean isOfCollection) {
    this.source = source;
    this.column = column;
    this.holdsPositions = holdsPositions;
    this.isOfCollection = isOfCollection;
  }

  public static NumberTable ofSymbols(InputBytes source, int column) {
    return new NumberTable(source, column, false, false);
  }

  static NumberTable ofPositions(InputBytes source, int column, boolean isOfCollection) {
    return new NumberTable(source, column, true, isOfCollection);
  }

  /** Returns the numbers in the next piece of the decoded file, which starts at a line. */
  public int[] read(String piece, int firstLine) {
    if (hasBegun) {
      return readBody(piece, firstLine);
    }
    hasBegun = true;
    List<TableRow> rows = new ArrayList<>(TableRow.firstOf(piece, ROWS_TO_TELL_BY));
    Matcher declared = SEPARATOR_LINE.matcher(rows.isEmpty() ? "" : rows.get(0).text());
    int lastSkipped = 0;
    if (declared.matches()) {
      separator = declared.group(1).charAt(0);
      lastSkipped = rows.remove(0).line();
    }
    int titles = column > 0 ? titlesAboveColumn(rows) : titlesAbove(rows);
    lastSkipped = titles > 0 ? rows.get(titles - 1).line() : lastSkipped;
    if (titles > 1 || (titles == 1 && rows.get(0).numberCount() > 0)) {
      source.notice("has titles down to line " + lastSkipped + ", which are skipped");
    }
    int start = 0;
    for (int line = 0; line < lastSkipped; line++) {
      start = piece.indexOf('\n', start) < 0 ? piece.length() : piece.indexOf('\n', start) + 1;
    }
    int[] numbers = readBody(piece.substring(start), lastSkipped + 1);
    if (column == 0 && isIndexed(rows.subList(titles, rows.size()), numbers)) {
      source.notice(
          "is read as one list but looks like an index and a value on each line; for the values, give --column 2");
    }
    return numbers;
  }

  /** Returns how many rows are titles. A column headed "position" becomes the one to read. */
  private int titlesAbove(List<TableRow> rows) {
    int words = (int) rows.stream().takeWhile(TableRow::startsWithWord).count();
    for (int row = 0; holdsPositions && row < Math.min(words, rows.size() - 1); row++) {
      if (choosePositions(rows.get(row), rows.subList(row + 1, rows.size()))) {
        return row + 1;
      }
    }
    // A row with a number is a title only if something sets it apart from the data.
    int titles = words == rows.size() ? 0 : words;
    while (titles > 0
        && rows.get(titles - 1).numberCount() > 0
        && rows.get(titles).line() == rows.get(titles - 1).line() + 1) {
      titles--;
    }
    if (titles > 0) {
      refuseTable(rows.get(titles - 1), rows.subList(titles, rows.size()));
    }
    return titles;
  }

  private boolean choosePositions(TableRow header, List<TableRow> below) {
    char between = separator != 0 ? separator : header.separator();
    List<String> names =
        new ArrayList<>(Tables.cells(header.text().toLowerCase(Locale.ROOT), between));
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    int[] found =
        IntStream.rangeClosed(1, names.size())
            .filter(i -> POSITION_TITLES.contains(names.get(i - 1)))
            .toArray();
    boolean isSentence =
        between == ' '
            && (below.size() < 2 || Tables.cells(below.get(0).text(), ' ').size() != names.size());
    if (names.size() < 2
        || found.length != 1
        || isSentence
        || !below.get(0).hasNumberIn(found[0], between)) {
      return false;
    }
    if (isOfCollection && names.stream().anyMatch(RECORD_TITLES::contains)) {
      throw source.errorAt(
          header.line(),
          "the positions seem to count within records; give them as BED, or give --column "
              + found[0]
              + " if they run on from record to record");
    }
    column = found[0];
    separator = between;
    width = names.size();
    return true;
  }

  /** The columns of a table would be read as one list. */
  private void refuseTable(TableRow title, List<TableRow> below) {
    TableRow first = below.get(0);
    boolean isOneList = below.size() == 1 && title.separator() == ' ';
    boolean isApart =
        first.line() > title.line() + 1
            && (below.size() == 1 || below.get(1).line() == first.line() + 1)
            && Tables.cells(title.entry().replaceFirst("[,;\\s]+$", ""), title.separator()).size()
                != first.numberCount();
    if (first.numberCount() > 1 && !isOneList && !isApart) {
      throw source.errorAt(
          first.line(),
          "%s under the title %s is a row of several columns; choose one with --column, or drop the title"
              .formatted(Quoting.quote(first.entry()), Quoting.quote(title.entry())));
    }
  }

  /** Returns how many rows are titles, when the user has chosen the column. */
  private int titlesAboveColumn(List<TableRow> rows) {
    if (rows.isEmpty()) {
      return 0;
    }
    if (separator == 0) {
      separator = commonSeparator(rows);
    }
    boolean dataStartWithWords = rows.get(rows.size() - 1).startsWithWord();
    int titles = 0;
    for (TableRow row : rows.subList(0, rows.size() - 1)) {
      String cell = row.cell(column, separator);
      boolean isData =
          dataStartWithWords
              && (row.hasNumberIn(column, separator)
                  || (cell.isEmpty()
                      && row.separator() == separator
                      && Tables.cells(row.text(), separator).size() >= column
                      && rows.get(titles + 1).hasNumberIn(column, separator)));
      if (!row.startsWithWord() || isData || TableRow.isMissingValue(cell)) {
        break;
      }
      titles++;
    }
    return titles;
  }

  /** Returns the separator that cuts most rows. Of equals, a blank is the last choice. */
  private static char commonSeparator(List<TableRow> rows) {
    char best = ' ';
    long most = 0;
    for (char candidate : new char[] {'\t', ';', ',', ' '}) {
      long cut =
          rows.stream().filter(row -> row.numberCount() > 0 && row.isCutBy(candidate)).count();
      best = cut > most ? candidate : best;
      most = Math.max(most, cut);
    }
    return best;
  }

  /** Returns whether each row is two numbers, of which the first counts up. */
  private static boolean isIndexed(List<TableRow> rows, int[] numbers) {
    return rows.size() >= 3
        && numbers.length >= 2 * rows.size()
        && IntStream.range(0, rows.size())
            .allMatch(
                row -> numbers[2 * row] == numbers[0] + row && rows.get(row).numberCount() == 2);
  }

  private int[] readBody(String piece, int firstLine) {
    if (column == 0) {
      return NumberList.parse(source, piece, firstLine);
    }
    if (isInsideLine && !piece.isEmpty()) {
      throw source.errorAt(firstLine, "the line is too long for a row of a table");
    }
    isInsideLine = !piece.endsWith("\n");
    IntArrayList numbers = new IntArrayList();
    int line = firstLine;
    for (Iterator<String> rows = piece.lines().iterator(); rows.hasNext(); line++) {
      String row = rows.next();
      if (TableRow.entryOf(row).isEmpty()) {
        NumberCells.refuseError(source, row.substring(Math.max(0, row.indexOf('#'))), line);
      } else {
        numbers.add(numberIn(row, line));
      }
    }
    return numbers.toIntArray();
  }

  private int numberIn(String row, int line) {
    List<String> cells =
        Tables.cells(separator == ' ' ? row.replaceFirst("\\s#\\s.*", "") : row, separator);
    if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
      throw source.errorAt(
          line, "the row has more cells than there are titles; choose one with --column");
    }
    if (!cells.isEmpty() && SUMMARY.matcher(cells.get(0)).matches()) {
      source.notice(
          "has a row called %s at line %s, which is read as data; if it sums up the others, remove it"
              .formatted(Quoting.quote(cells.get(0)), line));
    }
    String cell = column <= cells.size() ? cells.get(column - 1) : "";
    int[] numbers = NumberList.parse(source, cell, line);
    if (numbers.length != 1) {
      String fault =
          cell.isEmpty()
              ? " is empty or missing in " + Quoting.quote(row)
              : " holds " + Quoting.quote(cell) + ", which is not one number in plain digits";
      throw source.errorAt(line, "column " + column + fault);
    }
    return numbers[0];
  }
}
