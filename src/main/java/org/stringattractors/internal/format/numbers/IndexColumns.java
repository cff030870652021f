package org.stringattractors.internal.format.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stringattractors.internal.io.InputBytes;

/** Spots a table with an index among files that would be read as one list. */
final class IndexColumns {
  /** A row also ends at a bracket, as in Python's [(0, 4), (1, 7)]. */
  private static final Pattern ROW_END = Pattern.compile("[)\\]}]");

  private static final Pattern BETWEEN = Pattern.compile("[\\s,;\"\\[({]+");
  private static final int ROWS_TO_TELL_BY = 100;
  private static final int SHORTEST_INDEX_ROW = 5;

  private IndexColumns() {}

  static void refuse(InputBytes source, List<TableRow> lines) {
    List<double[]> rows =
        lines.stream()
            .flatMap(line -> ROW_END.splitAsStream(line.entry()))
            .map(IndexColumns::numbersIn)
            .filter(row -> row.length > 0)
            .limit(ROWS_TO_TELL_BY)
            .toList();
    if (rows.size() < 2 || rows.get(0).length == NumberList.NUMBERS_PER_LINE) {
      return;
    }
    String asList = "; if all numbers are data, write them on one line with no brackets";
    if (hasIndexRow(rows)) {
      throw source.error("may have a row of indices above its values; remove that row" + asList);
    }
    List<double[]> table = withoutOddEnds(rows);
    int width = table.get(0).length;
    if (width < 2 || table.stream().anyMatch(row -> row.length != width) || isAscending(table)) {
      return;
    }
    double[] first = column(table, 0);
    boolean isFirst = isIndex(first, width);
    if (isFirst
        || (table.size() > 2
            && counts(column(table, width - 1), 1)
            && (width == 2 || table.size() > 4))) {
      throw source.error(
          "may have an index and %s in each row; for the values, give --column %s%s"
              .formatted(
                  width == 2 ? "a value" : "values",
                  width > 2 ? "N" : isFirst ? "2" : "1",
                  asList));
    }
  }

  /** Returns whether the cells count from 0 or 1, as the names that R and pandas make up do. */
  static boolean areOrdinals(List<String> cells) {
    double[] numbers = numbersIn(String.join(" ", cells));
    return numbers.length == cells.size()
        && numbers.length > 0
        && numbers[0] <= 1
        && counts(numbers, 1);
  }

  private static boolean isIndex(double[] first, int width) {
    if (first.length < 3) {
      return width == 2 && first.length == 2 && first[0] <= 1 && counts(first, 1);
    }
    if (width > 2) {
      // An offset goes up by the number of values in a row.
      return (counts(first, 1) || counts(first, width - 1)) && (first[0] <= 1 || first.length > 3);
    }
    // The rows of a table may have been filtered or sorted since they were numbered.
    return Arrays.stream(first).distinct().count() == first.length;
  }

  /** R prints a named vector like this, and wraps both rows together. */
  private static boolean hasIndexRow(List<double[]> rows) {
    double[] names = rows.get(0);
    return names.length >= SHORTEST_INDEX_ROW
        && names[0] <= 1
        && counts(names, 1)
        && rows.get(1).length == names.length
        && !Arrays.equals(names, rows.get(1))
        && !isAscending(rows)
        && (rows.size() == 2 || rows.get(2)[0] == names[0] + names.length);
  }

  /** A count may stand above a table, and a total or a cut row below it. */
  private static List<double[]> withoutOddEnds(List<double[]> rows) {
    int width = rows.get(rows.size() / 2).length;
    int from = rows.get(0).length == width ? 0 : 1;
    int to = rows.size() - (rows.get(rows.size() - 1).length == width ? 0 : 1);
    return to - from < 3 ? rows : rows.subList(from, to);
  }

  /** Sorted positions are a list however they are wrapped. */
  private static boolean isAscending(List<double[]> rows) {
    double[] all = rows.stream().flatMapToDouble(Arrays::stream).toArray();
    return IntStream.range(1, all.length).allMatch(i -> all[i - 1] < all[i]);
  }

  private static boolean counts(double[] numbers, int step) {
    return IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i * step);
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** Returns none for a row that has anything else. */
  private static double[] numbersIn(String row) {
    List<String> words = BETWEEN.splitAsStream(row).filter(word -> !word.isEmpty()).toList();
    return words.stream().allMatch(NumberCells::isDecimal)
        ? words.stream().mapToDouble(Double::parseDouble).toArray()
        : new double[0];
  }
}
