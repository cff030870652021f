package org.stringattractors.internal.backend.ortools;

/** The {@code cbc} backend. */
public final class CbcBackend extends OrToolsBackend {
  public CbcBackend() {
    super(NativeEngine.CBC);
  }
}
