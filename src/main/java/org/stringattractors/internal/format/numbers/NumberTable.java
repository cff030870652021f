package org.stringattractors.internal.format.numbers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.Csv;
import org.stringattractors.internal.io.InputBytes;

/**
 * Reads a file of numbers below any title rows: all of them, or one column. The first piece of the
 * file that it is given decides the layout.
 */
public final class NumberTable {
  /** What pandas prints below a series or a table. */
  private static final Pattern FOOTER =
      Pattern.compile("((Name|Length|Freq): .*, )?dtype: \\w+|\\[\\d+ rows x \\d+ columns]");

  private final InputBytes source;
  private final TableLayout layout;
  private final Totals totals;
  private long count;
  private boolean isInsideLine;

  private NumberTable(InputBytes source, TableLayout layout, Totals totals) {
    this.source = source;
    this.layout = layout;
    this.totals = totals;
  }

  /** Takes a column counted from 1, or 0 for all numbers. */
  public static NumberTable ofSymbols(InputBytes source, int column) {
    return new NumberTable(
        source, new TableLayout(source, column, false, false), new Totals(source, false));
  }

  static NumberTable ofPositions(InputBytes source, int column, boolean isOfCollection) {
    return new NumberTable(
        source, new TableLayout(source, column, true, isOfCollection), new Totals(source, true));
  }

  /** Returns the numbers in a whole decoded file. */
  public int[] read(String text, int firstLine) {
    int[] numbers = readPiece(text, firstLine);
    finish();
    return numbers;
  }

  /** Returns the numbers in the next piece of the decoded file. */
  int[] readPiece(String piece, int firstLine) {
    int skipped = layout.isSettled() ? 0 : layout.settle(piece);
    int start = 0;
    for (int line = 0; line < skipped; line++) {
      start = piece.indexOf('\n', start) < 0 ? piece.length() : piece.indexOf('\n', start) + 1;
    }
    String body = piece.substring(start);
    if (layout.column() > 0) {
      return readColumn(body, firstLine + skipped);
    }
    int[] numbers = NumberList.parse(source, body, firstLine + skipped, count);
    count += numbers.length;
    if (layout.isBareColumn()) {
      Arrays.stream(numbers).forEach(number -> totals.add(number, ""));
    }
    return numbers;
  }

  /** Must follow the last piece. */
  void finish() {
    totals.refuseUnnamed();
  }

  private int[] readColumn(String piece, int firstLine) {
    if (isInsideLine && !piece.isEmpty()) {
      throw source.errorAt(firstLine, "the line is too long for a row of a table");
    }
    isInsideLine = !piece.endsWith("\n");
    IntArrayList numbers = new IntArrayList();
    Csv.read(
        source,
        withoutRemarks(piece, firstLine),
        firstLine,
        layout.separator(),
        (cells, line) -> readRow(cells, line, numbers));
    return numbers.toIntArray();
  }

  /** Empties the lines that are no rows, since a quote in them would open a cell. */
  private String withoutRemarks(String piece, int firstLine) {
    StringBuilder rows = new StringBuilder(piece.length() + 1);
    int number = firstLine;
    for (Iterator<String> lines = piece.lines().iterator(); lines.hasNext(); number++) {
      String line = lines.next();
      String stripped = line.strip();
      if (stripped.startsWith("#")) {
        NumberCells.refuseError(source, stripped, number);
      } else if (layout.separator() != ' ') {
        rows.append(line);
      } else if (!FOOTER.matcher(stripped).matches()) {
        String row = Csv.withSingleBlanks(stripped);
        rows.append(row, 0, row.contains(" # ") ? row.indexOf(" # ") : row.length());
      }
      rows.append('\n');
    }
    return rows.toString();
  }

  private void readRow(List<String> cells, int line, IntArrayList numbers) {
    int column = layout.column();
    String cell = column <= cells.size() ? cells.get(column - 1) : "";
    int[] found = NumberList.parse(source, cell, line);
    if (found.length != 1) {
      String row = String.join(String.valueOf(layout.separator()), cells);
      if (found.length == 0 && TableRow.entryOf(row).isEmpty()) {
        NumberCells.refuseError(source, row.substring(Math.max(0, row.indexOf('#'))), line);
        return;
      }
      String fault =
          cell.isEmpty()
              ? " is empty or missing in " + Quoting.quote(row)
              : " holds " + Quoting.quote(cell) + ", which is not one number in plain digits";
      throw source.errorAt(line, "column " + column + fault);
    }
    for (int i = 0; i < cells.size(); i++) {
      if (i >= layout.width() && !cells.get(i).isEmpty()) {
        throw source.errorAt(
            line, "the row has more cells than there are titles; choose one with --column");
      }
      // Only CSV is always written with quotes that pair; elsewhere a stray one would swallow rows.
      if (Character.isWhitespace(layout.separator()) && cells.get(i).indexOf('\n') >= 0) {
        throw source.errorAt(line, "a quote is not closed in its line");
      }
    }
    if (!totals.isTotal(cells, found[0], line)) {
      int label = column == 1 ? 1 : 0;
      totals.add(found[0], label < cells.size() ? cells.get(label) : "");
      numbers.add(found[0]);
    }
  }
}
