package org.stringattractors.internal.exact;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.exact.engine.AutoEngine;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SolveOptions;

/** Our own search for a bound, run after a backend, whose word no certificate can hold. */
final class ProofSearch {
  /** How far it goes when there is no time limit. */
  private static final int STAGES = 4;

  /** With a time limit, one part in so many is set aside for it. */
  private static final int SHARE = 5;

  private final SolveOptions options;
  private final boolean isNeeded;
  private final BestKnown best;
  private final BestKnown proved;

  /** Takes what the search for the minimum establishes, and whether a proof is wanted at all. */
  ProofSearch(Problem problem, SolveOptions options, BestKnown best, boolean isWanted) {
    this.options = options;
    this.best = best;
    isNeeded = isWanted && !ComponentEngine.isOurOwn(options.backend());
    proved = new BestKnown(problem, options);
  }

  /** Returns the time that is left to the search for the minimum. */
  Optional<Duration> timeBefore() {
    return options.timeLimit().map(limit -> isNeeded ? limit.minus(limit.dividedBy(SHARE)) : limit);
  }

  void runIfNeeded(Supplier<LazyModel> model, Workers workers, Stop deadline) {
    if (!isNeeded) {
      return;
    }
    best.enter("proof");
    best.ownAttractor().ifPresent(proved::offer);
    ComponentEngine ours = new AutoEngine(deadline, true, best::notice);
    KernelSolver kernels = new KernelSolver(ours, options.seed(), workers, deadline);
    new MinimumSearch(model.get(), kernels, proved, workers, deadline)
        .limitedTo(options.timeLimit().isPresent() ? Integer.MAX_VALUE : STAGES)
        .run();
  }

  /** Returns the groups of either search, whichever prove more. */
  Groups groups() {
    Groups found = best.groups();
    Groups again = proved.groups();
    return again.provedBound() > found.provedBound() ? again : found;
  }
}
