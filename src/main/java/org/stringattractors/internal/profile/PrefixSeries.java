package org.stringattractors.internal.profile;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;

/**
 * Ever longer prefixes. No bound carries over, since a new occurrence can lower the minimum.
 *
 * @param text that of the problem, or its records in another order
 * @param lengthAt gives the length of the prefix for a point
 * @param names those of the points from 1 on, if they have any
 */
record PrefixSeries(
    Problem whole, Text text, int end, IntUnaryOperator lengthAt, List<String> names)
    implements Series {

  @Override
  public Optional<String> nameAt(int at) {
    return names.isEmpty() ? Optional.empty() : Optional.of(names.get(at - 1));
  }

  @Override
  public Solution solve(int at, int[] last, SolveOptions options) {
    Problem prefix =
        Problem.of(text.prefix(lengthAt.applyAsInt(at)))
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
