package org.stringattractors.internal.backend.ortools;

/** The {@code scip} backend. */
public final class ScipBackend extends OrToolsBackend {
  public ScipBackend() {
    super(NativeEngine.SCIP);
  }
}
