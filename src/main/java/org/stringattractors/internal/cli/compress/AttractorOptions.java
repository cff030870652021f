package org.stringattractors.internal.cli.compress;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.Compression;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.PositionOptions;
import org.stringattractors.internal.cli.option.TextOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.io.AtomicFile;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which attractor pack and convert start from, and the run that both make. */
final class AttractorOptions {
  @Mixin PositionOptions given;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "With no positions given, search this long for a smaller attractor than that of LZ77.")
  @Nullable Double seconds;

  /**
   * What is made from an attractor.
   *
   * @param figures the file's size and shape
   * @param summary the same for people
   */
  record Product(AtomicFile.Content file, JsonObject figures, String summary) {}

  /** Reads the text to store. */
  static InputText read(Console console, InputOptions options, OutputOptions output) {
    InputText input = options.read(console, output);
    checkStorable(console, options, input);
    return input;
  }

  /** A stored file may outlive its source, so the gaps of an alignment are not dropped unasked. */
  static void checkStorable(Console console, TextOptions options, InputText input) {
    if (options.format.kind == null && input.kind().isSequence()) {
      refuseIf(
          input.records().gaps().count() > 0,
          input.name()
              + " has gaps, which extract could not restore; give --keep-gaps to store them, --input "
              + input.kind().label()
              + " to drop them, or --input bytes for the whole file");
      console.notice(
          "only the sequences of "
              + input.name()
              + " are stored; --input bytes stores the whole file");
    }
  }

  /** Writes the file to its target, or else to standard output unless JSON goes there. */
  int run(Console console, OutputOptions output, InputText input, Function<int[], Product> maker)
      throws IOException {
    Optional<int[]> attractor = choose(console, output, input);
    if (attractor.isEmpty()) {
      return ExitCodes.NO;
    }
    Product made = maker.apply(attractor.get());
    if (output.target().isEmpty() && output.json) {
      console.notice("only the figures are printed; -o FILE also writes the file");
    } else {
      output.write(console, made.file);
    }
    int size = attractor.get().length;
    int length = input.text().length();
    if (output.json) {
      made.figures.put("attractorSize", size).put("length", length).put("input", input.kind());
      made.figures.writeLine(console.out);
    } else if (output.target().isPresent()) {
      console.notice(
          "wrote %s: %s, from %s symbols and an attractor of size %s"
              .formatted(output.target().get(), made.summary, length, size));
    }
    return ExitCodes.DONE;
  }

  /** Returns the attractor, or says why the user's positions are none and returns nothing. */
  private Optional<int[]> choose(Console console, OutputOptions output, InputText input) {
    if (!given.areGiven()) {
      return Optional.of(find(console, input.text()));
    }
    refuseIf(seconds != null, "give either positions or --time-limit, not both");
    int[] positions = given.read(console, input.frame(output.base()));
    Problem problem = Problem.of(input.text());
    Optional<Substring> missed = Attractors.verify(problem, positions).witness();
    if (missed.isPresent()) {
      SolutionWriter writer = input.writer(problem, output.base());
      console.tell("not an attractor: it misses " + writer.describe(missed.get()));
      return Optional.empty();
    }
    return Optional.of(positions);
  }

  private int[] find(Console console, Text text) {
    Optional<Duration> limit = Optional.ofNullable(seconds).map(OptionValues::duration);
    Solution best = Compression.attractor(text, Compressor.LZ77);
    if (limit.isPresent() && best.status() != Status.OPTIMAL) {
      Solution searched = BriefSearch.run(console, text, limit);
      best = searched.size() < best.size() ? searched : best;
    }
    return best.positions();
  }
}
