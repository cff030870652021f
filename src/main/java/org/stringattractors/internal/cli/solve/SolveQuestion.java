package org.stringattractors.internal.cli.solve;

import java.util.List;
import java.util.function.Function;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.Console;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.lines.Question;
import org.stringattractors.internal.format.Cells;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.Word;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;

/** Asks each line for a minimum attractor. */
record SolveQuestion(
    Console console, Function<Text, Problem> problemOf, SolveOptions options, int base)
    implements Question {
  @Override
  public List<String> columns() {
    return List.of("length", "status", "size", "lowerBound", "positions");
  }

  @Override
  public Answer answer(Word word, String argument) {
    Problem problem = problemOf.apply(word.text());
    Solution solution = Attractors.solve(problem, options);
    solution.notices().forEach(console::notice);
    return new Answer(
        new SolutionWriter(problem, word.kind(), base).json(solution),
        ExitCodes.of(solution.status()));
  }

  /** Scripts count on exactly these four cells. */
  @Override
  public String plain(JsonObject row, List<String> allColumns) {
    String status = Cells.plain(row, "status");
    if (status.isEmpty()) {
      return "error\t-\t-\t" + Cells.plain(row, "error");
    }
    String size = Cells.plain(row, "size");
    return String.join(
        "\t",
        status,
        size.isEmpty() ? "-" : size,
        Cells.plain(row, "lowerBound"),
        Cells.plain(row, "positions"));
  }
}
