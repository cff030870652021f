package org.stringattractors.internal.certificate.vipr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stringattractors.internal.certificate.check.AcceptedProof;

/**
 * The variables of the model. Each counts the chosen positions of a class. Variable 0 is for those
 * in no row, even if there are none, and the others are in the order of their first positions.
 *
 * <p>The new position of a fold needs no variable: it is the sum over the pivot, less 1.
 */
final class Variables {
  private final AcceptedProof proof;
  private final int[] classes;
  private final int[] variableOf;

  /** A sum over classes is the sum of these variables, which ascend, less the folds undone. */
  record Sum(int[] variables, int folds) {}

  Variables(AcceptedProof proof) {
    this.proof = proof;
    classes =
        IntStream.range(0, proof.inputClassCount())
            .filter(found -> found == 0 || proof.firstPositionOf(found) >= 0)
            .toArray();
    IntArrays.mergeSort(
        classes,
        1,
        classes.length,
        (a, b) -> Integer.compare(proof.firstPositionOf(a), proof.firstPositionOf(b)));
    variableOf = new int[proof.inputClassCount()];
    for (int variable = 0; variable < classes.length; variable++) {
      variableOf[classes[variable]] = variable;
    }
  }

  int count() {
    return classes.length;
  }

  int classOf(int variable) {
    return classes[variable];
  }

  /** Takes a class that no fold has made. */
  int variableOf(int inputClass) {
    return variableOf[inputClass];
  }

  /** Returns the row whose sum, less 1, is the class that a fold has made. */
  int pivotOf(int newClass) {
    return proof.rowAt(proof.folds().get(newClass - proof.inputClassCount()).firstMention());
  }

  /** No variable comes up twice, since a pivot's classes are in no later row. */
  Sum sumOver(int[] someClasses) {
    IntArrayList open = new IntArrayList(someClasses);
    IntArrayList variables = new IntArrayList(someClasses.length);
    int folds = 0;
    while (!open.isEmpty()) {
      int found = open.popInt();
      if (found < proof.inputClassCount()) {
        variables.add(variableOf[found]);
      } else {
        open.addElements(open.size(), proof.coverOf(pivotOf(found)));
        folds++;
      }
    }
    int[] ascending = variables.toIntArray();
    Arrays.sort(ascending);
    return new Sum(ascending, folds);
  }
}
