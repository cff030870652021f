package org.stringattractors.internal.cli.solve;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.util.Optional;
import org.stringattractors.SetCovers;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.ProgressLine;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.CoverOptions;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.cover.CoverFile;
import org.stringattractors.internal.format.cover.NoCover;
import org.stringattractors.internal.format.result.CoverWriter;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.io.HeapLimit;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The cover command. */
@Command(
    name = "cover",
    description = "Find a minimum set cover or hitting set and prove it minimum.",
    footer = {
      "%nExamples:",
      "  attractor cover steiner.sets",
      "  attractor cover instance.hgr.xz --time-limit 60 --pace -o instance.sol"
    })
final class CoverCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The set cover, or - for standard input.")
  String path = "";

  @Mixin CoverOptions reading;
  @Mixin SearchOptions search;

  @Option(
      names = "--pace",
      description = "Write a PACE solution: the size, then a set on each line. Default for .sol.")
  boolean pace;

  @Option(names = "--verbose", description = "Print the time and work of each phase.")
  boolean verbose;

  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    refuseIf(pace && output.json, "give only one of --pace and --json");
    refuseIf(
        writesPace() && output.base() == 0, "a PACE solution counts from 1; drop --zero-based");
    ReadingWatch watch = new ReadingWatch(console, search::timeLimit);
    Optional<CoverFile> file;
    try {
      file = watch.read(() -> reading.read(console.read(path)));
    } catch (InputException e) {
      return reportNoCover(console, NoCover.reasonOf(e).orElseThrow(() -> e));
    }
    if (file.isEmpty()) {
      watch.printStop(output, JsonObject.of("status", Status.UNKNOWN).put("lowerBound", 0));
      return ExitCodes.STOPPED;
    }
    output.check(console);
    Solution solution = solve(console, file.get().sets());
    write(console, file.get(), solution);
    return ExitCodes.of(solution.status());
  }

  private boolean writesPace() {
    return pace || (!output.json && output.extension().equals(".sol"));
  }

  private int reportNoCover(Console console, String reason) throws IOException {
    if (writesPace()) {
      // That format has no way to say so.
      console.tell("infeasible: " + reason);
    } else {
      output.write(
          console,
          JsonObject.of("status", Status.INFEASIBLE).put("lowerBound", 0).put("reason", reason),
          () -> "infeasible: " + reason + "\n");
    }
    return ExitCodes.NO;
  }

  private Solution solve(Console console, SetSystem sets) {
    try (ProgressLine progress = new ProgressLine(console)) {
      SolveOptions options = search.toOptions(console, console.elapsed()).withProgress(progress);
      Solution solution = SetCovers.solve(sets, options);
      if (verbose) {
        solution.phases().forEach(progress::printPhase);
      }
      return solution;
    }
  }

  private void write(Console console, CoverFile file, Solution solution) throws IOException {
    solution.notices().forEach(console::notice);
    int stated = file.sets().optimum().orElse(solution.size());
    if (stated < solution.lowerBound() || stated > solution.size()) {
      console.notice("the file states a minimum of " + stated + ", which this answer refutes");
    }
    Optional<StopReason> stopped = solution.stopReason().map(console::causeOf);
    if (stopped.equals(Optional.of(StopReason.OUT_OF_MEMORY))) {
      console.tell(
          "stopped with the best cover so far: out of memory; to go on it needs more than "
              + HeapLimit.advice(2 * HeapLimit.size()));
    }
    CoverWriter writer = new CoverWriter(solution, output.base());
    if (writesPace()) {
      console.notice(writer.verdict());
    }
    JsonObject json =
        writer
            .json()
            .put("setCount", file.sets().setCount())
            .put("elementCount", file.sets().elementCount())
            .put("coverFormat", file.format())
            .put("backend", search.backend)
            .put("statistics", SolutionWriter.statistics(solution))
            .put("stopped", stopped)
            .put("notices", SolutionWriter.notices(solution));
    output.write(
        console,
        json,
        () -> writesPace() ? writer.pace() : writer.report(output.target().isPresent()));
  }
}
