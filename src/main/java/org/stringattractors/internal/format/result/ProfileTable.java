package org.stringattractors.internal.format.result;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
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

  public String axisTitle() {
    return switch (axis) {
      case PREFIXES -> "length";
      case K -> "k";
      case RECORDS -> "records";
      case SAMPLES -> "samples";
    };
  }

  public boolean hasNames() {
    return axis == ProfileRange.Axis.SAMPLES;
  }

  /** Returns the minimum, or both bounds of an open point. */
  public static String minimumAt(Profile.Point point) {
    return (point.status() == Status.OPTIMAL ? "" : point.lowerBound() + "..") + point.size();
  }

  public String text() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of(axisTitle(), "minimum")));
    points.forEach(point -> rows.add(List.of(Integer.toString(point.at()), minimumAt(point))));
    String table = Tables.aligned(rows);
    if (!hasNames()) {
      return table;
    }
    Iterator<String> names =
        Stream.concat(Stream.of("name"), points.stream().map(point -> point.name().orElse("")))
            .iterator();
    StringBuilder named = new StringBuilder();
    for (String line : table.lines().toList()) {
      named.append(line).append("  ").append(Quoting.escape(names.next())).append('\n');
    }
    return named.toString();
  }

  public String csv() {
    return Tables.csv(
        Stream.concat(
            Stream.of("at", "status", "size", "lowerBound"),
            hasNames() ? Stream.of("name") : Stream.empty()),
        points.stream().map(ProfileTable::entry));
  }

  public JsonObject json() {
    return JsonObject.of("over", axis)
        .put("points", points.stream().map(ProfileTable::entry))
        .putProblem(problem, axis == ProfileRange.Axis.K ? OptionalInt.empty() : problem.k())
        .put("input", kind)
        .put("stopped", stopped);
  }

  private static JsonObject entry(Profile.Point point) {
    return JsonObject.of("at", point.at())
        .put("status", point.status())
        .put("size", point.size())
        .put("lowerBound", point.lowerBound())
        .put("name", point.name());
  }
}
