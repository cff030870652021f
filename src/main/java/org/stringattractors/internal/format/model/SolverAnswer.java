package org.stringattractors.internal.format.model;

import java.util.List;
import java.util.regex.Pattern;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.problem.InputException;

/**
 * What another solver printed for a model. Nothing in it has been verified.
 *
 * @param columns the chosen columns, ascending
 * @param claimsOptimal whether the solver states that they are a minimum
 * @param claimedBound the lower bound that follows from its statement, or 0
 */
public record SolverAnswer(int[] columns, boolean claimsOptimal, int claimedBound) {
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;]*m");

  /**
   * Reads an answer in any known format, which is recognised by content.
   *
   * @throws InputException if there is none, or it does not fit a model with so many columns
   */
  public static SolverAnswer read(InputBytes source, int columnCount) {
    // An answer copied from a terminal or a page has colour codes or no-break spaces.
    List<InputLine> lines =
        InputLine.allOf(source, text -> COLOUR.matcher(text).replaceAll("").replace('\u00a0', ' '))
            .toList();
    if (lines.isEmpty()) {
      throw source.error("is empty");
    }
    if (lines.get(0).text().startsWith("<")) {
      return CplexAnswers.read(source, columnCount);
    }
    AnswerCollector assignment = new AnswerCollector(source.name(), columnCount);
    if (!MipAnswers.tryRead(lines, assignment) && !SatAnswers.tryRead(lines, assignment)) {
      throw source.error(
          "is no answer in a known format: expected v lines, a PACE solution, or a solution"
              + " file of CBC, CPLEX, GLPK, Gurobi, HiGHS or SCIP");
    }
    return assignment.toAnswer();
  }
}
