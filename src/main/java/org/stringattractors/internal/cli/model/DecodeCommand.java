package org.stringattractors.internal.cli.model;

import static org.stringattractors.internal.cli.option.OptionValues.refuseIf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalInt;
import org.stringattractors.Models;
import org.stringattractors.TextFiles;
import org.stringattractors.Trees;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.BedOption;
import org.stringattractors.internal.cli.option.HtmlOptions;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.LoadedInstance;
import org.stringattractors.internal.cli.option.OptionValues;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.cli.option.TextOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.StatedText;
import org.stringattractors.internal.io.AsciiStream;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.io.InputFiles;
import org.stringattractors.internal.io.Outputs;
import org.stringattractors.problem.DecodedAnswer;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The decode command. */
@Command(
    name = "decode",
    description = {
      "Turn another solver's answer to an exported model into verified positions.",
      "The model file says what the problem is, so -k, --sharp and --circular can be left out."
    },
    footer = {
      "%nExample:",
      "  attractor export paper.txt -o paper.lp",
      "  cbc paper.lp solve solution paper.sol",
      "  attractor decode paper.txt --model-file paper.lp --solution paper.sol"
    })
final class DecodeCommand implements Subcommand {
  @Mixin InputOptions inputOptions;

  @Option(
      names = "--model-file",
      required = true,
      paramLabel = "FILE",
      description = "The file that export wrote.")
  String modelFile = "";

  @Option(
      names = "--solution",
      required = true,
      paramLabel = "FILE",
      description =
          "The solver's answer: v lines, a PACE solution, or a file of CBC, CPLEX, GLPK, Gurobi, HiGHS or SCIP.")
  String solutionFile = "";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The most time to spend on a lower bound of our own. Default: 5.")
  double seconds = 5;

  @Mixin ProblemOptions variant;
  @Mixin OutputOptions output;
  @Mixin HtmlOptions html;
  @Mixin BedOption bed;

  @Override
  public int run(Console console) throws IOException {
    SolveOptions options =
        SolveOptions.defaults().withBackend("bnb").withTimeLimit(OptionValues.duration(seconds));
    console.files.addInput(modelFile);
    InputBytes answer = console.read(solutionFile);
    LoadedInstance given;
    DecodedAnswer decoded;
    try (InputStream stored = InputFiles.open(modelFile, console.in)) {
      InputStream model = AsciiStream.of(stored, "the model");
      StatedText stated = StatedText.peek(model, TextFiles::hashOf);
      TextOptions.Opened opened = inputOptions.openAs(stated, console, output, inputOptions.path);
      TextOptions.announced(opened, modelFile, console);
      given = LoadedInstance.of(opened, inputOptions, new ProblemOptions());
      html.check(console);
      bed.check(console, given);
      InputStream solved = new ByteArrayInputStream(answer.bytes());
      decoded =
          given.isTree()
              ? Trees.decode(given.tree().tree(), model, solved, options)
              : Models.decode(given.problem().text(), model, solved, options);
      // Only the head is needed, but a packed file shows its damage at the end.
      stored.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw InputFiles.unreadable(InputFiles.nameOf(modelFile), e);
    }
    requireSameVariant(decoded.problem());
    LoadedInstance instance = given.about(decoded.problem());
    SolutionWriter writer = instance.writer(output.base());
    Outputs.writeEach(
        () -> output.write(console, json(writer, decoded), () -> report(writer, decoded)),
        () ->
            decoded.solution().ifPresent(solution -> html.write(instance, output.base(), solution)),
        () -> bed.write(console, decoded.solution()));
    return decoded.solution().isPresent() ? ExitCodes.DONE : ExitCodes.NO;
  }

  private void requireSameVariant(Problem problem) {
    refuseIf(
        (variant.acgt && !problem.isAcgt()) || (variant.bothStrands && !problem.isBothStrands()),
        "the model was written with another --acgt or --both-strands; leave them out to use its own");
    refuseIf(
        (variant.k != null && !problem.k().equals(OptionalInt.of(variant.k)))
            || (variant.sharp && !problem.isSharp())
            || (variant.circular && !problem.isCircular()),
        "the model was written with other values of -k, --sharp or --circular; leave them out to use its own");
  }

  private JsonObject json(SolutionWriter writer, DecodedAnswer decoded) {
    JsonObject json =
        decoded.solution().isPresent()
            ? writer.json(decoded.solution().get())
            : JsonObject.of("reason", decoded.whyRefused())
                .put("witness", decoded.witness().map(writer::witness))
                .put("base", output.base())
                .putAll(writer.whole().json(output.base()));
    return json.put("valid", decoded.solution().isPresent())
        .put("solverClaimsOptimal", decoded.solverClaimsOptimal());
  }

  private String report(SolutionWriter writer, DecodedAnswer decoded) {
    if (decoded.solution().isEmpty()) {
      String missed = decoded.witness().map(at -> ": it misses " + writer.describe(at)).orElse("");
      return "refused: " + decoded.whyRefused().orElseThrow() + missed + "\n";
    }
    Solution solution = decoded.solution().get();
    boolean isUnconfirmed = decoded.solverClaimsOptimal() && solution.status() != Status.OPTIMAL;
    return writer.report(solution, output.target().isPresent())
        + (isUnconfirmed ? "the solver calls it optimal, which is not confirmed\n" : "");
  }
}
