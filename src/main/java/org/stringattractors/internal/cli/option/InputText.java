package org.stringattractors.internal.cli.option;

import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.problem.Text;

/** A text and how it was read. */
public record InputText(String name, Text text, SymbolReading reading) {
  public InputKind kind() {
    return reading.kind();
  }
}
