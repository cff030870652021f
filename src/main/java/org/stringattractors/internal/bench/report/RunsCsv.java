package org.stringattractors.internal.bench.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.Tables;

/** The runs as comma-separated values, quoted as in RFC 4180. */
public final class RunsCsv {
  private RunsCsv() {}

  public static String of(List<RunRecord> runs) {
    StringBuilder csv = new StringBuilder(line("format", column -> column.label));
    for (RunRecord run : runs) {
      csv.append(
          line(
              Integer.toString(Json.FORMAT),
              column -> column.isNumber ? run.text(column) : Tables.csvCell(run.text(column))));
    }
    return csv.toString();
  }

  private static String line(String format, Function<RunField, String> cellOf) {
    return Arrays.stream(RunField.values())
        .map(cellOf)
        .collect(Collectors.joining(",", "", "," + format + "\n"));
  }
}
