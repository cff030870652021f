package org.stringattractors.internal.format.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Profile;
import org.stringattractors.problem.ProfileRange;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;

/**
 * A profile for people, as CSV and as JSON.
 *
 * @param stopped why later points are missing, if any are
 */
public record ProfileTable(
    Problem problem,
    InputKind kind,
    ProfileRange.Axis axis,
    List<Profile.Point> points,
    Optional<StopReason> stopped) {

  public long openCount() {
    return points.stream().filter(point -> point.status() != Status.OPTIMAL).count();
  }

  /** Returns the problem's k, unless that is what changes. */
  public OptionalInt fixedK() {
    return axis == ProfileRange.Axis.K ? OptionalInt.empty() : problem.k();
  }

  public String axisTitle() {
    return switch (axis) {
      case PREFIXES -> "length";
      case K -> "k";
      case RECORDS -> "records";
    };
  }

  /** Returns the minimum, or both bounds of an open point. */
  public static String minimumAt(Profile.Point point) {
    return (point.status() == Status.OPTIMAL ? "" : point.lowerBound() + "..") + point.size();
  }

  public String text() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of(axisTitle(), "minimum")));
    points.forEach(point -> rows.add(List.of(Integer.toString(point.at()), minimumAt(point))));
    return Tables.aligned(rows);
  }

  public String csv() {
    StringBuilder csv = new StringBuilder("at,status,size,lowerBound\n");
    for (Profile.Point point : points) {
      csv.append(point.at()).append(',').append(EnumLabels.of(point.status())).append(',');
      csv.append(point.size()).append(',').append(point.lowerBound()).append('\n');
    }
    return csv.toString();
  }

  public void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("over", EnumLabels.of(axis));
    Json.writeObjects(
        json,
        "points",
        points,
        point -> {
          json.writeNumberField("at", point.at());
          json.writeStringField("status", EnumLabels.of(point.status()));
          json.writeNumberField("size", point.size());
          json.writeNumberField("lowerBound", point.lowerBound());
        });
    Json.writeProblem(json, problem, fixedK());
    json.writeStringField("input", kind.label());
    if (stopped.isPresent()) {
      json.writeStringField("stopped", EnumLabels.of(stopped.get()));
    }
  }
}
