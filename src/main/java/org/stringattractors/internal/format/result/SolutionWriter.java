package org.stringattractors.internal.format.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Runs;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.tree.GraphFile;
import org.stringattractors.internal.format.tree.TreeFile;
import org.stringattractors.problem.PhaseReport;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Verification;

/** Writes a solution as JSON or for people. For a tree, the problem is that of its labels. */
public record SolutionWriter(
    Problem problem,
    InputKind kind,
    int base,
    Records records,
    @Nullable TreeFile tree,
    @Nullable GraphFile graph) {
  private static final int LONGEST_MARKED_TEXT = 200;

  public SolutionWriter(Problem problem, InputKind kind, int base) {
    this(problem, kind, base, Records.whole("", problem.text().length()), null, null);
  }

  public WholeProblem whole() {
    return new WholeProblem(
        problem, kind, tree == null ? null : tree.tree(), graph == null ? null : graph.graph());
  }

  /** Returns the fields that solve, approx and decode share. */
  public JsonObject json(Solution solution) {
    JsonObject json =
        JsonObject.of("status", solution.status())
            .put("size", hasAttractor(solution) ? solution.size() : null)
            .put("lowerBound", solution.lowerBound())
            .put("base", base);
    if (hasAttractor(solution)) {
      json.putPositions("positions", solution.positions(), base);
    }
    return json.putAll(whole().json(base))
        .put("reason", solution.reason())
        .put("witness", solution.witness().map(this::witness));
  }

  /** Returns the figures of a search, with the time and work of its phases. */
  public static JsonObject statistics(Solution solution) {
    JsonObject statistics = new JsonObject();
    solution.statistics().forEach(statistics::put);
    JsonObject phases = new JsonObject();
    for (PhaseReport phase : solution.phases()) {
      phases.put(
          phase.name(),
          JsonObject.of("seconds", phase.elapsed().toMillis() / 1000.0).put("work", phase.work()));
    }
    return statistics.put("phases", phases);
  }

  /** Returns the remarks of a search, if it made any. */
  public static Optional<Stream<String>> notices(Solution solution) {
    return Optional.of(solution.notices()).filter(all -> !all.isEmpty()).map(List::stream);
  }

  /** Takes the positions out of those fields if they would flood a terminal. */
  public static void dropLongList(JsonObject json, Solution solution) {
    if (solution.size() > LONGEST_MARKED_TEXT) {
      json.remove("positions");
    }
  }

  /** Returns a witness with its record and offset there, or in a tree the edges of the path. */
  public JsonObject witness(Substring witness) {
    if (tree != null) {
      return path(tree.tree().edgesOf(witness));
    }
    JsonObject json = JsonObject.span(witness.position(), witness.length(), base);
    if (records.areNamed()) {
      int record = records.at(witness.position());
      json.put("record", records.name(record));
      json.put("offset", records.offsetOf(witness.position()) + base);
    }
    return json;
  }

  /** Returns the witness of a verdict, if it has one. */
  public Optional<JsonObject> witnessOf(Verification verdict) {
    return verdict.graphPath().map(this::path).or(() -> verdict.witness().map(this::witness));
  }

  private JsonObject path(int[] edges) {
    return JsonObject.span(edges[edges.length - 1], edges.length, base)
        .putPositions("path", edges, base);
  }

  /** Returns the verdict in one line. */
  public String summary(Solution solution) {
    return switch (solution.status()) {
      case OPTIMAL -> "size " + solution.size() + ", optimal (proved minimum)";
      case FEASIBLE ->
          "size %s, feasible (not proved minimum; lower bound %s)"
              .formatted(solution.size(), solution.lowerBound());
      case INFEASIBLE ->
          "infeasible: "
              + solution.reason().orElse("")
              + solution.witness().map(witness -> ": " + describe(witness)).orElse("");
      case UNKNOWN ->
          "unknown: stopped with no attractor that meets the conditions; lower bound "
              + solution.lowerBound();
    };
  }

  /** Returns a substring and where it is. */
  public String describe(Substring substring) {
    if (tree != null) {
      return tree.describe(substring, base);
    }
    int position = substring.position();
    String inRecord = records.areNamed() ? "; " + records.describe(position, base) : "";
    return "%s (position %s, length %s%s)"
        .formatted(
            kind.show(problem.text(), substring), position + base, substring.length(), inRecord);
  }

  /** Returns the verdict, the positions, a short text with them marked, and any conditions. */
  public String report(Solution solution, boolean allPositions) {
    StringBuilder report = new StringBuilder(summary(solution)).append('\n');
    if (hasAttractor(solution) && solution.size() > 0) {
      int[] positions = solution.positions();
      int shown = allPositions ? positions.length : Math.min(positions.length, LONGEST_MARKED_TEXT);
      report.append("positions: ").append(list(Arrays.copyOf(positions, shown)));
      report.append(shown < positions.length ? " ... (--json or -o FILE gives all)\n" : "\n");
      if (tree == null
          && kind != InputKind.GRAPH
          && problem.text().length() <= LONGEST_MARKED_TEXT) {
        report.append(marked(positions)).append('\n');
      }
    }
    if (problem.isAboutDna()) {
      report.append("variant:").append(problem.isAcgt() ? " --acgt" : "");
      report.append(problem.isBothStrands() ? " --both-strands\n" : "\n");
    }
    return report
        + condition("included", problem.included())
        + condition("excluded", problem.excluded());
  }

  /** Returns a line for nucleotides that were solved as any other text, or nothing. */
  public String dnaRemark() {
    return whole().isText() && kind != InputKind.INTS
        ? DnaRemark.of(problem, records.areNamed())
        : "";
  }

  private String condition(String name, int[] positions) {
    return positions.length == 0
        ? ""
        : name + ": " + Runs.brief(positions, base, LONGEST_MARKED_TEXT) + "\n";
  }

  /** Returns positions counted from the base, separated by commas. */
  public String list(int[] positions) {
    return Tables.joined(positions, base, ",");
  }

  private String marked(int[] positions) {
    Text text = problem.text();
    List<String> lines = new ArrayList<>();
    for (int record = 0; record < text.recordCount(); record++) {
      List<String> symbols = new ArrayList<>();
      for (int i = text.recordStart(record); i < text.recordEnd(record); i++) {
        String symbol = kind.show(text.symbolAt(i));
        symbols.add(Arrays.binarySearch(positions, i) >= 0 ? "[" + symbol + "]" : symbol);
      }
      lines.add(String.join(kind == InputKind.INTS ? " " : "", symbols));
    }
    return String.join("\n", lines);
  }

  public static boolean hasAttractor(Solution solution) {
    return solution.status() == Status.OPTIMAL || solution.status() == Status.FEASIBLE;
  }
}
