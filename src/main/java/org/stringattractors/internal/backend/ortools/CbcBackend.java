package org.stringattractors.internal.backend.ortools;

import org.stringattractors.internal.backend.ortools.protocol.NativeEngine;

/** The {@code cbc} backend. */
public final class CbcBackend extends OrToolsBackend {
  public CbcBackend() {
    super(NativeEngine.CBC);
  }
}
