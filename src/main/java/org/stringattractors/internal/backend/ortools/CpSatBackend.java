package org.stringattractors.internal.backend.ortools;

import org.stringattractors.internal.backend.ortools.protocol.NativeEngine;

/** The {@code cp-sat} backend. */
public final class CpSatBackend extends OrToolsBackend {
  public CpSatBackend() {
    super(NativeEngine.CP_SAT);
  }
}
