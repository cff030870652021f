package org.stringattractors.internal.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LimitOption;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.Json;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.problem.AttractorFamily;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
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

  @Mixin LimitOption limit;
  @Mixin OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    if (minimum && minimal) {
      throw new InputException("give either --minimum or --minimal, not both");
    }
    if (count && limit.limit != null) {
      throw new InputException("--count counts all attractors, so it cannot go with --limit");
    }
    long most = limit.value();
    InputText input = inputOptions.read(console, output);
    Problem problem = variant.problem(input.text());
    AttractorFamily family =
        minimal ? Attractors.allMinimal(problem) : Attractors.allMinimum(problem);
    if (count) {
      BigInteger total = family.count();
      output.write(
          console,
          json -> {
            json.writeFieldName("count");
            json.writeNumber(total);
            writeQuestion(json, problem);
          },
          () -> total + "\n");
    } else {
      SolutionWriter writer = new SolutionWriter(problem, input.kind(), output.base());
      output.write(
          console, out -> list(family.stream().limit(most).iterator(), problem, writer, out));
    }
    return ExitCodes.DONE;
  }

  /** Writes a line for each attractor as soon as it is found. */
  private void list(
      Iterator<int[]> attractors, Problem problem, SolutionWriter writer, OutputStream out)
      throws IOException {
    while (attractors.hasNext()) {
      int[] positions = attractors.next();
      if (output.json) {
        Json.writeLine(
            out,
            json -> {
              json.writeNumberField("size", positions.length);
              json.writeNumberField("base", output.base());
              Json.writePositions(json, "positions", positions, output.base());
              writeQuestion(json, problem);
            });
      } else {
        out.write((writer.list(positions) + "\n").getBytes(StandardCharsets.UTF_8));
      }
      if (output.target().isEmpty()) {
        out.flush();
      }
    }
  }

  private void writeQuestion(JsonGenerator json, Problem problem) throws IOException {
    json.writeStringField("kind", minimal ? "minimal" : "minimum");
    Json.writeProblem(json, problem);
  }
}
