package org.stringattractors.internal.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.Tables;

/** The table of contestants, the best first. */
public record Ranking(CampaignResults results) {
  private static final List<String> HEADINGS =
      List.of("Backend", "Runs", "Solved", "Failed", "PAR-2 (s)", "Gap", "CPU (s)", "Peak (MB)");

  /** Returns the headings, then a row for each contestant. */
  List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (Contestant contestant : results.contestants()) {
      rows.add(
          List.of(
              Quoting.escape(contestant.name()),
              Integer.toString(contestant.runCount()),
              Long.toString(contestant.solved()),
              Long.toString(contestant.failed()),
              String.format(Locale.ROOT, "%.2f", contestant.par2()),
              Long.toString(contestant.gap()),
              String.format(Locale.ROOT, "%.1f", contestant.cpuSeconds()),
              contestant.peakMegabytes() == 0 ? "-" : Long.toString(contestant.peakMegabytes())));
    }
    return rows;
  }

  /** Returns the table in aligned columns. */
  public String text() {
    return Tables.aligned(table());
  }

  public String markdown() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : table()) {
      lines.add(
          row.stream()
              .map(cell -> cell.replaceAll("[|<>\\[\\]*_`&\\\\]", "\\\\$0"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    lines.add(1, "| ---" + " | ---:".repeat(HEADINGS.size() - 1) + " |\n");
    return String.join("", lines);
  }

  public JsonObject json() {
    return JsonObject.of("runs", results.runs().size())
        .put("instances", results.instances().size())
        .put("backends", results.contestants().stream().map(Ranking::entry))
        .put("contradictions", results.contradictions().stream());
  }

  private static JsonObject entry(Contestant contestant) {
    return JsonObject.of("backend", contestant.backend())
        .put("label", contestant.label())
        .put("model", contestant.model())
        .put("runs", contestant.runCount())
        .put("solved", contestant.solved())
        .put("failed", contestant.failed())
        .put("par2", Math.round(1e3 * contestant.par2()) / 1e3)
        .put("gap", contestant.gap())
        .put("commands", contestant.commands().stream())
        .put("versions", contestant.versions().stream());
  }
}
