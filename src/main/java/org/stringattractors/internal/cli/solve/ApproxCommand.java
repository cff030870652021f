package org.stringattractors.internal.cli.solve;

import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.HtmlOptions;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.PositionOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.result.SolutionWriter;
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
    CDAWG;

    @Override
    public String toString() {
      return EnumLabels.of(this);
    }
  }

  @Mixin InputOptions inputOptions;
  @Mixin ProblemOptions variant;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. Default: greedy, or minimal to prune given positions.")
  @Nullable Method method;

  @Mixin PositionOptions positionOptions;
  @Mixin OutputOptions output;
  @Mixin HtmlOptions html;

  @Override
  public int run(Console console) throws IOException {
    Method chosen =
        method != null ? method : positionOptions.areGiven() ? Method.MINIMAL : Method.GREEDY;
    if (positionOptions.areGiven() && chosen != Method.MINIMAL) {
      throw new InputException("only --method minimal takes positions to prune");
    }
    LoadedInstance instance = LoadedInstance.read(console, inputOptions, variant, output);
    instance.refuseOnTree(positionOptions.areGiven(), "pruning given positions");
    instance.refuseOnTree(chosen != Method.GREEDY, "--method " + chosen);
    html.check(console);
    Approximation result =
        instance.isTree()
            ? Trees.greedy(instance.tree())
            : approximate(console, instance.problem(), chosen);
    // Rounded up, so that it stays true.
    double guarantee = Math.ceil(result.guarantee() * 1000) / 1000;
    SolutionWriter writer = instance.writer(output.base());
    output.write(
        console,
        json -> {
          writer.writeFields(json, result.solution());
          json.writeStringField("method", chosen.toString());
          json.writeNumberField("guarantee", guarantee);
        },
        () ->
            writer.report(result.solution(), output.target().isPresent())
                + "guarantee of "
                + chosen
                + ": at most "
                + BigDecimal.valueOf(guarantee).stripTrailingZeros().toPlainString()
                + " times the minimum\n");
    html.write(instance, output.base(), result.solution());
    return ExitCodes.DONE;
  }

  private Approximation approximate(Console console, Problem problem, Method chosen) {
    if (positionOptions.areGiven()) {
      return Attractors.prune(
          problem, positionOptions.read(console, output.base(), problem.text().length()));
    }
    return switch (chosen) {
      case GREEDY -> Attractors.greedy(problem);
      case MINIMAL -> Attractors.minimal(problem);
      case LZ77, BWT, GRAMMAR, CDAWG ->
          Attractors.induced(problem, Compressor.valueOf(chosen.name()));
    };
  }
}
