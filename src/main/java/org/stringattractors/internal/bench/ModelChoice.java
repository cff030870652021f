package org.stringattractors.internal.bench;

import org.stringattractors.internal.format.Labels;

/** What a backend is handed. */
public enum ModelChoice {
  /** The components that lazy rows and the kernel leave. */
  REDUCED,
  /** The whole minimal-substring model. */
  WHOLE;

  String label() {
    return Labels.of(this);
  }
}
