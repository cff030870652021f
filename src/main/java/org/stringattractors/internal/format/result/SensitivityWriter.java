package org.stringattractors.internal.format.result;

import java.util.ArrayList;
import java.util.List;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.Word;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Sensitivity;
import org.stringattractors.problem.Sensitivity.Edit;
import org.stringattractors.problem.Sensitivity.Kind;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Substring;

/** Writes a sensitivity as JSON or for people. */
public record SensitivityWriter(Sensitivity result, Problem problem, InputKind input, int base) {
  /** Returns the fields that a table shows. */
  public static List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("length", "status", "size"));
    for (Kind kind : Kind.values()) {
      for (String field : List.of("size", "position", "symbol", "word")) {
        columns.add(EnumLabels.of(kind) + "." + field);
      }
    }
    return columns;
  }

  public Status status() {
    if (result.stopReason().isEmpty()) {
      return Status.OPTIMAL;
    }
    return result.size().isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
  }

  public JsonObject json() {
    JsonObject json = JsonObject.of("size", result.size());
    for (Kind kind : Kind.values()) {
      json.put(EnumLabels.of(kind), result.worst(kind).map(this::json));
    }
    return json.put("status", status())
        .put("stopped", result.stopReason())
        .put("base", base)
        .putProblem(problem)
        .put("input", input);
  }

  private JsonObject json(Edit edit) {
    return JsonObject.of("size", edit.size())
        .put("position", edit.position() + base)
        .put("symbol", Word.spell(input, edit.symbol()))
        .put("word", Word.spell(input, edit.text().toArray()));
  }

  public String report() {
    if (result.size().isEmpty()) {
      return "unknown: stopped before the text itself was solved\n";
    }
    StringBuilder report = new StringBuilder("size " + result.size().getAsInt() + "\n");
    String none = result.stopReason().isEmpty() ? "none is possible" : "none was solved";
    for (Kind kind : Kind.values()) {
      String line = result.worst(kind).map(edit -> describe(kind, edit)).orElse(none);
      report.append(EnumLabels.of(kind)).append(": ").append(line).append('\n');
    }
    return report.toString();
  }

  private String describe(Kind kind, Edit edit) {
    return "size %s%s (%+d), %s \"%s\" at %s: %s"
        .formatted(
            result.stopReason().isEmpty() ? "" : "at least ",
            edit.size(),
            edit.size() - result.size().orElseThrow(),
            kind == Kind.DELETION ? "without" : "with",
            input.show(edit.symbol()),
            edit.position() + base,
            edit.text().length() == 0
                ? "\"\""
                : input.show(edit.text(), new Substring(0, edit.text().length())));
  }
}
