package org.stringattractors.internal.cli.model;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Models;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.ConditionOptions;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelWriter;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The export command. */
@Command(
    name = "export",
    description = "Write the problem as a model for an ILP, MaxSAT or hitting-set solver.",
    footer = {
      "%nExamples:",
      "  attractor export --text mississippi --format wcnf",
      "  attractor export paper.txt --model kernel -o paper.lp"
    })
final class ExportCommand implements Subcommand {
  @Mixin InputOptions inputOptions;
  @Mixin ProblemOptions variant;
  @Mixin ConditionOptions conditions;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "lp, mps, wcnf, wcnf-old, opb, opb-2024 or hgr. The default goes by the name after -o, and is otherwise lp.")
  @Nullable String formatLabel;

  @Option(
      names = "--model",
      paramLabel = "KIND",
      description = "edges, minimal or kernel. Default: minimal.")
  ModelKind kind = ModelKind.MINIMAL;

  @Option(
      names = "--max-entries",
      paramLabel = "N",
      description = "Refuse a model estimated to be larger. Default: ${DEFAULT-VALUE}.")
  long maxEntries = CoverModel.USUAL_MAX_ENTRIES;

  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    ModelFormat format = format();
    refuseIf(
        output.json && output.target().isEmpty(),
        "--json prints a summary, so the model needs a file: give -o FILE");
    LoadedInstance given = LoadedInstance.read(console, inputOptions, variant, output);
    Problem problem = conditions.applyTo(console, given, output.base());
    LoadedInstance instance = given.about(problem);
    Model model = model(instance);
    if (model.infeasibility().isPresent()) {
      Solution answer = model.infeasibility().get();
      SolutionWriter writer = instance.writer(output.base());
      console.tell(writer.summary(answer));
      if (output.json) {
        writer.json(answer).writeLine(console.out);
      }
      return ExitCodes.NO;
    }
    if (problem.atMost().isPresent() && !ModelWriter.canLimitSize(format)) {
      console.notice(
          EnumLabels.of(format)
              + " cannot state --at-most; it goes in a comment, and decode checks it");
    }
    output.write(console, out -> model.write(format, out));
    summarise(console, problem, model, format);
    return ExitCodes.DONE;
  }

  private Model model(LoadedInstance instance) {
    return instance.isTree()
        ? Trees.model(instance.tree(), kind, maxEntries)
        : Models.of(instance.problem(), kind, maxEntries);
  }

  private ModelFormat format() {
    if (formatLabel != null) {
      return EnumLabels.parse(ModelFormat.class, formatLabel, "model format");
    }

    return Stream.of(ModelFormat.values())
        .filter(format -> output.extension().equals(ModelWriter.extension(format)))
        .findFirst()
        .orElse(ModelFormat.LP);
  }

  private void summarise(Console console, Problem problem, Model model, ModelFormat format)
      throws IOException {
    int columns = model.positions().length;
    int offset = model.forced().length;
    if (output.json) {
      JsonObject.of("model", kind)
          .put("modelFormat", format)
          .put("rows", model.rowCount())
          .put("columns", columns)
          .put("offset", offset)
          .putProblem(problem)
          .writeLine(console.out);
    } else if (output.target().isPresent()) {
      String forced = offset == 0 ? "" : "; add " + offset + " forced positions to its optimum";
      console.notice("wrote " + model.rowCount() + " rows and " + columns + " columns" + forced);
    }
  }
}
