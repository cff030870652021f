package org.stringattractors.internal.format.model;

import java.util.BitSet;
import org.stringattractors.internal.format.InputLine;
import org.stringattractors.internal.format.Quoting;
import org.stringattractors.problem.InputException;

/** Gathers what an answer says, and refuses what cannot be an answer to the model. */
final class AnswerCollector {
  /** Well above the integrality tolerance of MIP solvers, and well below any real fraction. */
  private static final double TOLERANCE = 1e-4;

  private static final String OTHER_MODEL = "; is it the answer to another model?";

  private final String name;
  private final int columnCount;
  final int variableCount;
  private final BitSet assigned = new BitSet();
  private final BitSet chosen = new BitSet();

  boolean claimsOptimal;
  double objective = Double.NaN;

  /** The share of the minimum within which this solver says "optimal". */
  double relativeGap;

  AnswerCollector(String name, int columnCount) {
    this.name = name;
    this.columnCount = columnCount;
    variableCount = ModelWriter.variableCount(columnCount);
  }

  /** Sets a variable, counted from 1. */
  void set(InputLine line, long variable, boolean value) {
    if (variable < 1 || variable > variableCount) {
      throw line.error(
          "variable " + variable + " is not among the model's " + variableCount + OTHER_MODEL);
    }
    if (assigned.get((int) variable - 1)) {
      throw line.error("variable " + variable + " is given twice");
    }
    assigned.set((int) variable - 1);
    chosen.set((int) variable - 1, value);
  }

  /** Sets a variable, named as in x7, to a decimal value. */
  void set(InputLine line, String variable, String value) {
    if (!variable.startsWith("x") || !InputLine.isInteger(variable.substring(1))) {
      throw line.error("the model has no variable " + Quoting.quote(variable) + OTHER_MODEL);
    }
    double number = line.decimal(value);
    if (Math.abs(number) > TOLERANCE && Math.abs(number - 1) > TOLERANCE) {
      throw line.error(
          variable + " is " + Quoting.quote(value) + ", not 0 or 1; this is no integer solution");
    }
    set(line, line.integer(variable.substring(1)), number > TOLERANCE);
  }

  /** Checks the number of variables that an answer says it has. */
  void requireCount(long count) {
    if (count != variableCount) {
      throw new InputException(
          name + " sets " + count + " variables, but the model has " + variableCount + OTHER_MODEL);
    }
  }

  /** Checks an answer in a format that lists every variable. */
  void requireAll() {
    requireCount(assigned.cardinality());
  }

  InputException noSolution(String status) {
    return new InputException(
        name + " holds no solution; the solver says " + Quoting.quote(status));
  }

  SolverAnswer toAnswer() {
    int size = chosen.cardinality();
    // A solver that was cut short may have announced a better answer than the last one it printed.
    if (claimsOptimal && Math.abs(objective - size) > 0.5) {
      throw new InputException(
          "%s sets %s variables to 1, but its objective value is %s%s"
              .formatted(name, size, Math.round(objective), OTHER_MODEL));
    }
    int[] columns = chosen.get(0, columnCount).stream().toArray();
    int bound = columns.length - (int) (relativeGap * columns.length);
    return new SolverAnswer(columns, claimsOptimal, claimsOptimal ? bound : 0);
  }
}
