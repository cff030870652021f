package org.stringattractors.internal.cli.verify;

import java.util.List;
import java.util.Optional;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.lines.Question;
import org.stringattractors.internal.cli.option.PositionOptions;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.html.PageFinding;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.Word;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Verification;

/**
 * Asks each line whether some positions are an attractor.
 *
 * @param shared the positions for all lines, from 0 and ascending, unless each line has its own
 */
record VerifyQuestion(ProblemOptions variant, Optional<int[]> shared, boolean isMinimal, int base)
    implements Question {
  @Override
  public List<String> columns() {
    return isMinimal
        ? List.of(
            "length", "size", "valid", "witness.position", "witness.length", "minimal", "redundant")
        : List.of("length", "size", "valid", "witness.position", "witness.length");
  }

  @Override
  public boolean takesArgument() {
    return shared.isEmpty();
  }

  @Override
  public Answer answer(Word word, String argument) {
    Problem problem = variant.problem(word.text());
    int length = word.text().length();
    int[] positions =
        shared.orElseGet(() -> PositionOptions.parse("its list", argument, base, length));
    if (positions.length > 0 && positions[positions.length - 1] >= length) {
      throw new InputException(
          "position %s is past the end of its %s symbols"
              .formatted(positions[positions.length - 1] + base, length));
    }
    Verification verdict =
        isMinimal
            ? Attractors.verifyMinimal(problem, positions)
            : Attractors.verify(problem, positions);
    return new Answer(
        VerifyCommand.json(
            verdict, positions.length, new SolutionWriter(problem, word.kind(), base)),
        PageFinding.isYes(verdict) ? ExitCodes.DONE : ExitCodes.NO);
  }
}
