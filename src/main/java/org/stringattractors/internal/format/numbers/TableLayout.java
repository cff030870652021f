package org.stringattractors.internal.format.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.Csv;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/** Tells from the first rows of a file of numbers which are titles, and what to read below them. */
final class TableLayout {
  private static final int ROWS_TO_TELL_BY = 100;
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=([\\p{Punct}\t &&[^\"]])\"?[,;\\s]*");
  private static final Pattern QUOTED_OUTPUT = Pattern.compile("#>? *\\[1] +[0-9]");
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

  private boolean isSettled;
  private boolean isBareColumn;

  TableLayout(InputBytes source, int column, boolean holdsPositions, boolean isOfCollection) {
    this.source = source;
    this.column = column;
    this.holdsPositions = holdsPositions;
    this.isOfCollection = isOfCollection;
  }

  boolean isSettled() {
    return isSettled;
  }

  int column() {
    return column;
  }

  char separator() {
    return separator;
  }

  int width() {
    return width;
  }

  /** Returns whether it is a list with a number on each line, as a spreadsheet saves a column. */
  boolean isBareColumn() {
    return isBareColumn;
  }

  /** Looks at the opening of the file, and returns how many lines come before the data. */
  int settle(String opening) {
    isSettled = true;
    List<TableRow> rows = new ArrayList<>(TableRow.firstOf(opening, ROWS_TO_TELL_BY));
    Matcher declared = SEPARATOR_LINE.matcher(rows.isEmpty() ? "" : rows.get(0).text());
    int skipped = 0;
    if (declared.matches()) {
      separator = declared.group(1).charAt(0);
      skipped = rows.remove(0).line();
    }
    if (rows.isEmpty()) {
      if (QUOTED_OUTPUT.matcher(opening).find()) {
        throw source.error("has R's output in comments only; remove the # before each line");
      }
      separator = separator == 0 ? ',' : separator;
      return skipped;
    }
    int titles = column > 0 ? titlesAboveColumn(rows) : titlesAbove(rows);
    List<TableRow> data = rows.subList(titles, rows.size());
    if (column > 0 && data.get(0).isPrintedByR()) {
      throw source.errorAt(
          data.get(0).line(),
          "what R prints has no columns to choose from; leave out --column, or save it with write.csv");
    }
    if (column == 0 && data.size() > 1 && isPandasHeader(data, data.get(0).separator())) {
      throw severalColumns(data.get(0), data.get(1));
    }
    if (column == 0 && !data.get(0).isPrintedByR()) {
      IndexColumns.refuse(source, data);
      isBareColumn = data.stream().allMatch(TableRow::isBareNumber);
    }
    return titles > 0 ? rows.get(titles - 1).line() : skipped;
  }

  /** Returns how many rows are titles. A column headed "position" becomes the one to read. */
  private int titlesAbove(List<TableRow> rows) {
    int words = (int) rows.stream().takeWhile(TableRow::startsWithWord).count();
    for (int row = 0; holdsPositions && row < Math.min(words, rows.size() - 1); row++) {
      if (choosePositions(rows.get(row), rows.subList(row + 1, rows.size()))) {
        return row + 1;
      }
    }
    int titles = words == rows.size() ? 0 : words;
    // A row with a number is a title only if something sets it apart from the data.
    while (titles > 0
        && rows.get(titles - 1).numberCount() > 0
        && (!isSetApart(rows, titles) || rows.get(titles - 1).hasNumberCell())) {
      titles--;
    }
    for (TableRow title : rows.subList(0, titles)) {
      if (title.endsInList()) {
        throw titleOrData(title);
      }
    }
    if (titles > 0 && !rows.get(titles).isPrintedByR()) {
      refuseTable(rows, titles);
    }
    return titles;
  }

  /** Returns whether the gap above a row is wider than the one below it. */
  private static boolean isSetApart(List<TableRow> rows, int row) {
    int below = row + 1 < rows.size() ? rows.get(row + 1).line() - rows.get(row).line() : 1;
    return rows.get(row).line() - rows.get(row - 1).line() > below;
  }

  private boolean choosePositions(TableRow header, List<TableRow> below) {
    char between = separator != 0 ? separator : header.separator();
    List<String> names =
        new ArrayList<>(Csv.cells(header.text().toLowerCase(Locale.ROOT), between));
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    int[] found =
        IntStream.rangeClosed(1, names.size())
            .filter(i -> POSITION_TITLES.contains(names.get(i - 1)))
            .toArray();
    boolean isSentence =
        between == ' '
            && (below.size() < 2 || Csv.cells(below.get(0).text(), ' ').size() != names.size());
    if (names.size() < 2
        || found.length != 1
        || isSentence
        || below.stream().limit(2).noneMatch(row -> row.hasNumberIn(found[0], between))
        || (between == ' ' && !below.get(0).hasNumberIn(found[0], between))) {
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
  private void refuseTable(List<TableRow> rows, int titles) {
    TableRow title = rows.get(titles - 1);
    TableRow first = rows.get(titles);
    boolean isOneList = titles + 1 == rows.size() && title.separator() == ' ';
    boolean isApart =
        isSetApart(rows, titles)
            && Csv.cells(title.entry().replaceFirst("[,;\\s]+$", ""), title.separator()).size()
                != first.numberCount();
    if (first.numberCount() > 1 && !isOneList && !isApart) {
      throw severalColumns(title, first);
    }
  }

  private InputException severalColumns(TableRow title, TableRow first) {
    return source.errorAt(
        first.line(),
        "%s under the title %s is a row of several columns; choose one with --column, counting any index as column 1"
            .formatted(Quoting.quote(first.entry()), Quoting.quote(title.text().strip())));
  }

  private InputException titleOrData(TableRow row) {
    return source.errorAt(
        row.line(),
        Quoting.quote(row.text().strip())
            + " may be a title or data; start it with # if it is a title, and otherwise "
            + (column > 0 ? "put a row of column names above it" : "remove its words"));
  }

  /** Returns how many rows are titles, when the user has chosen the column. */
  private int titlesAboveColumn(List<TableRow> rows) {
    if (separator == 0) {
      separator = commonSeparator(rows);
    }
    int titles = titlesInWords(rows);
    List<TableRow> below = rows.subList(titles, rows.size());
    boolean hasHeader = titles > 0 && namesColumns(rows.get(titles - 1));
    if (!hasHeader && below.size() > 1) {
      if (isPandasHeader(below, separator)) {
        titles++;
      } else if (mayBeHeader(below)) {
        throw titleOrData(below.get(0));
      }
    }
    if (column == 1
        && titles > 0
        && leavesFirstColumnUnnamed(rows.get(titles - 1), rows.subList(titles, rows.size()))) {
      throw source.errorAt(
          rows.get(titles - 1).line(),
          "column 1 has no title, so it is the index that pandas or R adds; the data start at --column 2");
    }
    return titles;
  }

  /** Counts down to the last row of words above the data. A row below it is never a title. */
  private int titlesInWords(List<TableRow> rows) {
    boolean areLabelled =
        rows.get(Math.max(0, rows.size() - 2)).startsWithWord()
            && rows.get(rows.size() - 1).startsWithWord();
    int titles = 0;
    for (int i = 0; i < rows.size() - 1 && rows.get(i).startsWithWord(); i++) {
      TableRow row = rows.get(i);
      String cell = row.cell(column, separator);
      NumberCells.refuseError(source, cell, row.line());
      boolean isUnderHeader = titles > 0 && namesColumns(rows.get(titles - 1));
      boolean isAboveData =
          row.cells(separator).size() >= column && rows.get(i + 1).hasNumberIn(column, separator);
      boolean lacksValue = isAboveData && cell.chars().noneMatch(Character::isLetter);
      boolean isFirstOfTable =
          isUnderHeader
              && rows.get(titles - 1).line() + 1 == row.line()
              && rows.get(titles - 1).cells(separator).size() == row.cells(separator).size()
              && (areLabelled || cell.chars().anyMatch(Character::isDigit));
      if (TableRow.isMissingValue(cell)
          || isFirstOfTable
          || ((areLabelled || isUnderHeader)
              && (lacksValue || row.hasNumberIn(column, separator)))) {
        break;
      }
      titles = row.hasNumberIn(column, separator) ? titles : i + 1;
    }
    return titles;
  }

  private boolean namesColumns(TableRow row) {
    return row.cell(column, separator).chars().anyMatch(Character::isLetter)
        && (column > 1 || row.cells(separator).stream().skip(1).anyMatch(cell -> !cell.isEmpty()));
  }

  /** pandas calls its columns 0, 1 and so on, and leaves the place above its index empty. */
  private static boolean isPandasHeader(List<TableRow> rows, char separator) {
    String text = rows.get(0).text();
    if (rows.get(0).startsWithWord() || !(text.startsWith("\"\"") || text.charAt(0) == separator)) {
      return false;
    }
    List<String> names = rows.get(0).cells(separator);
    names = names.subList(names.get(0).isEmpty() ? 1 : 0, names.size());
    int width = names.size() + 1;
    return IndexColumns.areOrdinals(names)
        && names.get(0).equals("0")
        && rows.stream()
            .skip(1)
            .limit(2)
            .map(row -> row.cells(separator))
            .allMatch(cells -> cells.size() == width && !cells.get(0).isEmpty());
  }

  /** Returns whether a first row with a number in the column is unlike the rows below it. */
  private boolean mayBeHeader(List<TableRow> rows) {
    List<String> first = rows.get(0).cells(separator);
    List<String> labels = rows.stream().skip(1).map(row -> row.cell(1, separator)).toList();
    if (!rows.get(0).hasNumberIn(column, separator)) {
      return false;
    }
    if (first.get(0).isEmpty()) {
      return labels.stream().noneMatch(String::isEmpty);
    }
    if (rows.get(0).startsWithWord()) {
      return 2 * rows.stream().skip(1).filter(TableRow::startsWithWord).count() < labels.size();
    }
    // pandas writes 0,1 above two columns, but an index 0 may also have the value 1.
    return separator != ' '
        && first.size() > 1
        && first.get(0).equals("0")
        && IndexColumns.areOrdinals(first)
        && !(labels.get(0).equals("1")
            && IndexColumns.areOrdinals(labels.subList(0, Math.min(3, labels.size()))));
  }

  /** R's write.table and the print of a data frame have no cell at all above the index. */
  private boolean leavesFirstColumnUnnamed(TableRow header, List<TableRow> data) {
    List<String> names = header.cells(separator);
    return (names.size() > 1 && names.get(0).matches("|Unnamed: 0"))
        || (names.size() + 1 == data.get(0).cells(separator).size()
            && (header.text().matches("[\\s\"].*")
                || IndexColumns.areOrdinals(
                    data.stream().map(row -> row.cell(1, separator)).toList())));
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
}
