package org.stringattractors.internal.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stringattractors.internal.format.FlatJson;
import org.stringattractors.internal.format.Json;
import org.stringattractors.problem.InputException;

/** The record of one run. It says all that is needed to interpret it, so records can be merged. */
final class Run {
  /** What a run that solves nothing counts in PAR-2, in time limits. */
  private static final int PENALTY = 2;

  private static final List<Column> REQUIRED =
      List.of(
          Column.INSTANCE,
          Column.BACKEND,
          Column.MODEL,
          Column.REPEAT,
          Column.WALL_SECONDS,
          Column.TIME_LIMIT);

  private final Map<Column, String> values = new EnumMap<>(Column.class);

  /** Sets a field, while the record is being made. An empty value means none. */
  Run set(Column column, Object value) {
    if (value.toString().isEmpty()) {
      values.remove(column);
    } else {
      values.put(column, value.toString());
    }
    return this;
  }

  Run setDecimal(Column column, double value) {
    return set(column, String.format(Locale.ROOT, "%.3f", value));
  }

  boolean has(Column column) {
    return values.containsKey(column);
  }

  String text(Column column) {
    return values.getOrDefault(column, "");
  }

  double number(Column column) {
    return Double.parseDouble(text(column));
  }

  Outcome outcome() {
    return Outcome.of(text(Column.STATUS)).orElseThrow();
  }

  /** Returns whether the whole process proved the minimum within the time limit. */
  boolean isSolved() {
    return outcome() == Outcome.OPTIMAL && number(Column.WALL_SECONDS) <= number(Column.TIME_LIMIT);
  }

  double par2() {
    return isSolved() ? number(Column.WALL_SECONDS) : PENALTY * number(Column.TIME_LIMIT);
  }

  /** Returns what identifies the instance, from whatever directory its file was named. */
  List<String> instanceKey() {
    String path = text(Column.INSTANCE).replace('\\', '/');
    return List.of(
        path.substring(path.lastIndexOf('/') + 1), text(Column.OPTIONS), text(Column.CHECKSUM));
  }

  /** Returns what identifies the run in a campaign. */
  List<Object> key() {
    return List.of(instanceKey(), contestant(), text(Column.REPEAT));
  }

  String instanceName() {
    return text(Column.INSTANCE) + (has(Column.OPTIONS) ? " (" + text(Column.OPTIONS) + ")" : "");
  }

  /** Returns the backend, and the model unless it is the usual one. */
  String contestant() {
    return text(Column.BACKEND) + (isWhole() ? " (whole)" : "");
  }

  boolean isWhole() {
    return text(Column.MODEL).equals(ModelChoice.WHOLE.label());
  }

  /** Returns the outcome in a few words. */
  String verdict() {
    String bounds =
        outcome() == Outcome.OPTIMAL
            ? text(Column.SIZE)
            : text(Column.LOWER_BOUND) + ".." + text(Column.SIZE);
    return outcome().label() + (outcome().isAnswer() ? " " + bounds : "");
  }

  /** Returns the run in one line. */
  String describe() {
    return String.format(
        "%s, %s: %s in %s s%s",
        instanceName(),
        contestant(),
        verdict(),
        text(Column.WALL_SECONDS),
        has(Column.MESSAGE) ? ": " + text(Column.MESSAGE) : "");
  }

  void writeLine(OutputStream out) throws IOException {
    Json.writeLine(
        out,
        json -> {
          for (Map.Entry<Column, String> field : values.entrySet()) {
            json.writeFieldName(field.getKey().label);
            if (field.getKey().isNumber) {
              json.writeNumber(field.getValue());
            } else {
              json.writeString(field.getValue());
            }
          }
        });
  }

  /** Reads a line that {@link #writeLine} wrote. */
  static Run parse(String line) {
    Map<String, String> fields;
    try {
      fields = FlatJson.read(line);
    } catch (IOException e) {
      throw new InputException("the record is not valid JSON", e);
    }
    if (!Integer.toString(Json.FORMAT).equals(fields.get("format"))) {
      throw new InputException("the record is not in format " + Json.FORMAT);
    }
    Run run = new Run();
    for (Column column : Column.values()) {
      String value = fields.getOrDefault(column.label, "");
      boolean isGood =
          value.isEmpty()
              ? !REQUIRED.contains(column)
              : !column.isNumber || value.matches("-?(0|[1-9][0-9]{0,18})(\\.[0-9]+)?");
      if (!isGood || column == Column.STATUS && Outcome.of(value).isEmpty()) {
        throw new InputException("the record has no usable \"" + column.label + "\"");
      }
      run.set(column, value);
    }
    return run;
  }
}
