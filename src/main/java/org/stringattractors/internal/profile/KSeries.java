package org.stringattractors.internal.profile;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.RisingK;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;

/** Ever larger k. A minimum attractor stays minimum until k reaches a substring that it misses. */
final class KSeries implements Series {
  private final TextIndex index;
  private final RisingK searches;
  private final Workers workers;

  /** The last solution, if it is minimum and the problem is not sharp. */
  private @Nullable Solution minimum;

  /** The largest k for which that is an attractor, or 0 until it has been asked for. */
  private int reach;

  KSeries(Problem problem, Workers workers) {
    this.workers = workers;
    index = TextIndex.of(problem, workers);
    searches = new RisingK(index);
  }

  @Override
  public int end() {
    int longestRepeat = IntStream.range(0, index.length()).map(index::uncutLcp).max().orElse(0);
    return Math.min(index.positionCount(), longestRepeat + 1);
  }

  @Override
  public Solution solve(int k, int[] last, SolveOptions options) {
    if (minimum != null) {
      reach = reach == 0 ? reachOf(minimum) : reach;
      if (k <= reach) {
        return minimum;
      }
    }
    Solution found = searches.solve(k, last.length == 0 ? options : options.withStart(last));
    minimum = found.status() == Status.OPTIMAL && !index.problem().isSharp() ? found : null;
    reach = 0;
    return found;
  }

  private int reachOf(Solution solution) {
    TextIndex everyLength = index.about(index.problem().withK(Integer.MAX_VALUE));
    return Verifier.verify(everyLength, solution.positions(), workers)
        .witness()
        .map(missed -> missed.length() - 1)
        .orElse(Integer.MAX_VALUE);
  }
}
