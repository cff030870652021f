package org.stringattractors.internal.cli.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.stringattractors.Attractors;
import org.stringattractors.Execution;
import org.stringattractors.internal.cli.ExitCodes;
import org.stringattractors.internal.cli.lines.Question;
import org.stringattractors.internal.cli.option.ProblemOptions;
import org.stringattractors.internal.format.JsonObject;
import org.stringattractors.internal.format.sequence.Word;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.problem.AttractorFamily;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.StopReason;

/**
 * Asks each line for its attractors, which all go in one row.
 *
 * @param most how many to list
 */
record EnumerateQuestion(
    ProblemOptions variant,
    boolean isMinimal,
    boolean isCount,
    long most,
    Optional<Duration> timeLimit,
    int base)
    implements Question {
  private static final int MOST_POSITIONS = 1_000_000;

  @Override
  public List<String> columns() {
    return isCount
        ? List.of("length", "count", "stopped")
        : List.of("length", "count", "attractors", "stopped");
  }

  @Override
  public Answer answer(Word word, String argument) {
    Problem problem = variant.problem(word.text());
    Deadline deadline = new Deadline(timeLimit);
    Supplier<AttractorFamily> family =
        () -> isMinimal ? Attractors.allMinimal(problem) : Attractors.allMinimum(problem);
    List<int[]> listed = new ArrayList<>();
    JsonObject json = new JsonObject();
    int exitCode = ExitCodes.DONE;
    try {
      Execution execution = Execution.defaults().withCancellation(deadline::isPast);
      json.put(
          "count",
          execution.<Object>call(
              () -> isCount ? family.get().count() : list(family.get(), listed)));
    } catch (CancellationException e) {
      json.put("stopped", deadline.isPast() ? StopReason.TIME_LIMIT : StopReason.CANCELLED);
      exitCode = ExitCodes.STOPPED;
    }
    if (!isCount) {
      json.put("base", base)
          .put("attractors", listed.stream().map(each -> Arrays.stream(each).map(at -> at + base)));
    }
    json.put("kind", isMinimal ? "minimal" : "minimum").putProblem(problem);
    return new Answer(json, exitCode);
  }

  /** Returns how many there are, unless the limit has left some out. */
  private Optional<Integer> list(AttractorFamily family, List<int[]> listed) {
    Iterator<int[]> attractors = family.stream().iterator();
    for (long positions = 0; attractors.hasNext(); ) {
      if (listed.size() == most) {
        return Optional.empty();
      }
      int[] next = attractors.next();
      listed.add(next);
      positions += next.length;
      if (positions > MOST_POSITIONS) {
        throw new InputException(
            "its attractors have over %s positions, the limit for a row; give --count or --limit N"
                .formatted(MOST_POSITIONS));
      }
    }
    return Optional.of(listed.size());
  }
}
