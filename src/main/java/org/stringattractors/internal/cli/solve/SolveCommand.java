package org.stringattractors.internal.cli.solve;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.stringattractors.Attractors;
import org.stringattractors.Graphs;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.ProgressLine;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.lines.LinesOptions;
import org.stringattractors.internal.cli.option.BedOption;
import org.stringattractors.internal.cli.option.CollectionOptions;
import org.stringattractors.internal.cli.option.ConditionOptions;
import org.stringattractors.internal.cli.option.HtmlOptions;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The solve command. */
@Command(
    name = "solve",
    description = "Find a minimum attractor and prove it minimum.",
    footer = {
      "%nExamples:",
      "  attractor solve --text mississippi",
      "  attractor solve genome.fa.gz --time-limit 60 --json -o result.json"
    })
final class SolveCommand implements Subcommand {
  private static final String NO_LINES = " cannot go with --lines";

  @Mixin CollectionOptions inputOptions;
  @Mixin ProblemOptions variant;
  @Mixin ConditionOptions conditions;
  @Mixin SearchOptions search;
  @Mixin ResumeOptions resume;
  @Mixin CertificateOptions certificate;

  @Mixin LinesOptions lines;

  @Option(
      names = "--verbose",
      description =
          "Print a line for each round on standard error: time, bounds, active rows, open components and the largest. At the end, the time and work of each phase.")
  boolean verbose;

  @Mixin OutputOptions output;
  @Mixin HtmlOptions html;
  @Mixin BedOption bed;

  private record Task(LoadedInstance instance, Optional<ResumeOptions.Start> start) {}

  @Override
  public int run(Console console) throws IOException {
    if (lines.replaceOneText()) {
      return solveLines(console);
    }
    Optional<Duration> limit = search.timeLimit();
    boolean resumes = resume.resumes();
    // Only the whole text can verify a start, so a resumed run reads a file to its end.
    ReadingWatch watch =
        new ReadingWatch(console, () -> limit.filter(any -> !resumes || console.files.readsPipe()));
    Optional<Task> task = watch.read(() -> read(console));
    if (task.isEmpty()) {
      watch.printStop(output, JsonObject.of("status", Status.UNKNOWN).put("lowerBound", 0));
      return ExitCodes.STOPPED;
    }
    return solve(console, task.get().instance, task.get().start);
  }

  private Task read(Console console) {
    LoadedInstance given = LoadedInstance.readAny(console, inputOptions, variant, output);
    LoadedInstance instance = given.about(conditions.applyTo(console, given, output.base()));
    html.check(console);
    bed.check(console, instance);
    return new Task(instance, resume.read(console, instance, output));
  }

  private int solve(Console console, LoadedInstance instance, Optional<ResumeOptions.Start> start) {
    SolutionWriter writer = instance.writer(output.base());
    Optional<Checkpoint> checkpoint =
        Optional.ofNullable(resume.checkpoint)
            .map(file -> new Checkpoint(file, start, found -> json(writer, found), console));
    Solution solution;
    try (ProgressLine progress = new ProgressLine(console)) {
      SolveOptions options = search.toOptions(console, console.elapsed()).withProgress(progress);
      options = verbose ? options.withRoundListener(progress::printRound) : options;
      options = start.isPresent() ? options.withStart(start.get().positions()) : options;
      options = checkpoint.isPresent() ? checkpoint.get().listeningTo(options) : options;
      solution =
          instance.isGraph()
              ? Graphs.solve(instance.graph(), options)
              : certificate.solve(instance, options, console);
      if (verbose) {
        solution.phases().forEach(progress::printPhase);
      }
    }

    solution.notices().forEach(console::notice);
    Optional<StopReason> stopped = solution.stopReason().map(console::causeOf);
    if (stopped.equals(Optional.of(StopReason.OUT_OF_MEMORY))) {
      console.tell(
          "stopped with the best attractor so far: out of memory; to go on it needs more than "
              + HeapLimit.advice(2 * HeapLimit.size()));
    }
    JsonObject json =
        json(writer, solution)
            .put("stopped", stopped)
            .put("notices", SolutionWriter.notices(solution))
            .put("certificate", certificate.json());
    boolean isEveryPosition =
        stopped.isPresent() && solution.size() == instance.problem().text().length();
    if (isEveryPosition && output.target().isEmpty() && Console.printsToTerminal()) {
      SolutionWriter.dropLongList(json, solution);
    }
    EarlierOutputs earlier = new EarlierOutputs(console, instance, start);
    Outputs.writeEach(
        () -> checkpoint.ifPresent(file -> file.finish(solution)),
        () -> {
          if (!earlier.keepsResult(output, solution)) {
            output.write(
                console,
                json,
                () -> writer.report(solution, output.target().isPresent()) + writer.dnaRemark());
          }
        },
        () -> certificate.write(instance.input(), earlier, console),
        () -> bed.write(console, Optional.of(solution)),
        () -> html.write(instance, output.base(), solution));
    return ExitCodes.of(solution.status());
  }

  private JsonObject json(SolutionWriter writer, Solution solution) {
    return writer
        .json(solution)
        .put("backend", search.backend)
        .put("statistics", SolutionWriter.statistics(solution));
  }

  private int solveLines(Console console) throws IOException {
    refuseIf(certificate.file != null, "a certificate is for one text, so it" + NO_LINES);
    refuseIf(html.file != null, "a page is for one text, so --html" + NO_LINES);
    refuseIf(
        resume.start != null || resume.checkpoint != null,
        "--start and --checkpoint are for one text, so they" + NO_LINES);
    refuseIf(bed.file != null, "BED is for one text, so --bed" + NO_LINES);
    refuseIf(verbose, "rounds are shown for one text, so --verbose" + NO_LINES);
    int base = output.base();
    conditions.checkForLines(base);
    // The time limit is for each text.
    SolveOptions options = search.toOptions(console, Duration.ZERO);
    SolveOptions each = options.withThreads(1);
    // A backend that cannot be used is refused here, once.
    Attractors.solve(variant.sample(), each);
    SolveQuestion question =
        new SolveQuestion(
            console, text -> conditions.applyToLine(variant.problem(text), base), each, base);
    return lines.answer(console, inputOptions.lines(console), output, question, options.threads());
  }
}
