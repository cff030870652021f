package org.stringattractors.internal.backend.ortools;

import java.util.Map;
import java.util.Optional;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.exact.engine.BackendCall;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.spi.BackendContext;

/** The {@code highs} backend, which is also the simplex code of {@code auto}. */
public final class HighsBackend extends OrToolsBackend implements Simplex {
  public HighsBackend() {
    super(NativeEngine.HIGHS);
  }

  @Override
  public Optional<Vertex> solve(Program program, Stop stop) {
    BackendContext context = new BackendCall(stop, 1, 0, Map.of());
    return onWorker(context, worker -> worker.relax(program, context)).flatMap(vertex -> vertex);
  }
}
