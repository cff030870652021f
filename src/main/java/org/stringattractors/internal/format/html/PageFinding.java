package org.stringattractors.internal.format.html;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Verification;

/**
 * What a page says of some positions.
 *
 * @param verdict one line for people
 * @param positions the positions to mark, if there are any to speak of
 * @param witness a substring or path that is not covered
 * @param lowerBound a size that the minimum cannot be below
 * @param upperBound the size of the smallest attractor known
 */
public record PageFinding(
    Tone tone,
    String verdict,
    Optional<int[]> positions,
    Optional<Substring> witness,
    OptionalInt lowerBound,
    OptionalInt upperBound) {
  /** Whether the answer is yes, open or no. */
  public enum Tone {
    YES,
    OPEN,
    NO
  }

  /** Returns whether a check found all that it was asked about: valid, and minimal if asked. */
  public static boolean isYes(Verification result) {
    return result instanceof Minimality minimality ? minimality.isMinimal() : result.isValid();
  }

  /** Returns the finding of a search. */
  public static PageFinding of(Solution solution, String verdict) {
    Status status = solution.status();
    boolean isFound = SolutionWriter.hasAttractor(solution);
    return new PageFinding(
        status == Status.OPTIMAL ? Tone.YES : status == Status.INFEASIBLE ? Tone.NO : Tone.OPEN,
        verdict,
        isFound ? Optional.of(solution.positions()) : Optional.empty(),
        solution.witness(),
        OptionalInt.of(solution.lowerBound()),
        isFound ? OptionalInt.of(solution.size()) : OptionalInt.empty());
  }

  /** Returns the finding of a check, with the bounds of a quick attractor if one was made. */
  public static PageFinding of(
      Verification result, int[] positions, String verdict, Optional<Solution> quick) {
    return new PageFinding(
        isYes(result) ? Tone.YES : Tone.NO,
        verdict,
        Optional.of(positions),
        result.witness(),
        quick.stream().mapToInt(Solution::lowerBound).max(),
        IntStream.concat(
                quick.stream().mapToInt(Solution::size),
                result.isValid() ? IntStream.of(positions.length) : IntStream.empty())
            .min());
  }
}
