package org.stringattractors.internal.cli.bench;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.bench.Campaign;
import org.stringattractors.internal.bench.Shard;
import org.stringattractors.internal.bench.SlurmArray;
import org.stringattractors.internal.bench.report.CampaignResults;
import org.stringattractors.internal.bench.report.HtmlReport;
import org.stringattractors.internal.bench.report.Ranking;
import org.stringattractors.internal.bench.run.Configuration;
import org.stringattractors.internal.bench.run.PlannedRun;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.OutputPathConverter;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.internal.io.SymbolicLinks;
import org.stringattractors.internal.process.ScratchDirectory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The bench command. */
@Command(
    name = "bench",
    description = "Compare backends, each run in a process of its own, and verify every answer.",
    footer = {
      "%nExamples:",
      "  attractor bench instances --backends auto,highs --time-limit 10 --out results",
      "  attractor bench instances --out results --slurm --slurm-option=--partition=long",
      "  attractor bench covers --config 'own=--backend auto' --config 'ilp=--backend highs'",
      "  attractor bench --report --out results"
    })
final class BenchCommand implements Subcommand {
  @CommandLine.Spec CommandLine.Model.CommandSpec spec;
  @Mixin BenchPlanOptions plan;

  @Option(
      names = "--out",
      converter = OutputPathConverter.Directory.class,
      paramLabel = "DIR",
      description = "Keep the results and reports in DIR, and resume from what is there.")
  @Nullable Path directory;

  @Option(names = "--shard", paramLabel = "I/N", description = "Make only part I of N, from 1.")
  @Nullable String shard;

  @Mixin BenchSlurmOptions slurm;

  @Option(
      names = "--report",
      description = "Run nothing. Merge the results in each INPUT into --out, and report on them.")
  boolean reportsOnly;

  @Option(
      names = "--html",
      converter = OutputPathConverter.class,
      paramLabel = "FILE",
      description = "Write the report to FILE too.")
  @Nullable Path html;

  @Mixin BenchInputs inputs;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    checkMode();
    // Without --out, the results go to a directory that is deleted afterwards.
    if (directory != null) {
      return reportsOnly ? reportOnly(directory, console) : compare(directory, console);
    }
    try (ScratchDirectory scratch = ScratchDirectory.create("attractor-bench")) {
      return reportsOnly ? reportOnly(scratch.path(), console) : compare(scratch.path(), console);
    }
  }

  private int compare(Path place, Console console) throws IOException {
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    BenchProgram program = new BenchProgram(inputs.covers);
    List<Configuration> contestants = new Contestants(program).of(plan);
    List<PlannedRun> jobs = plan.jobs(inputs.read(console), contestants);
    for (PlannedRun job : jobs) {
      Path home =
          SymbolicLinks.resolved(job.instance().file().toAbsolutePath().resolveSibling("."));
      refuseIf(
          SymbolicLinks.resolved(place).equals(home),
          "--out must not be a directory that holds instances");
    }
    Campaign campaign = open(place, console);
    if (slurm.isWanted && !campaign.pending(jobs, part).isEmpty()) {
      return submit(jobs, place, console);
    }
    boolean isComplete =
        campaign.run(jobs, part, program, console.windUpOnInterrupt(), console::notice);
    if (!isComplete && directory != null) {
      console.notice("stopped; the same command resumes");
    }
    return report(campaign, isComplete, console);
  }

  private void checkMode() {
    slurm.check();
    long modes = Stream.of(shard != null, slurm.isWanted, reportsOnly).filter(is -> is).count();
    refuseIf(modes > 1, "give only one of --shard, --slurm and --report");
    refuseIf(
        modes == 1 && directory == null && (!reportsOnly || inputs.paths.isEmpty()),
        "--shard, --slurm and --report need --out DIR");
  }

  private int reportOnly(Path place, Console console) throws IOException {
    if (inputs.paths.isEmpty()) {
      Campaign.requireRunsIn(place);
    }
    Campaign campaign = open(place, console);
    if (!inputs.paths.isEmpty()) {
      campaign.merge(inputs.paths);
    }
    return report(campaign, true, console);
  }

  private Campaign open(Path place, Console console) {
    Campaign campaign = new Campaign(place);
    output.check(console);
    output.target().ifPresent(target -> requireApartFromResults("-o", target, place));
    if (html != null) {
      console.files.addOutput("--html", html);
      if (!html.endsWith(Campaign.REPORT)) {
        requireApartFromResults("--html", html, place);
      }
    }
    return campaign;
  }

  private void requireApartFromResults(String option, Path target, Path place) {
    Path file = SymbolicLinks.resolved(target);
    boolean isAmongResults =
        Stream.concat(Stream.of(place), inputs.paths.stream())
            .anyMatch(folder -> SymbolicLinks.resolved(folder).equals(file.getParent()));
    refuseIf(
        isAmongResults && Campaign.isOwnFile(file),
        option + " must not replace " + target + ", which holds the results");
  }

  private int submit(List<PlannedRun> jobs, Path place, Console console) throws IOException {
    SlurmArray array = slurm.array(spec.commandLine().getParseResult(), inputs.paths, jobs);
    String page = Quoting.escape(place.resolve(Campaign.REPORT).toString());
    String id = array.submit(place.resolve("slurm")).orElse(null);
    output.write(
        console,
        JsonObject.of("job", id).put("tasks", array.tasks()).put("runs", jobs.size()),
        () ->
            "submitted %s: %s runs in %s tasks, each of which updates %s\n"
                .formatted(id == null ? "a job" : "job " + id, jobs.size(), array.tasks(), page));
    return ExitCodes.DONE;
  }

  private int report(Campaign campaign, boolean isComplete, Console console) throws IOException {
    if (!campaign.report(results -> write(results, console)).contradictions().isEmpty()) {
      return ExitCodes.FAILED;
    }
    return isComplete ? ExitCodes.DONE : ExitCodes.STOPPED;
  }

  private void write(CampaignResults results, Console console) {
    Ranking summary = new Ranking(results);
    Outputs.writeEach(
        () -> {
          if (html != null) {
            AtomicFile.writeString(html, HtmlReport.of(results));
          }
        },
        () -> output.write(console, summary.json(), summary::text),
        () -> results.whyIncomplete().ifPresent(console::notice),
        () -> results.contradictions().forEach(line -> console.tell("CONTRADICTION: " + line)));
  }
}
