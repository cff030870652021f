package org.stringattractors.internal.exact.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;

/** Our own search. As {@code auto} it bounds large components by groups, with HiGHS for simplex. */
public final class AutoEngine implements ComponentEngine {
  private static final String SIMPLEX_BACKEND = "highs";

  private final Stop stop;
  private final Consumer<String> notices;
  private volatile boolean hasSimplex;

  public AutoEngine(Stop stop, boolean wantsSimplex, Consumer<String> notices) {
    this.stop = stop;
    this.hasSimplex = wantsSimplex;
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
  public void improve(CoverSearch search, int effort, Workers workers) {
    search.advanceTo(effort, hasSimplex ? this::relax : null, workers, stop);
  }

  /** OR-Tools is looked for only here, since most inputs never need it. */
  private Optional<Simplex.Vertex> relax(Simplex.Program program, Stop end) {
    try {
      if (hasSimplex && Backends.usable(SIMPLEX_BACKEND) instanceof Simplex simplex) {
        return simplex.solve(program, end);
      }
    } catch (BackendException | InputException e) {
      hasSimplex = false;
      notices.accept(
          e.getMessage()
              + "; carrying on in pure Java, where large components may stay open for lack of"
              + " the simplex code of OR-Tools");
    }
    return Optional.empty();
  }
}
