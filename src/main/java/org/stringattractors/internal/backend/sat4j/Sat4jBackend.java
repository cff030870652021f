package org.stringattractors.internal.backend.sat4j;

import java.util.Map;
import java.util.Optional;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.exact.engine.ThreadSensitive;
import org.stringattractors.problem.InputException;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/** The {@code sat4j} backend. */
public final class Sat4jBackend implements ThreadSensitive {

  @Override
  public String name() {
    return "sat4j";
  }

  @Override
  public String description() {
    return "core-guided MaxSAT on SAT4J, in pure Java";
  }

  @Override
  public String version() {
    return Formula.solverVersion();
  }

  @Override
  public Optional<String> whySettingRefused(String key, String value) {
    try {
      Tuning.newSolver(Map.of(key, value));
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    return new Portfolio(Matrix.of(instance), context).run();
  }
}
