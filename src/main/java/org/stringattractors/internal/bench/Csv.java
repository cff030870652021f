package org.stringattractors.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.Tables;

/** The runs as comma-separated values, quoted as in RFC 4180. */
final class Csv {
  private Csv() {}

  static String of(List<Run> runs) {
    StringBuilder csv = new StringBuilder(line("format", column -> column.label));
    for (Run run : runs) {
      csv.append(
          line(
              Integer.toString(Json.FORMAT),
              column -> column.isNumber ? run.text(column) : Tables.csvCell(run.text(column))));
    }
    return csv.toString();
  }

  private static String line(String format, Function<Column, String> cellOf) {
    return Arrays.stream(Column.values())
        .map(cellOf)
        .collect(Collectors.joining(",", "", "," + format + "\n"));
  }
}
