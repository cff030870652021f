package org.stringattractors.internal.cli.option;

import org.stringattractors.internal.format.numbers.PositionList;
import org.stringattractors.internal.format.records.Records;
import org.stringattractors.internal.format.result.SolutionWriter;
import org.stringattractors.internal.format.sequence.InputKind;
import org.stringattractors.internal.format.sequence.SymbolReading;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Text;

/**
 * A text and how it was read.
 *
 * @param positionColumn the column to take of a file of its positions, or 0 if none was chosen
 */
public record InputText(
    String name, Text text, SymbolReading reading, Records records, int positionColumn) {
  public InputKind kind() {
    return reading.kind();
  }

  /** Returns how to understand a file of its positions. */
  public PositionList.Frame frame(int base) {
    return new PositionList.Frame(records, base, positionColumn);
  }

  /** Returns the writer for a problem about it. */
  public SolutionWriter writer(Problem problem, int base) {
    return new SolutionWriter(problem, kind(), base, records, null, null);
  }
}
