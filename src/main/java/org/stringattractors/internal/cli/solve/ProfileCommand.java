package org.stringattractors.internal.cli.solve;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Profiles;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.ProgressLine;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.CollectionOptions;
import org.stringattractors.internal.cli.option.HtmlOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.ProfileTable;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Profile;
import org.stringattractors.problem.ProfileRange;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The profile command. */
@Command(
    name = "profile",
    description = {
      "Find the minimum for each prefix, each k, or as records or genomes are added.",
      "--time-limit and --gap hold for each point. Ctrl-C keeps the finished points."
    },
    footer = {
      "%nExamples:",
      "  attractor profile --text mississippi --over prefixes",
      "  attractor profile assemblies/*.fa --over samples --csv",
      "  attractor profile genome.fa --over k --from 11 --to 31 --time-limit 60 --html curve.html"
    })
final class ProfileCommand implements Subcommand {
  @Mixin CollectionOptions inputOptions;

  @Option(
      names = "--over",
      paramLabel = "AXIS",
      description =
          "prefixes, k, records or samples. A sample is a file, or else a record's name up to its first #. Default: prefixes.")
  ProfileRange.Axis axis = ProfileRange.Axis.PREFIXES;

  @Option(names = "--from", paramLabel = "N", description = "The first point. Default: the step.")
  @Nullable Integer from;

  @Option(
      names = "--to",
      paramLabel = "N",
      description =
          "No point is past it. Default: end with the whole input, or one past the longest repeat.")
  @Nullable Integer to;

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "The distance between points. Default: 1.")
  int step = 1;

  @Mixin ProblemOptions variant;
  @Mixin SearchOptions search;

  @Option(names = "--csv", description = "Print the table as CSV.")
  boolean csv;

  @Mixin OutputOptions output;
  @Mixin HtmlOptions html;

  @Override
  public int run(Console console) throws IOException {
    refuseIf(csv && output.json, "give either --csv or --json, not both");
    refuseIf(
        axis == ProfileRange.Axis.SAMPLES && inputOptions.format.concatenate,
        "--concatenate joins the samples, so it cannot go with --over samples");
    ProfileRange range = range();
    // The time limit is for each point.
    ReadingWatch reading = new ReadingWatch(console, Optional::empty);
    InputText input = reading.read(() -> inputOptions.read(console, output)).orElse(null);
    if (input == null) {
      reading.printStop(output, JsonObject.of("over", axis).put("points", Stream.empty()));
      return ExitCodes.STOPPED;
    }
    Problem problem = problem(input.text());
    html.check(console);
    Profile profile;
    try (ProgressLine progress = new ProgressLine(console)) {
      SolveOptions options = search.toOptions(console, Duration.ZERO).withProgress(progress);
      profile = Profiles.of(problem, named(range, input), options);
    }
    profile.notices().forEach(console::notice);
    Optional<StopReason> stopped = profile.stopReason().map(console::causeOf);
    if (stopped.isPresent()) {
      String advice =
          ": out of memory; to go on it needs more than " + HeapLimit.advice(2 * HeapLimit.size());
      boolean isFull = stopped.get() == StopReason.OUT_OF_MEMORY;
      console.tell("stopped with the points finished so far" + (isFull ? advice : ""));
    }
    ProfileTable table = new ProfileTable(problem, input.kind(), axis, profile.points(), stopped);
    Outputs.writeEach(
        () -> output.write(console, table.json(), csv ? table::csv : table::text),
        () -> html.write(input, table));
    return stopped.isPresent() || table.openCount() > 0 ? ExitCodes.STOPPED : ExitCodes.DONE;
  }

  private ProfileRange named(ProfileRange range, InputText input) {
    return axis == ProfileRange.Axis.SAMPLES ? range.withSamples(input.records().samples()) : range;
  }

  private ProfileRange range() {
    OptionValues.requireAtLeast("--step", step, 1);
    ProfileRange range = ProfileRange.over(axis).withStep(step);
    if (from != null) {
      OptionValues.requireAtLeast("--from", from, 1);
      range = range.withFrom(from);
    }
    if (to != null) {
      OptionValues.requireAtLeast("--to", to, 1);
      range = range.withTo(to);
    }
    return range;
  }

  private Problem problem(Text text) {
    if (axis != ProfileRange.Axis.K) {
      return variant.problem(text);
    }
    refuseIf(variant.k != null, "-k cannot go with --over k; give the range with --from and --to");
    Problem problem = variant.ofEveryLength(text);
    return variant.sharp ? problem.withSharpK(1) : problem;
  }
}
