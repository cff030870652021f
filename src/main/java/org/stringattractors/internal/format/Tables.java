package org.stringattractors.internal.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out cells so that users' text stays text. */
public final class Tables {
  private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@])");

  private Tables() {}

  /** Returns rows in aligned columns: the first to the left, and the others to the right. */
  public static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        text.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Returns numbers, each raised by a base, with a separator between them. */
  public static String joined(int[] numbers, int base, String separator) {
    StringBuilder text = new StringBuilder();
    for (int number : numbers) {
      text.append(text.isEmpty() ? "" : separator).append(number + base);
    }
    return text.toString();
  }

  /** Returns a header, and a line with those fields of each object. */
  public static String csv(Stream<String> columns, Stream<JsonObject> rows) {
    List<String> names = columns.toList();
    StringBuilder csv = new StringBuilder(String.join(",", names)).append('\n');
    rows.map(row -> names.stream().map(name -> csvValue(row.get(name))).toList())
        .forEach(cells -> csv.append(String.join(",", cells)).append('\n'));
    return csv.toString();
  }

  private static String csvValue(@Nullable Object value) {
    if (value == null || value instanceof Number) {
      return value == null ? "" : new BigDecimal(value.toString()).toPlainString();
    }
    return csvCell(value instanceof Enum<?> constant ? EnumLabels.of(constant) : value.toString());
  }

  /**
   * Returns text as a cell of CSV, quoted as in RFC 4180. An apostrophe keeps it from being run as
   * a formula, also by a spreadsheet that splits cells at semicolons and so sees no quotes round
   * the part after one.
   */
  private static String csvCell(String text) {
    String inert = inert(text);
    return inert.matches("[^,;\"]*") ? inert : quoted(inert);
  }

  /** Does the same, always in quotes. */
  static String quotedCsvCell(String text) {
    return quoted(inert(text));
  }

  private static String inert(String text) {
    return FORMULA_START.matcher(Quoting.escape(text)).replaceAll("$1'");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
