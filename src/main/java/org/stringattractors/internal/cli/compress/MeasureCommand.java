package org.stringattractors.internal.cli.compress;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Compression;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.lines.LinesOptions;
import org.stringattractors.internal.cli.lines.Question;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LineSource;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.TextOptions;
import org.stringattractors.internal.format.result.MeasureTable;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.problem.Measures;
import org.stringattractors.problem.Nucleotides;
import org.stringattractors.problem.Smallest;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The measure command. */
@Command(
    name = "measure",
    description = "Measure how repetitive texts are, and bound their minimum attractors.",
    footer = {
      "%nExamples:",
      "  attractor measure --text mississippi",
      "  attractor measure *.txt --exact --time-limit 60 --csv",
      "  attractor measure *.fa --time-limit 60 --csv -o measures.csv"
    })
final class MeasureCommand implements Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      description = "Files, or - for standard input. Packed files are unpacked.")
  List<String> paths = new ArrayList<>();

  @Mixin TextOptions texts;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Also search for the minimum attractor of each input, for at most this long.")
  @Nullable Double seconds;

  @Option(
      names = "--exact",
      description =
          "Also solve for γ, the smallest macro scheme and the smallest SLP, each within --time-limit.")
  boolean exact;

  @Option(
      names = "--acgt",
      description = "Measure the stretches of A, C, G and T (or U), as a collection.")
  boolean acgt;

  @Mixin LinesOptions lines;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    refuseIf(lines.csv && output.json, "give either --csv or --json, not both");
    Optional<Duration> limit = Optional.ofNullable(seconds).map(OptionValues::duration);
    if (lines.areAsked) {
      return measureLines(console, limit);
    }
    // All are read first, so that a bad one is refused before any long work.
    List<InputText> inputs = new ArrayList<>();
    for (int i = 0; i < Math.max(1, paths.size()); i++) {
      inputs.add(texts.input(texts.open(console, output, paths.isEmpty() ? null : paths.get(i))));
    }
    List<Text> measured = inputs.stream().map(input -> measuredOf(input.text())).toList();
    List<MeasureTable.Row> rows =
        IntStream.range(0, inputs.size())
            .mapToObj(
                i ->
                    row(
                        console,
                        nameOf(inputs.get(i)),
                        inputs.get(i).kind(),
                        measured.get(i),
                        limit))
            .toList();
    MeasureTable table = new MeasureTable(rows);
    output.write(
        console,
        table.json().put("acgt", acgt ? true : null),
        lines.csv ? table::csv : table::text);
    return exitCode(rows.stream().anyMatch(MeasureTable.Row::isOpen));
  }

  private int measureLines(Console console, Optional<Duration> limit) throws IOException {
    refuseIf(paths.size() > 1, "--lines takes one input, not " + paths.size());
    Question question =
        Question.of(
            MeasureTable.names(exact),
            word -> {
              MeasureTable.Row row =
                  row(console, "a line", word.kind(), measuredOf(word.text()), limit);
              return new Question.Answer(
                  MeasureTable.fieldsOf(row).put("acgt", acgt ? true : null),
                  exitCode(row.isOpen()));
            });
    LineSource source = new LineSource(console, texts, paths.isEmpty() ? null : paths.get(0));
    return lines.answer(console, source, output, question);
  }

  private Text measuredOf(Text text) {
    return acgt ? Nucleotides.knownStretches(text) : text;
  }

  private String nameOf(InputText input) {
    return texts.literal != null ? "text" : input.name();
  }

  private int exitCode(boolean isOpen) {
    return (exact || seconds != null) && isOpen ? ExitCodes.STOPPED : ExitCodes.DONE;
  }

  private MeasureTable.Row row(
      Console console, String name, InputKind kind, Text text, Optional<Duration> limit) {
    Measures measures = Compression.measure(text);
    int lower = measures.lowerBound();
    int upper = measures.upperBound();
    if ((exact || limit.isPresent()) && lower < upper) {
      Solution solution = BriefSearch.run(console, text, limit);
      lower = Math.max(lower, solution.lowerBound());
      upper = Math.min(upper, solution.size());
    }
    if (!exact) {
      return new MeasureTable.Row(name, kind, measures, lower, upper);
    }
    Smallest<?> scheme =
        BriefSearch.shown(console, limit, options -> Compression.smallestScheme(text, options));
    Smallest<?> program =
        BriefSearch.shown(console, limit, options -> Compression.smallestProgram(text, options));
    if (scheme.isTooLarge() || program.isTooLarge()) {
      console.notice(
          name
              + " is too large for an exact search for "
              + (scheme.isTooLarge() ? "b or " : "")
              + "the smallest SLP, and gets only bounds");
    }
    return new MeasureTable.Row(name, kind, measures, lower, upper, scheme, program);
  }
}
