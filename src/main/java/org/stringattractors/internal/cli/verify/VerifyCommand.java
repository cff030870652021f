package org.stringattractors.internal.cli.verify;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.lines.LinesOptions;
import org.stringattractors.internal.cli.option.CollectionOptions;
import org.stringattractors.internal.cli.option.HtmlOptions;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.PositionOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.html.PageFinding;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verify command. */
@Command(
    name = "verify",
    description = "Decide whether some positions are an attractor.",
    footer = {
      "%nExamples:",
      "  attractor verify --text CDABCCDABCCA --positions 4,7,11,12 --minimal",
      "  attractor verify genome.fa.gz -k 16 --positions-file result.json --low-memory"
    })
final class VerifyCommand implements Subcommand {
  private static final int MOST_SHOWN = 200;

  @Mixin CollectionOptions inputOptions;
  @Mixin ProblemOptions variant;
  @Mixin PositionOptions positionOptions;

  @Option(
      names = "--minimal",
      description = "Also decide whether a position can be dropped, and list those that can.")
  boolean minimal;

  @Option(
      names = "--low-memory",
      description = "Hold no suffix array: slower, in under 3 bytes a symbol.")
  boolean lowMemory;

  @Mixin LinesOptions lines;
  @Mixin OutputOptions output;
  @Mixin HtmlOptions html;

  private record Checked(Verification verdict, int size, Supplier<int[]> positions) {}

  @Override
  public int run(Console console) throws IOException {
    refuseIf(
        minimal && lowMemory,
        "--minimal needs the suffix array, so it cannot go with --low-memory");
    if (lines.replaceOneText()) {
      return verifyLines(console);
    }
    LoadedInstance instance = LoadedInstance.readAny(console, inputOptions, variant, output);
    instance.refuseUnlessText(lowMemory, "--low-memory");
    html.check(console);
    Checked checked = lowMemory ? checkInLowMemory(console, instance) : check(console, instance);

    JsonObject json = json(checked.verdict, checked.size, instance.writer(output.base()));
    Outputs.writeEach(
        () -> output.write(console, json, () -> report(checked, instance) + "\n"),
        () -> writePage(checked, instance));
    return PageFinding.isYes(checked.verdict) ? ExitCodes.DONE : ExitCodes.NO;
  }

  private int verifyLines(Console console) throws IOException {
    refuseIf(html.file != null, "a page is for one text, so --html cannot go with --lines");
    refuseIf(lowMemory, "--low-memory is for one long text, so it cannot go with --lines");
    refuseIf(
        positionOptions.file != null,
        "--positions-file is for one text; with --lines give --positions, or end each line in a tab and its positions");
    variant.sample();
    int base = output.base();
    Optional<int[]> shared =
        Optional.ofNullable(positionOptions.list)
            .map(list -> PositionOptions.parse("--positions", list, base, Text.MAX_LENGTH));
    VerifyQuestion question = new VerifyQuestion(variant, shared, minimal, base);
    return lines.answer(console, inputOptions.lines(console), output, question);
  }

  private void writePage(Checked checked, LoadedInstance instance) {
    if (html.file != null) {
      String verdict = report(checked, instance).lines().findFirst().orElseThrow();
      Optional<Solution> quick =
          lowMemory ? Optional.empty() : Optional.of(instance.quickSolution());
      html.write(
          instance,
          output.base(),
          PageFinding.of(checked.verdict, checked.positions.get(), verdict, quick));
    }
  }

  private Checked check(Console console, LoadedInstance instance) {
    int[] positions = positionOptions.read(console, instance.input().frame(output.base()));
    return new Checked(instance.verify(positions, minimal), positions.length, () -> positions);
  }

  private Checked checkInLowMemory(Console console, LoadedInstance instance) {
    BitSet positions = positionOptions.readBits(console, instance.input().frame(output.base()));
    return new Checked(
        Attractors.verifyInLowMemory(instance.problem(), positions),
        positions.cardinality(),
        () -> positions.stream().toArray());
  }

  static JsonObject json(Verification verdict, int size, SolutionWriter writer) {
    JsonObject json =
        JsonObject.of("valid", verdict.isValid()).put("witness", writer.witnessOf(verdict));
    if (verdict instanceof Minimality result) {
      json.put("minimal", result.isMinimal());
      json.putPositions("redundant", result.redundant(), writer.base());
    }
    return json.put("size", size).put("base", writer.base()).putProblem(writer.problem());
  }

  private String report(Checked checked, LoadedInstance instance) {
    if (checked.verdict.witness().isPresent()) {
      return "not an attractor: it misses " + instance.describeMiss(checked.verdict, output.base());
    }
    if (!(checked.verdict instanceof Minimality result)) {
      return "valid: an attractor of size " + checked.size;
    }
    if (result.isMinimal()) {
      return "valid and minimal: an attractor of size " + checked.size;
    }
    int[] redundant = result.redundant();
    int shown =
        output.target().isPresent() ? redundant.length : Math.min(redundant.length, MOST_SHOWN);
    String list = instance.writer(output.base()).list(Arrays.copyOf(redundant, shown));
    String more = " ... (--json or -o FILE gives all " + redundant.length + ")";
    return "valid but not minimal: an attractor of size %s\nredundant (any one can go): %s%s"
        .formatted(checked.size, list, shown < redundant.length ? more : "");
  }
}
