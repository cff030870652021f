package org.stringattractors.internal.backend.ortools;

/** The {@code highs} backend. */
public final class HighsBackend extends OrToolsBackend {
  public HighsBackend() {
    super(NativeEngine.HIGHS);
  }
}
