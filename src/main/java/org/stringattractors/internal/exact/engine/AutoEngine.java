package org.stringattractors.internal.exact.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.spi.BackendException;

/** Our own search, which settles nearly every component, and HiGHS for those that suit it. */
public final class AutoEngine implements ComponentEngine {
  private static final String FALLBACK = "highs";
  private static final int OWN_STAGES = 3;

  /** HiGHS shows nothing until it ends, so it gets a turn, and no other if that was too short. */
  private static final Duration FALLBACK_TURN = Duration.ofSeconds(20);

  private final SolveOptions options;
  private final Stop stop;
  private final Consumer<String> notices;
  private volatile boolean mayFallBack;

  public AutoEngine(
      SolveOptions options, Stop stop, boolean mayFallBack, Consumer<String> notices) {
    this.options = options;
    this.stop = stop;
    this.mayFallBack = mayFallBack;
    this.notices = notices;
  }

  @Override
  public boolean isExhaustive() {
    return false;
  }

  @Override
  public boolean isDue(CoverSearch search) {
    return !search.state().isSolved();
  }

  @Override
  public void improve(CoverSearch search, int effort, int threads) {
    while (search.stagesDone() < effort && !search.state().isSolved() && !stop.isDue()) {
      if (search.stagesDone() == OWN_STAGES && mayFallBack && suitsFallback(search)) {
        fallBack(search, threads);
      }
      if (!search.state().isSolved()) {
        search.advance(stop);
      }
    }
  }

  /** Cutting planes close the many small gaps of a large sparse component, and help no other. */
  private static boolean suitsFallback(CoverSearch search) {
    Matrix matrix = search.matrix();
    CoverSearch.State state = search.state();
    return matrix.rowCount() >= 500
        && matrix.rowCount() <= 10_000
        && matrix.entryCount() <= 12L * matrix.rowCount()
        && 100L * (state.cover().length - state.lowerBound()) <= state.lowerBound();
  }

  private void fallBack(CoverSearch search, int threads) {
    Duration turn =
        stop.remaining().filter(left -> left.compareTo(FALLBACK_TURN) < 0).orElse(FALLBACK_TURN);
    try {
      Stop endOfTurn = new Stop(Optional.of(turn), stop::isDue);
      new BackendEngine(Backends.usable(FALLBACK), options, endOfTurn).improve(search, 1, threads);
      if (!search.state().isSolved()) {
        mayFallBack = false;
      }
    } catch (BackendException | InputException e) {
      mayFallBack = false;
      notices.accept(e.getMessage() + "; carrying on in pure Java");
    }
  }
}
