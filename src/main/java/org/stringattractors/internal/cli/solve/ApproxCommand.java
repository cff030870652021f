package org.stringattractors.internal.cli.solve;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.Graphs;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.BedOption;
import org.stringattractors.internal.cli.option.CollectionOptions;
import org.stringattractors.internal.cli.option.HtmlOptions;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.PositionOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.compressed.CompressedListing;
import org.stringattractors.internal.format.compressed.ListingReader;
import org.stringattractors.internal.format.compressed.RestoredText;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Compressor;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The approx command. */
@Command(
    name = "approx",
    description = "Find an attractor quickly, with a guarantee and a lower bound.",
    footer = {
      "%nExamples:",
      "  attractor approx genome.fa.gz --json -o result.json",
      "  attractor approx --text banana --method minimal --positions 1,2,3,4"
    })
final class ApproxCommand implements Subcommand {
  enum Method {
    GREEDY,
    MINIMAL,
    LZ77,
    BWT,
    GRAMMAR,
    CDAWG,
    LZ78,
    LZW,
    RLE;

    @Override
    public String toString() {
      return EnumLabels.of(this);
    }
  }

  @Mixin CollectionOptions inputOptions;
  @Mixin ProblemOptions variant;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: greedy, or minimal to prune given positions.")
  @Nullable Method method;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Take the attractor of this parse or grammar file, which must spell INPUT.")
  @Nullable String listingFile;

  @Mixin PositionOptions positionOptions;
  @Mixin OutputOptions output;
  @Mixin HtmlOptions html;
  @Mixin BedOption bed;

  @Override
  public int run(Console console) {
    refuseIf(
        listingFile != null && (method != null || positionOptions.areGiven()),
        "--from cannot go with --method or with positions");
    Method chosen =
        method != null ? method : positionOptions.areGiven() ? Method.MINIMAL : Method.GREEDY;
    refuseIf(
        positionOptions.areGiven() && chosen != Method.MINIMAL,
        "only --method minimal takes positions to prune");
    LoadedInstance instance = LoadedInstance.readAny(console, inputOptions, variant, output);
    instance.refuseUnlessText(positionOptions.areGiven(), "pruning given positions");
    instance.refuseUnlessText(chosen != Method.GREEDY, "--method " + chosen);
    instance.refuseUnlessText(listingFile != null, "--from");
    html.check(console);
    bed.check(console, instance);
    if (listingFile != null) {
      return reportListing(console, instance, console.read(listingFile));
    }
    return report(console, instance, chosen.toString(), approximate(console, instance, chosen));
  }

  private int reportListing(Console console, LoadedInstance instance, InputBytes source) {
    CompressedListing listing =
        ListingReader.read(source, "a parse or grammar file as convert writes them");
    Approximation result;
    try {
      result =
          listing.parse() != null
              ? Attractors.induced(instance.problem(), listing.parse())
              : Attractors.induced(instance.problem(), Objects.requireNonNull(listing.program()));
    } catch (InputException e) {
      InputKind spelled = RestoredText.kindOf(listing.form());
      String hint =
          spelled == instance.input().kind()
              ? ""
              : "; it holds %s, and the input is read as %s"
                  .formatted(spelled.label(), instance.input().kind().label());
      throw new InputException(source.name() + ": " + e.getMessage() + hint, e);
    }
    return report(console, instance, listing.parse() != null ? "parse" : "slp", result);
  }

  private int report(
      Console console, LoadedInstance instance, String chosen, Approximation result) {
    // Rounded up, so that it stays true.
    double guarantee = Math.ceil(result.guarantee() * 1000) / 1000;
    SolutionWriter writer = instance.writer(output.base());
    String factor = BigDecimal.valueOf(guarantee).stripTrailingZeros().toPlainString();
    String promise = "guarantee of " + chosen + ": at most " + factor + " times the minimum\n";
    Outputs.writeEach(
        () ->
            output.write(
                console,
                writer.json(result.solution()).put("method", chosen).put("guarantee", guarantee),
                () -> writer.report(result.solution(), output.target().isPresent()) + promise),
        () -> bed.write(console, Optional.of(result.solution())),
        () -> html.write(instance, output.base(), result.solution()));
    return ExitCodes.DONE;
  }

  private Approximation approximate(Console console, LoadedInstance instance, Method chosen) {
    if (instance.isGraph() || instance.isTree()) {
      return instance.isGraph() ? Graphs.greedy(instance.graph()) : Trees.greedy(instance.tree());
    }
    Problem problem = instance.problem();
    if (positionOptions.areGiven()) {
      return Attractors.prune(
          problem, positionOptions.read(console, instance.input().frame(output.base())));
    }
    return switch (chosen) {
      case GREEDY -> Attractors.greedy(problem);
      case MINIMAL -> Attractors.minimal(problem);
      case LZ77, BWT, GRAMMAR, CDAWG, LZ78, LZW, RLE ->
          Attractors.induced(problem, Compressor.valueOf(chosen.name()));
    };
  }
}
