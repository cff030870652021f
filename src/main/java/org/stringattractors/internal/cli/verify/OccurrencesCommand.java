package org.stringattractors.internal.cli.verify;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.Subcommand;
import org.stringattractors.internal.cli.option.InputOptions;
import org.stringattractors.internal.cli.option.InputText;
import org.stringattractors.internal.cli.option.LimitOption;
import org.stringattractors.internal.cli.option.OutputOptions;
import org.stringattractors.internal.cli.option.PositionOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.cli.option.RangeParser;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.Tables;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.OccurrenceIndex;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The occurrences command. */
@Command(
    name = "occurrences",
    description = "List where the occurrences of a substring that cross an attractor start.",
    footer = {
      "%nExamples:",
      "  attractor occurrences --text CDABCCDABCCA --positions 4,7,11,12 --pattern BC",
      "  attractor occurrences book.txt --positions-file result.json --range 100:120"
    })
final class OccurrencesCommand implements Subcommand {
  @Mixin InputOptions inputOptions;
  @Mixin ProblemOptions variant;
  @Mixin PositionOptions positionOptions;

  @Option(
      names = "--pattern",
      paramLabel = "STRING",
      description = "The substring, read as the input is.")
  @Nullable String pattern;

  @Option(
      names = "--range",
      paramLabel = "I:J",
      description = "The substring from position I to J, both included.")
  @Nullable String range;

  @Mixin LimitOption limit;
  @Mixin OutputOptions output;

  /** What to look for, and its length. */
  private record Query(int length, Function<OccurrenceIndex, IntStream> search) {}

  @Override
  public int run(Console console) throws IOException {
    long most = limit.value();
    InputText input = inputOptions.read(console, output);
    Problem problem = variant.problem(input.text());
    Query query = query(problem, input.reading());
    int[] positions = positionOptions.read(console, input.frame(output.base()));
    int[] starts =
        query.search.apply(Attractors.occurrences(problem, positions)).limit(most).toArray();
    Arrays.sort(starts);
    if (starts.length == 0 && most > 0 && !output.json) {
      console.notice("no occurrence crosses one of the positions");
    }
    JsonObject json =
        JsonObject.of("count", starts.length)
            .put("base", output.base())
            .putPositions("occurrences", starts, output.base())
            .put("patternLength", query.length)
            .putProblem(problem);
    String end = starts.length == 0 ? "" : "\n";
    output.write(console, json, () -> Tables.joined(starts, output.base(), "\n") + end);
    return ExitCodes.DONE;
  }

  private Query query(Problem problem, SymbolReading reading) {
    if (pattern != null && range == null) {
      Text symbols = reading.readPattern(pattern);
      return new Query(symbols.length(), index -> index.crossing(symbols));
    }
    if (pattern == null && range != null) {
      Substring substring =
          RangeParser.parse(range, output.base(), problem.text().length(), problem.isCircular());
      return new Query(substring.length(), index -> index.crossing(substring));
    }
    throw new InputException("give either --pattern STRING or --range I:J");
  }
}
