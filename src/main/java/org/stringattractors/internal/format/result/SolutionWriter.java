package org.stringattractors.internal.format.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.tree.TreeFile;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Verification;

/** Writes a solution as JSON or for people. */
public final class SolutionWriter {
  private static final int LONGEST_MARKED_TEXT = 200;

  private final Problem problem;
  private final InputKind kind;
  private final int base;
  private final Records records;
  private boolean listsAll = true;
  private final @Nullable TreeFile tree;

  public SolutionWriter(Problem problem, InputKind kind, int base) {
    this(problem, kind, base, Records.whole("", problem.text().length()), null);
  }

  /** For a tree, the problem is that of its labels. */
  public SolutionWriter(
      Problem problem, InputKind kind, int base, Records records, @Nullable TreeFile tree) {
    this.records = records;
    this.tree = tree;
    this.problem = problem;
    this.kind = kind;
    this.base = base;
  }

  /** Returns a writer whose JSON leaves out the positions if they would flood a terminal. */
  public SolutionWriter withoutLongLists() {
    SolutionWriter brief = new SolutionWriter(problem, kind, base, records, tree);
    brief.listsAll = false;
    return brief;
  }

  /** Writes the fields that solve, approx and decode share. */
  public void writeFields(JsonGenerator json, Solution solution) throws IOException {
    json.writeStringField("status", EnumLabels.of(solution.status()));
    if (hasAttractor(solution)) {
      json.writeNumberField("size", solution.size());
    }
    json.writeNumberField("lowerBound", solution.lowerBound());
    json.writeNumberField("base", base);
    if (hasAttractor(solution) && (listsAll || solution.size() <= LONGEST_MARKED_TEXT)) {
      Json.writePositions(json, "positions", solution.positions(), base);
    }
    Json.writeProblem(json, problem);
    json.writeStringField("input", kind.label());
    if (solution.reason().isPresent()) {
      json.writeStringField("reason", solution.reason().get());
    }
    if (solution.witness().isPresent()) {
      writeWitness(json, solution.witness().get());
    }
  }

  /**
   * Writes the witness field: also its record and offset there, or in a tree the edges of the path.
   */
  public void writeWitness(JsonGenerator json, Substring witness) throws IOException {
    if (tree != null) {
      writePath(json, tree.tree().edgesOf(witness));
      return;
    }
    json.writeObjectFieldStart("witness");
    json.writeNumberField("position", witness.position() + base);
    json.writeNumberField("length", witness.length());
    if (records.areNamed()) {
      int record = records.at(witness.position());
      json.writeStringField("record", records.name(record));
      json.writeNumberField("offset", witness.position() - records.start(record) + base);
    }
    json.writeEndObject();
  }

  /** Writes the witness field of a verdict of no. */
  public void writeWitness(JsonGenerator json, Verification verdict) throws IOException {
    if (verdict.graphPath().isPresent()) {
      writePath(json, verdict.graphPath().get());
    } else {
      writeWitness(json, verdict.witness().orElseThrow());
    }
  }

  private void writePath(JsonGenerator json, int[] edges) throws IOException {
    json.writeObjectFieldStart("witness");
    json.writeNumberField("position", edges[edges.length - 1] + base);
    json.writeNumberField("length", edges.length);
    Json.writePositions(json, "path", edges, base);
    json.writeEndObject();
  }

  /** Returns the verdict in one line. */
  public String summary(Solution solution) {
    return switch (solution.status()) {
      case OPTIMAL -> "size " + solution.size() + ", optimal (proved minimum)";
      case FEASIBLE ->
          "size "
              + solution.size()
              + ", feasible (not proved minimum; lower bound "
              + solution.lowerBound()
              + ")";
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
    return kind.show(problem.text(), substring)
        + " (position "
        + (substring.position() + base)
        + ", length "
        + substring.length()
        + (records.areNamed() ? "; " + records.describe(substring.position(), base) : "")
        + ")";
  }

  /** Returns the verdict, the positions, and for a short text the text with them marked. */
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
    return report.toString();
  }

  /** Returns status, size, lower bound and positions, separated by tabs. */
  public String row(Solution solution) {
    String size = hasAttractor(solution) ? Integer.toString(solution.size()) : "-";
    return EnumLabels.of(solution.status())
        + '\t'
        + size
        + '\t'
        + solution.lowerBound()
        + '\t'
        + list(solution.positions());
  }

  /** Returns positions counted from the base, separated by commas. */
  public String list(int[] positions) {
    StringBuilder list = new StringBuilder();
    for (int position : positions) {
      list.append(list.isEmpty() ? "" : ",").append(position + base);
    }
    return list.toString();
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
