package org.stringattractors.internal.cli.compress;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Compression;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.ProgressLine;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.lines.LinesOptions;
import org.stringattractors.internal.cli.lines.Question;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LineSource;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.TextOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.compressed.CompressedListing;
import org.stringattractors.internal.format.compressed.RecordTable;
import org.stringattractors.internal.format.compressed.RestoredText;
import org.stringattractors.problem.Grammar;
import org.stringattractors.problem.MacroScheme;
import org.stringattractors.problem.Smallest;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The smallest command. */
@Command(
    name = "smallest",
    description = "Find a smallest macro scheme or straight-line program of a short text.",
    footer = {
      "%nThe size goes to standard output. -o writes the scheme or program, which extract reads.",
      "%nExamples:",
      "  attractor smallest scheme --text abaababaabaab",
      "  attractor smallest slp word.txt --time-limit 60 -o word.slp"
    })
final class SmallestCommand implements Subcommand {
  private enum Kind {
    SCHEME,
    SLP
  }

  @Parameters(index = "0", paramLabel = "KIND", description = "scheme or slp.")
  Kind kind = Kind.SCHEME;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A file, or - for standard input. Packed files are unpacked.")
  @Nullable String path;

  @Mixin TextOptions texts;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop then, with the best one found and a lower bound.")
  @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  @Nullable Integer threads;

  @Mixin LinesOptions lines;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    if (lines.replaceOneText()) {
      return searchLines(console, options());
    }
    boolean printsFile = output.file != null && output.target().isEmpty();
    refuseIf(printsFile && output.json, "--json takes standard output, so -o needs a file");
    SolveOptions options = options();
    InputText input = texts.input(texts.open(console, output, path));
    if (output.file != null) {
      AttractorOptions.checkStorable(console, texts, input);
    }
    Smallest<?> found;
    try (ProgressLine progress = new ProgressLine(console)) {
      found =
          search(
              input.text(),
              options.withProgress(progress).withCancellation(console.windUpOnInterrupt()));
    }
    explainStop(console, found);
    if (output.file != null) {
      output.write(console, listing(input, found)::writeTo);
    }
    if (output.json) {
      json(found)
          .put("length", input.text().length())
          .put("input", input.kind())
          .writeLine(console.out);
    } else if (printsFile) {
      console.notice(summary(found));
    } else {
      console.out.write((summary(found) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    console.out.flush();
    return ExitCodes.of(found.status());
  }

  /** Here -o takes the rows, which have only the sizes. */
  private int searchLines(Console console, SolveOptions options) throws IOException {
    SolveOptions each = options.withThreads(1).withCancellation(console.windUpOnInterrupt());
    Question question =
        Question.of(
            List.of("length", "status", "size", "lowerBound"),
            word -> {
              Smallest<?> found = search(word.text(), each);
              explainStop(console, found);
              return new Question.Answer(
                  json(found).put("length", word.text().length()).put("input", word.kind()),
                  ExitCodes.of(found.status()));
            });
    LineSource source = new LineSource(console, texts, path);
    return lines.answer(console, source, output, question, options.threads());
  }

  private SolveOptions options() {
    SolveOptions options = SolveOptions.defaults();
    options = threads == null ? options : options.withThreads(threads);
    return seconds == null ? options : options.withTimeLimit(OptionValues.duration(seconds));
  }

  private Smallest<?> search(Text text, SolveOptions options) {
    return kind == Kind.SCHEME
        ? Compression.smallestScheme(text, options)
        : Compression.smallestProgram(text, options);
  }

  private static void explainStop(Console console, Smallest<?> found) {
    if (found.isTooLarge()) {
      console.notice("the text is too large for an exact search, so these are only bounds");
    } else if (found.stopReason().map(console::causeOf).orElse(null) == StopReason.OUT_OF_MEMORY) {
      console.tell("the search stopped for lack of memory");
    }
  }

  private static CompressedListing listing(InputText input, Smallest<?> found) {
    return new CompressedListing(
        RestoredText.formOf(input.kind()),
        RecordTable.endsOf(input.text()),
        found.best() instanceof MacroScheme scheme ? scheme : null,
        found.best() instanceof Grammar program ? program : null);
  }

  private JsonObject json(Smallest<?> found) {
    return JsonObject.of("kind", kind == Kind.SCHEME ? "scheme" : "slp")
        .put("status", found.status())
        .put("size", found.size())
        .put("lowerBound", found.lowerBound());
  }

  private static String summary(Smallest<?> found) {
    return found.status() == Status.OPTIMAL
        ? "size " + found.size() + ", optimal (proved minimum)"
        : "size %s, feasible (not proved minimum; lower bound %s)"
            .formatted(found.size(), found.lowerBound());
  }
}
