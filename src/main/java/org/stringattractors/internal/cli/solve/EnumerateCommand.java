package org.stringattractors.internal.cli.solve;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.lines.LinesOptions;
import org.stringattractors.internal.cli.lines.Question;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LimitOption;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.problem.AttractorFamily;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.StopReason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The enumerate command. */
@Command(
    name = "enumerate",
    description = "List or count the minimum or the minimal attractors.",
    footer = {
      "%nExamples:",
      "  attractor enumerate --text banana --minimum",
      "  attractor enumerate --text mississippi --minimal --count"
    })
final class EnumerateCommand implements Subcommand {
  @Mixin InputOptions inputOptions;
  @Mixin ProblemOptions variant;

  @Option(names = "--minimum", description = "The attractors of the least size. The default.")
  boolean minimum;

  @Option(
      names = "--minimal",
      description = "The attractors from which no position can be dropped.")
  boolean minimal;

  @Option(names = "--count", description = "Print only how many there are.")
  boolean count;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop then, with the attractors listed so far or with no count, and exit 3.")
  @Nullable Double seconds;

  @Mixin LimitOption limit;
  @Mixin LinesOptions lines;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    refuseIf(minimum && minimal, "give either --minimum or --minimal, not both");
    refuseIf(
        count && limit.limit != null,
        "--count counts all attractors, so it cannot go with --limit");
    long most = limit.value();
    Optional<Duration> timeLimit = Optional.ofNullable(seconds).map(OptionValues::duration);
    if (lines.replaceOneText()) {
      variant.sample();
      Question question =
          new EnumerateQuestion(variant, minimal, count, most, timeLimit, output.base());
      return lines.answer(console, inputOptions.lines(console), output, question);
    }
    ReadingWatch reading = new ReadingWatch(console, () -> timeLimit);
    InputText input = reading.read(() -> inputOptions.read(console, output)).orElse(null);
    if (input == null) {
      if (count) {
        reading.printStop(output, new JsonObject());
      }
      return ExitCodes.STOPPED;
    }
    Problem problem = variant.problem(input.text());
    Optional<StopReason> stopped;
    try (EnumerationWatch watch = new EnumerationWatch(console, output, timeLimit, count)) {
      if (count) {
        count(console, problem, watch);
      } else {
        SolutionWriter writer = input.writer(problem, output.base());
        output.write(console, out -> list(most, problem, writer, watch, out));
      }
      stopped = watch.stopReason();
    }
    String loss = count ? ", so there is no count" : ", so the list may be incomplete";
    stopped.ifPresent(why -> console.tell("stopped " + EnumerationWatch.describe(why) + loss));
    return stopped.isPresent() ? ExitCodes.STOPPED : ExitCodes.DONE;
  }

  private AttractorFamily family(Problem problem) {
    return minimal ? Attractors.allMinimal(problem) : Attractors.allMinimum(problem);
  }

  private void count(Console console, Problem problem, EnumerationWatch watch) throws IOException {
    Optional<BigInteger> total = watch.attempt(() -> family(problem).count(watch::reach));
    if (total.isEmpty() && !output.json) {
      return;
    }
    JsonObject json = JsonObject.of("count", total).put("stopped", watch.stopReason());
    output.write(console, withQuestion(json, problem), () -> total.orElseThrow() + "\n");
  }

  /** Writes a line for each attractor as soon as it is found. */
  private void list(
      long most, Problem problem, SolutionWriter writer, EnumerationWatch watch, OutputStream out)
      throws IOException {
    Iterator<int[]> attractors =
        watch
            .attempt(() -> family(problem).stream().limit(most).iterator())
            .orElse(Collections.emptyIterator());
    for (long listed = 1; watch.attempt(attractors::hasNext).orElse(false); listed++) {
      int[] positions = attractors.next();
      watch.reach(listed);
      if (output.json) {
        JsonObject json =
            JsonObject.of("size", positions.length)
                .put("base", output.base())
                .putPositions("positions", positions, output.base());
        withQuestion(json, problem).writeLine(out);
      } else {
        out.write((writer.list(positions) + "\n").getBytes(StandardCharsets.UTF_8));
      }
      if (output.target().isEmpty()) {
        out.flush();
      }
    }
  }

  private JsonObject withQuestion(JsonObject json, Problem problem) {
    return json.put("kind", minimal ? "minimal" : "minimum").putProblem(problem);
  }
}
