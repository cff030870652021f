package org.stringattractors.internal.certificate.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The covers of a proof's rows, with those that its folds join. A fold pays one for its pivot and
 * spends the pivot's positions. A new class stands for a second position in the pivot.
 *
 * <p>If a set has just one position in the pivot, that misses the shared row or misses all the
 * others, so the rest of the set meets each union. If it has more, the new class meets them.
 */
final class FoldedRows {
  private final ProofReader proof;
  private final WorkLimit work;

  /** The rows of the text, and after them the joined ones. */
  private final List<int[]> classesByRow = new ArrayList<>();

  private final boolean[] isSpent;

  /** For each class, the number from 1 of the latest fold whose shared row has it. */
  private final int[] sharedIn;

  FoldedRows(Incidence incidence, ProofReader proof, WorkLimit work) throws Rejection {
    this.proof = proof;
    this.work = work;
    isSpent = new boolean[incidence.classCount() + proof.folds.size()];
    sharedIn = new int[isSpent.length];
    for (int row = 0; row < proof.rows.size(); row++) {
      classesByRow.add(incidence.classesOf(row));
    }
    for (int i = 0; i < proof.folds.size(); i++) {
      apply(proof.folds.get(i), i + 1, incidence.classCount() + i);
    }
  }

  int count() {
    return classesByRow.size();
  }

  int classCount() {
    return isSpent.length;
  }

  /** Returns the row that is named at a mention. */
  int rowAt(int mention) {
    int row = proof.mentions.getInt(mention);
    return row >= 0 ? row : proof.rows.size() + ~row;
  }

  int[] classesOf(int row) {
    return classesByRow.get(row);
  }

  List<int[]> covers() {
    return classesByRow;
  }

  private void apply(Fold fold, int number, int secondPosition) throws Rejection {
    for (int mention = fold.firstMention(); mention < fold.endMention(); mention++) {
      requireUnspent(rowAt(mention), fold.line());
    }
    for (int found : classesOf(rowAt(fold.firstMention()))) {
      isSpent[found] = true;
    }
    IntArrayList common = IntArrayList.of(secondPosition);
    for (int found : classesOf(rowAt(fold.firstMention() + 1))) {
      sharedIn[found] = number;
      if (!isSpent[found]) {
        common.add(found);
      }
    }
    for (int mention = fold.firstMention() + 2; mention < fold.endMention(); mention++) {
      IntArrayList joined = new IntArrayList(common);
      for (int found : classesOf(rowAt(mention))) {
        if (isSpent[found] && sharedIn[found] == number) {
          throw new Rejection(fold.line(), "a position of the pivot is in both rows of a join");
        }
        if (!isSpent[found] && sharedIn[found] != number) {
          joined.add(found);
        }
      }
      work.spend(joined.size());
      classesByRow.add(joined.toIntArray());
    }
  }

  /** Makes sure that no row of the proof's step has a position of a pivot. */
  void requireUnspent(Step root) throws Rejection {
    BitSet seen = new BitSet();
    for (int mention = root.firstMention(); mention < root.endMention(); mention++) {
      if (!proof.folds.isEmpty() && !seen.get(rowAt(mention))) {
        seen.set(rowAt(mention));
        requireUnspent(rowAt(mention), root.line());
      }
    }
  }

  private void requireUnspent(int row, int line) throws Rejection {
    work.spend(classesOf(row).length);
    for (int found : classesOf(row)) {
      if (isSpent[found]) {
        throw new Rejection(line, "a row here shares a position with an earlier pivot");
      }
    }
  }
}
