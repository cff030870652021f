package org.stringattractors.internal.backend.sat4j;

import java.util.Map;
import java.util.Optional;
import org.stringattractors.internal.backend.OwnBackend;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.solve.ThreadSensitive;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;

/** The {@code sat4j} backend. */
public final class Sat4jBackend extends OwnBackend implements ThreadSensitive {
  public Sat4jBackend() {
    super("sat4j", "core-guided MaxSAT on SAT4J, in pure Java");
  }

  @Override
  public String version() {
    return Sat4jFormula.solverVersion();
  }

  @Override
  public Optional<String> whySettingRefused(String key, String value) {
    return refusalOf(() -> Parameters.newSolver(Map.of(key, value)));
  }

  @Override
  public BackendResult solve(SetCover instance, BackendContext context) {
    Matrix matrix = Matrix.of(instance);
    return new Portfolio(matrix, context, startOf(matrix, context)).run();
  }
}
