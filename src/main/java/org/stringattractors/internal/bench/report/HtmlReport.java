package org.stringattractors.internal.bench.report;

import static org.stringattractors.internal.bench.run.RunField.KNOWN_OPTIMUM;
import static org.stringattractors.internal.bench.run.RunField.SIZE;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringattractors.internal.bench.run.RunField;
import org.stringattractors.internal.bench.run.RunOutcome;
import org.stringattractors.internal.bench.run.RunRecord;
import org.stringattractors.internal.format.Markup;
import org.stringattractors.internal.format.chart.ChartAxis;

/** The report as one page, which loads nothing and runs no script. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>attractor benchmark</title>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: #fff;
        max-width: 66em; margin: 2em auto; padding: 0 1em }
      svg { max-width: 100%; height: auto }
      .table { overflow-x: auto }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums }
      th, td { padding: .25em .7em; border-bottom: 1px solid #ddd; text-align: right }
      td, th[scope=row] { white-space: nowrap }
      th:first-child { text-align: left }
      th[scope=row] { font-weight: normal }
      dt { font-weight: bold }
      li, dd { overflow-wrap: anywhere }
      .best { font-weight: bold }
      .open { background: #fdf3d8 }
      .failed, .alarm { background: #fbe0dc }
      .alarm, .warning { padding: .5em 1em }
      .alarm { border: 2px solid #b3261e }
      .warning { background: #fdf3d8 }
      </style>
      <h1>attractor benchmark</h1>
      """;

  private final CampaignResults results;
  private final Markup page = new Markup().append(HEAD);

  private HtmlReport(CampaignResults results) {
    this.results = results;
  }

  public static String of(CampaignResults results) {
    HtmlReport report = new HtmlReport(results);
    report.addWarnings();
    report.addSummary();
    report.addPlots();
    report.addInstances();
    report.addRuns("Failed runs", run -> !run.outcome().isAnswer());
    report.addRuns(
        "Runs with a notice", run -> run.outcome().isAnswer() && run.has(RunField.MESSAGE));
    report.addContestants();
    report.addSetting();
    return report.page + "</html>\n";
  }

  private void addWarnings() {
    if (!results.contradictions().isEmpty()) {
      page.add(
          "<div class=\"alarm\" role=\"alert\"><h2>These results contradict each other</h2><ul>\n");
      results.contradictions().forEach(line -> page.add("<li>%s</li>\n", line));
      page.add("</ul></div>\n");
    }
    results.whyIncomplete().ifPresent(why -> page.add("<p class=\"warning\">Note: %s.</p>\n", why));
  }

  private void addSummary() {
    page.add(
        """
        <h2>Summary</h2>
        <p>A run is solved if its process proves the minimum within %s s. PAR-2 is the mean wall time,
        with twice the limit for each run that is not solved. The gap is size minus lower bound, summed.
        A failed run gave no valid answer.</p>
        """,
        ChartAxis.label(results.timeLimit()));
    List<List<String>> table = new Ranking(results).table();
    startTable(table.get(0));
    for (List<String> row : table.subList(1, table.size())) {
      page.add("<tr><th scope=\"row\">%s</th>", row.get(0));
      row.stream().skip(1).forEach(cell -> page.add("<td>%s</td>", cell));
      page.add("</tr>\n");
    }
    page.add("</table></div>\n");
  }

  private void addPlots() {
    page.add(
        "<h2>Cactus plot</h2>\n<p>Lower and further right is better. Point at a dot for its instance.</p>\n");
    page.append(Plots.cactus(results));
    page.add(
        "<h2>Scatter plot</h2>\n<p>A dot for each instance. Beyond the dashed line it is not solved.\n");
    List<Contestant> contestants = results.contestants();
    if (contestants.size() > 1) {
      page.add("Above the diagonal, %s is faster.</p>\n", contestants.get(0).name());
      for (Contestant other : contestants.subList(1, contestants.size())) {
        page.append(Plots.scatter(results, contestants.get(0), other));
      }
    } else {
      page.add("</p>\n");
      contestants.forEach(only -> page.append(Plots.scatterByLength(results, only)));
    }
  }

  private void addInstances() {
    page.add(
        """
        <h2>Instances</h2>
        <p>The wall time of the median repeat in seconds, or its bounds where it is not solved.</p>
        """);
    startTable(
        Stream.concat(
                Stream.of("Instance", "Minimum"),
                results.contestants().stream().map(Contestant::name))
            .toList());
    results.instances().forEach(this::addInstance);
    page.add("</table></div>\n");
  }

  private void addInstance(List<String> instance, String name) {
    List<Optional<RunRecord>> runs =
        results.contestants().stream().map(contestant -> contestant.medianOn(instance)).toList();
    List<RunRecord> made = runs.stream().flatMap(Optional::stream).toList();
    String minimum =
        made.stream()
            .map(run -> run.text(run.outcome() == RunOutcome.OPTIMAL ? SIZE : KNOWN_OPTIMUM))
            .filter(size -> !size.isEmpty())
            .distinct()
            .collect(Collectors.joining(" or "));
    double best = made.stream().mapToDouble(RunRecord::par2).min().orElseThrow();
    page.add("<tr><th scope=\"row\">%s</th><td>%s</td>", name, minimum);
    runs.forEach(
        run -> run.ifPresentOrElse(median -> addCell(median, best), () -> page.add("<td></td>")));
    page.add("</tr>\n");
  }

  private void addCell(RunRecord run, double best) {
    if (run.isSolved()) {
      page.add(run.par2() <= best ? "<td class=\"best\">%.2f</td>" : "<td>%.2f</td>", run.par2());
    } else if (run.outcome() == RunOutcome.OPTIMAL) {
      page.add("<td class=\"open\">%.2f, late</td>", run.number(RunField.WALL_SECONDS));
    } else {
      String style = run.outcome().isAnswer() ? "open" : "failed";
      page.add("<td class=\"%s\">%s</td>", style, run.verdict().replaceFirst("^feasible ", ""));
    }
  }

  private void addRuns(String heading, Predicate<RunRecord> isListed) {
    List<RunRecord> listed = results.runs().stream().filter(isListed).toList();
    if (!listed.isEmpty()) {
      page.add("<h2>%s</h2>\n<ul>\n", heading);
      listed.forEach(run -> page.add("<li>%s</li>\n", run.describe()));
      page.add("</ul>\n");
    }
  }

  private void addContestants() {
    page.add("<h2>Commands and versions</h2>\n<dl>\n");
    for (Contestant contestant : results.contestants()) {
      page.add("<dt>%s</dt>\n", contestant.name());
      contestant.commands().forEach(line -> page.add("<dd><code>%s INSTANCE</code></dd>\n", line));
      contestant
          .versions()
          .forEach(one -> page.add("<dd>%s: %s</dd>\n", contestant.backend(), one));
    }
    page.add("</dl>\n");
  }

  private void addSetting() {
    page.add("<h2>Setting</h2>\n<dl>\n");
    addDistinct(
        "Limits for each run",
        "%s s, %s MB, threads: %s",
        RunField.TIME_LIMIT,
        RunField.MEMORY_LIMIT,
        RunField.THREADS);
    addDistinct("Machines", "%s: %s", RunField.HOST, RunField.MACHINE);
    addDistinct("Program", "attractor %s on %s", RunField.VERSION, RunField.JAVA);
    page.add("</dl>\n");
  }

  private void addDistinct(String term, String template, RunField... fields) {
    page.add("<dt>%s</dt>\n", term);
    results.runs().stream()
        .map(run -> template.formatted(Stream.of(fields).map(run::text).toArray()))
        .distinct()
        .sorted()
        .forEach(value -> page.add("<dd>%s</dd>\n", value));
  }

  private void startTable(List<String> headings) {
    page.add("<div class=\"table\"><table>\n<tr>");
    headings.forEach(heading -> page.add("<th scope=\"col\">%s</th>", heading));
    page.add("</tr>\n");
  }
}
