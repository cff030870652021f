package org.stringattractors.internal.format;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a result as the cells of one row. The column "a.b" is field b of a. */
public final class Cells {
  private Cells() {}

  /** Returns a row of CSV. All text is quoted, since a word such as 0101 is no number. */
  public static String csv(JsonObject row, List<String> columns) {
    StringJoiner cells = new StringJoiner(",");
    for (String column : columns) {
      Object value = valueAt(row, column);
      cells.add(value instanceof String text ? Tables.quotedCsvCell(text) : plain(value, " "));
    }
    return cells.toString();
  }

  /** Returns the first column, then name=value for each other that has a value, between tabs. */
  public static String labelled(JsonObject row, List<String> columns) {
    StringBuilder cells = new StringBuilder(plain(row, columns.get(0)));
    for (String column : columns.subList(1, columns.size())) {
      Object value = valueAt(row, column);
      if (value != null) {
        cells.append('\t').append(column).append('=').append(plain(value, ","));
      }
    }
    return cells.toString();
  }

  /** Returns one cell for a terminal, which is empty if there is no such field. */
  public static String plain(JsonObject row, String column) {
    return plain(valueAt(row, column), ",");
  }

  private static @Nullable Object valueAt(JsonObject row, String column) {
    int dot = column.indexOf('.');
    if (dot < 0) {
      return row.get(column);
    }
    return row.get(column.substring(0, dot)) instanceof JsonObject inner
        ? inner.get(column.substring(dot + 1))
        : null;
  }

  private static String plain(@Nullable Object value, String separator) {
    if (value instanceof String text) {
      return Quoting.escape(text);
    }
    if (value instanceof JsonObject.Positions positions) {
      return Tables.joined(positions.fromZero(), positions.base(), separator);
    }
    if (value instanceof IntStream numbers) {
      return Tables.joined(numbers.toArray(), 0, separator);
    }
    if (value instanceof Stream<?> lists) {
      StringJoiner all = new StringJoiner("|");
      for (Iterator<?> items = lists.iterator(); items.hasNext(); ) {
        all.add(plain(items.next(), separator));
      }
      return all.toString();
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (value instanceof Enum<?> constant) {
      return EnumLabels.of(constant);
    }
    return value == null ? "" : value.toString();
  }
}
