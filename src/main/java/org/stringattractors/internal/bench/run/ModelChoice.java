package org.stringattractors.internal.bench.run;

import org.stringattractors.internal.format.EnumLabels;

/** What a backend is handed. */
public enum ModelChoice {
  /** The components that lazy rows and the kernel leave. */
  REDUCED,
  /** The whole minimal-substring model. */
  WHOLE;

  public String label() {
    return EnumLabels.of(this);
  }
}
