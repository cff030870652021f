package org.stringattractors.internal.backend.ortools;

import org.stringattractors.internal.backend.ortools.protocol.NativeEngine;

/** The {@code scip} backend. */
public final class ScipBackend extends OrToolsBackend {
  public ScipBackend() {
    super(NativeEngine.SCIP);
  }
}
