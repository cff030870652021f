package org.stringattractors.internal.cli.solve;

import java.io.IOException;
import java.time.Duration;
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
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.SensitivityWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Sensitivity;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The sensitivity command. */
@Command(
    name = "sensitivity",
    description = "Find the largest minimum after one substitution, insertion or deletion.",
    footer = {
      "%nExamples:",
      "  attractor sensitivity --text abaababaabaab --new-symbol",
      "  attractor generate word all --length 10 | attractor sensitivity - --lines --csv"
    })
final class SensitivityCommand implements Subcommand {
  @Mixin InputOptions inputOptions;
  @Mixin ProblemOptions variant;

  @Option(names = "--new-symbol", description = "Edit with one symbol that the text lacks, too.")
  boolean newSymbol;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop then, with the worst edits so far, and exit 3.")
  @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin LinesOptions lines;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    Optional<Duration> limit = Optional.ofNullable(seconds).map(OptionValues::duration);
    SolveOptions unlimited =
        SolveOptions.defaults().withThreads(threads).withCancellation(console.windUpOnInterrupt());
    if (lines.replaceOneText()) {
      return answerLines(console, limit.map(unlimited::withTimeLimit).orElse(unlimited));
    }
    ReadingWatch reading = new ReadingWatch(console, () -> limit);
    InputText input = reading.read(() -> inputOptions.read(console, output)).orElse(null);
    if (input == null) {
      reading.printStop(output, JsonObject.of("status", Status.UNKNOWN));
      return ExitCodes.STOPPED;
    }
    SolveOptions options = limit.map(unlimited::withTimeLimit).orElse(unlimited);
    SensitivityWriter writer = search(console, input.text(), input.kind(), options);
    writer
        .result()
        .stopReason()
        .map(why -> EnumerationWatch.describe(console.causeOf(why)))
        .ifPresent(why -> console.tell("stopped " + why + ", so a worse edit may exist"));
    output.write(console, json(writer), writer::report);
    return ExitCodes.of(writer.status());
  }

  private int answerLines(Console console, SolveOptions options) throws IOException {
    // Options that no line could meet are refused once.
    search(console, Text.of("A"), InputKind.TEXT, options);
    Question question =
        Question.of(
            SensitivityWriter.columns(),
            word -> {
              SensitivityWriter writer = search(console, word.text(), word.kind(), options);
              return new Question.Answer(json(writer), ExitCodes.of(writer.status()));
            });
    return lines.answer(console, inputOptions.lines(console), output, question, threads);
  }

  private SensitivityWriter search(
      Console console, Text text, InputKind kind, SolveOptions options) {
    Problem problem = variant.problem(text);
    Sensitivity result =
        newSymbol
            ? Attractors.sensitivityWithNewSymbol(problem, options)
            : Attractors.sensitivity(problem, options);
    result.notices().forEach(console::notice);
    return new SensitivityWriter(result, problem, kind, output.base());
  }

  private JsonObject json(SensitivityWriter writer) {
    return writer.json().put("newSymbol", newSymbol);
  }
}
