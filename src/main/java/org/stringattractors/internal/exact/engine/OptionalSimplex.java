package org.stringattractors.internal.exact.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendException;

/** The simplex code of HiGHS. It is looked for only when asked, since most inputs never need it. */
final class OptionalSimplex implements Simplex {
  private final Consumer<String> notices;
  private volatile boolean isMissing;

  OptionalSimplex(Consumer<String> notices) {
    this.notices = notices;
  }

  @Override
  public Optional<Vertex> solve(Program program) {
    try {
      if (!isMissing && Backends.usable("highs") instanceof Simplex simplex) {
        Optional<Vertex> vertex = simplex.solve(program);
        Cancellation.check();
        return vertex;
      }
    } catch (BackendException | InputException e) {
      isMissing = true;
      notices.accept(
          e.getMessage()
              + "; carrying on in pure Java, where large components may stay open for lack of"
              + " the simplex code of OR-Tools");
    }
    return Optional.empty();
  }
}
