package org.stringattractors.internal.bench.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;

/** The record of one run. It says all that is needed to interpret it, so records can be merged. */
public final class RunRecord {
  /** What a run that solves nothing counts in PAR-2, in time limits. */
  private static final int PENALTY = 2;

  /** The first word of the options of a set cover. */
  static final String COVER = "cover";

  private static final List<String> FORMATS = List.of("1", "2", "3");
  private static final Map<String, String> MODELS_OF_FORMAT_1 =
      Map.of("reduced", "kernel", "whole", "minimal");

  private static final List<RunField> REQUIRED =
      List.of(
          RunField.INSTANCE,
          RunField.BACKEND,
          RunField.MODEL,
          RunField.REPEAT,
          RunField.WALL_SECONDS,
          RunField.TIME_LIMIT);

  private final Map<RunField, String> values = new EnumMap<>(RunField.class);

  /** Sets a field, while the record is being made. An empty value means none. */
  public RunRecord set(RunField column, Object value) {
    if (value.toString().isEmpty()) {
      values.remove(column);
    } else {
      values.put(column, value.toString());
    }
    return this;
  }

  RunRecord setDecimal(RunField column, double value) {
    return set(column, String.format(Locale.ROOT, "%.3f", value));
  }

  public boolean has(RunField column) {
    return values.containsKey(column);
  }

  public String text(RunField column) {
    return values.getOrDefault(column, "");
  }

  public double number(RunField column) {
    return Double.parseDouble(text(column));
  }

  public RunOutcome outcome() {
    return RunOutcome.of(text(RunField.STATUS)).orElseThrow();
  }

  /** Returns whether the whole process proved the minimum within the time limit. */
  public boolean isSolved() {
    return outcome() == RunOutcome.OPTIMAL
        && number(RunField.WALL_SECONDS) <= number(RunField.TIME_LIMIT);
  }

  public double par2() {
    return isSolved() ? number(RunField.WALL_SECONDS) : PENALTY * number(RunField.TIME_LIMIT);
  }

  /** Returns what identifies the instance, from whatever directory its file was named. */
  public List<String> instanceKey() {
    String path = text(RunField.INSTANCE).replace('\\', '/');
    return List.of(
        path.substring(path.lastIndexOf('/') + 1), text(RunField.OPTIONS), text(RunField.CHECKSUM));
  }

  /** Returns what identifies the run in a campaign. */
  public List<Object> key() {
    return List.of(instanceKey(), contestantKey(), text(RunField.REPEAT));
  }

  public String instanceName() {
    return text(RunField.INSTANCE)
        + (has(RunField.OPTIONS) ? " (" + text(RunField.OPTIONS) + ")" : "");
  }

  public boolean isCover() {
    return text(RunField.OPTIONS).startsWith(COVER);
  }

  /** Returns the label, or else the backend. */
  public String name() {
    return text(has(RunField.LABEL) ? RunField.LABEL : RunField.BACKEND);
  }

  /** Returns the name, and the model unless it is the usual one or belongs to the label. */
  public String contestant() {
    boolean isImplied =
        model() == ModelKind.KERNEL || text(RunField.CONFIG).startsWith(Configuration.MODEL_OPTION);
    return name() + (isImplied ? "" : " (" + text(RunField.MODEL) + ")");
  }

  /** Returns what identifies the configuration and the model. */
  public List<Object> contestantKey() {
    return List.of(name(), model());
  }

  public ModelKind model() {
    return modelNamed(text(RunField.MODEL)).orElseThrow();
  }

  private static Optional<ModelKind> modelNamed(String label) {
    return Stream.of(ModelKind.values())
        .filter(kind -> EnumLabels.of(kind).equals(label))
        .findFirst();
  }

  /** Returns the outcome in a few words. */
  public String verdict() {
    String bounds =
        outcome() == RunOutcome.OPTIMAL
            ? text(RunField.SIZE)
            : text(RunField.LOWER_BOUND) + ".." + text(RunField.SIZE);
    return EnumLabels.of(outcome()) + (outcome().isAnswer() ? " " + bounds : "");
  }

  /** Returns the run in one line. */
  public String describe() {
    String message = has(RunField.MESSAGE) ? ": " + text(RunField.MESSAGE) : "";
    return "%s, %s: %s in %s s%s"
        .formatted(instanceName(), contestant(), verdict(), text(RunField.WALL_SECONDS), message);
  }

  public JsonObject json() {
    // A reader of format 2 would mix up the labels of a backend, and take a set cover for a text.
    JsonObject json = JsonObject.of("format", has(RunField.LABEL) || isCover() ? 3 : 2);
    values.forEach(
        (field, value) -> json.put(field.label, field.isNumber ? new BigDecimal(value) : value));
    return json;
  }

  /** Reads a line that was written from {@link #json}. */
  public static RunRecord parse(String line) {
    Map<String, String> fields;
    try {
      fields = Json.plainValues(line);
    } catch (IOException e) {
      throw new InputException("the record is not valid JSON", e);
    }
    if (!FORMATS.contains(fields.getOrDefault("format", ""))) {
      throw new InputException("the record is not in format 1, 2 or 3");
    }
    fields.computeIfPresent(
        RunField.MODEL.label, (field, name) -> MODELS_OF_FORMAT_1.getOrDefault(name, name));
    RunRecord run = new RunRecord();
    for (RunField column : RunField.values()) {
      String value = fields.getOrDefault(column.label, "");
      boolean isGood =
          value.isEmpty()
              ? !REQUIRED.contains(column)
              : !column.isNumber || value.matches("-?(0|[1-9][0-9]{0,18})(\\.[0-9]+)?");
      if (!isGood
          || (column == RunField.STATUS && RunOutcome.of(value).isEmpty())
          || (column == RunField.MODEL && modelNamed(value).isEmpty())) {
        throw new InputException("the record has no usable \"" + column.label + "\"");
      }
      run.set(column, value);
    }
    return run;
  }
}
