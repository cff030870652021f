package org.stringattractors.internal.bench.run;

import java.util.Arrays;
import java.util.Optional;
import org.stringattractors.internal.format.EnumLabels;
import org.stringattractors.problem.ModelKind;

/** What a backend is handed, by the name that it was asked for. Two models have two names. */
public enum ModelChoice {
  EDGES(ModelKind.EDGES, 2),
  MINIMAL(ModelKind.MINIMAL, 2),
  KERNEL(ModelKind.KERNEL, 2),
  WHOLE(ModelKind.MINIMAL, 1),
  REDUCED(ModelKind.KERNEL, 1);

  public final ModelKind kind;

  /** The version of a record with this name. A reader of version 1 would misread the later ones. */
  public final int format;

  ModelChoice(ModelKind kind, int format) {
    this.kind = kind;
    this.format = format;
  }

  static Optional<ModelChoice> of(String label) {
    return Arrays.stream(values()).filter(choice -> choice.label().equals(label)).findFirst();
  }

  public String label() {
    return EnumLabels.of(this);
  }
}
