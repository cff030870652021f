package org.stringattractors.internal.backend.ortools;

import java.util.Optional;
import org.stringattractors.internal.backend.ortools.protocol.NativeEngine;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.solve.BackendCall;
import org.stringattractors.spi.BackendContext;

/** The {@code highs} backend, which is also the simplex code of {@code auto}. */
public final class HighsBackend extends OrToolsBackend implements Simplex {
  public HighsBackend() {
    super(NativeEngine.HIGHS);
  }

  @Override
  public Optional<Vertex> solve(Program program) {
    BackendContext context = BackendCall.onThisThread();
    return onWorker(context, worker -> worker.relax(program, context)).flatMap(vertex -> vertex);
  }
}
