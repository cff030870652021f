package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Counts true variables in unary, in a balanced tree (Bailleux and Boufkhad, 2003). Outputs are
 * made only when asked for (Martins, Joshi, Manquinho and Lynce, 2014), so counting n inputs up to
 * k takes O(nk) clauses.
 */
final class Totalizer {
  private final Formula formula;
  private final int size;
  private final List<Totalizer> halves;
  private final IntArrayList outputs = new IntArrayList(2);

  Totalizer(Formula formula, int[] inputs) {
    this(formula, inputs, 0, inputs.length);
  }

  private Totalizer(Formula formula, int[] inputs, int from, int to) {
    this.formula = formula;
    size = to - from;
    if (size == 1) {
      halves = List.of();
      outputs.add(inputs[from]);
    } else {
      int middle = from + size / 2;
      halves =
          List.of(
              new Totalizer(formula, inputs, from, middle),
              new Totalizer(formula, inputs, middle, to));
    }
  }

  int size() {
    return size;
  }

  /** Returns a variable that must be true when this many inputs are, from 1 up to all. */
  int atLeast(int count) {
    while (outputs.size() < count) {
      addOutput(outputs.size() + 1);
    }
    return outputs.getInt(count - 1);
  }

  private void addOutput(int count) {
    Totalizer left = halves.get(0);
    Totalizer right = halves.get(1);
    int output = formula.newVariable();
    for (int inLeft = Math.max(0, count - right.size);
        inLeft <= Math.min(count, left.size);
        inLeft++) {
      if (inLeft == 0) {
        formula.addClause(-right.atLeast(count), output);
      } else if (inLeft == count) {
        formula.addClause(-left.atLeast(count), output);
      } else {
        formula.addClause(-left.atLeast(inLeft), -right.atLeast(count - inLeft), output);
      }
    }
    outputs.add(output);
  }
}
