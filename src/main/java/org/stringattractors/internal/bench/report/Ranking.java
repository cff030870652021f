package org.stringattractors.internal.bench.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.format.Tables;

/** The table of contestants, the best first. */
public final class Ranking {
  private static final List<String> HEADINGS =
      List.of("Backend", "Runs", "Solved", "Failed", "PAR-2 (s)", "Gap", "CPU (s)", "Peak (MB)");

  private final CampaignResults results;

  public Ranking(CampaignResults results) {
    this.results = results;
  }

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

  public void writeFields(JsonGenerator json) throws IOException {
    json.writeNumberField("runs", results.runs().size());
    json.writeNumberField("instances", results.instances().size());
    Json.writeObjects(json, "backends", results.contestants(), each -> writeFields(json, each));
    Json.writeStrings(json, "contradictions", results.contradictions().stream());
  }

  private static void writeFields(JsonGenerator json, Contestant contestant) throws IOException {
    json.writeStringField("backend", contestant.backend());
    json.writeStringField("model", contestant.model().label());
    json.writeNumberField("runs", contestant.runCount());
    json.writeNumberField("solved", contestant.solved());
    json.writeNumberField("failed", contestant.failed());
    json.writeNumberField("par2", Math.round(1e3 * contestant.par2()) / 1e3);
    json.writeNumberField("gap", contestant.gap());
  }
}
