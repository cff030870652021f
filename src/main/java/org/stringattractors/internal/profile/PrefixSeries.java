package org.stringattractors.internal.profile;

import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;

/**
 * Ever longer prefixes. No bound carries over, since a new occurrence can lower the minimum.
 *
 * @param lengthAt gives the length of the prefix for a point
 */
record PrefixSeries(Problem whole, int end, IntUnaryOperator lengthAt) implements Series {

  @Override
  public Solution solve(int at, int[] last, SolveOptions options) {
    Problem prefix =
        Problem.of(whole.text().prefix(lengthAt.applyAsInt(at)))
            .withCircular(whole.isCircular())
            .withAcgt(whole.isAcgt())
            .withBothStrands(whole.isBothStrands());
    if (whole.k().isPresent()) {
      int k = whole.k().getAsInt();
      prefix = whole.isSharp() ? prefix.withSharpK(k) : prefix.withK(k);
    }
    return Solver.solve(prefix, last.length == 0 ? options : options.withStart(last), null);
  }
}
