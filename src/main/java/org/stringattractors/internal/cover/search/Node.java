package org.stringattractors.internal.cover.search;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.EdgeCover;
import org.stringattractors.internal.cover.bound.LinearRelaxation;
import org.stringattractors.internal.cover.bound.Packing;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/** A connected, reduced instance in the search, with the best cover and bound known for it. */
final class Node {
  /** How deep a search goes. Also the deepest that a proof nests, up to a small factor. */
  static final int MAX_DEPTH = 300;

  /** Rows and columns numbered as in the search's root. */
  final Submatrix part;

  final Matrix matrix;
  private final boolean isRoot;

  private @Nullable LinearRelaxation relaxation;
  private boolean relaxationSettled;

  private @Nullable Packing packing;

  int[] cover;
  int lowerBound;
  Proof proof = Proof.empty();

  Node(Submatrix part, @Nullable LinearRelaxation warmStart) {
    this.part = part;
    this.matrix = part.matrix();

    relaxation = warmStart;
    isRoot = warmStart == null;
    if (EdgeCover.appliesTo(matrix)) {
      EdgeCover minimum = new EdgeCover(matrix);
      cover = minimum.cover();
      raise(minimum.lowerBound(), minimum.proof(part.rowIds()));
    } else {
      cover = Greedy.cover(matrix);
      raiseToPacking();
    }
  }

  /** Makes a node that starts with what another knows, and goes its own way. */
  Node(Node other) {
    part = other.part;
    matrix = other.matrix;
    isRoot = other.isRoot;
    cover = other.cover;
    lowerBound = other.lowerBound;
    proof = other.proof;
  }

  void becomeLike(Node other) {
    cover = other.cover;
    lowerBound = other.lowerBound;
    proof = other.proof;
  }

  boolean isSolved() {
    return lowerBound >= cover.length;
  }

  /** Returns the best row weights so far. */
  Packing packing() {
    if (packing == null) {
      packing = Packing.ofDisjointRows(matrix);
    }
    return packing;
  }

  /** Returns whether nothing remains to be learnt about covers smaller than a cutoff. */
  boolean isDecided(int cutoff) {
    return lowerBound >= Math.min(cutoff, cover.length);
  }

  LinearRelaxation relaxation() {
    if (relaxation == null) {
      relaxation = new LinearRelaxation(matrix);
    }
    return relaxation;
  }

  void offer(int[] otherCover) {
    if (otherCover.length < cover.length) {
      cover = otherCover;
    }
  }

  void raise(int bound, Proof reason) {
    if (bound > lowerBound) {
      lowerBound = bound;
      proof = reason;
    }
  }

  private void raiseToPacking() {
    if (packing().bound() > lowerBound) {
      // The root's proof is kept between rounds, where small groups are easier to replace.
      Proof reason = isRoot ? packing().groupedProof() : packing().proof(part.rowIds());
      raise(reason.bound(), reason);
    }
  }

  /** Works on the linear relaxation until it decides the node or can lift the bound no further. */
  void bound(int cutoff, Budget budget) {
    if (relaxationSettled || isDecided(cutoff)) {
      return;
    }
    LinearRelaxation linear = relaxation();
    do {
      linear.runEpoch(budget, Workers.SERIAL);
      Packing rounded = Packing.near(matrix, linear.dual);
      if (rounded.value() > packing().value()) {
        packing = rounded;
        raiseToPacking();
      }
      double ceiling = linear.ceiling();
      double doubt = ceiling - packing().value();
      relaxationSettled = doubt < 0.03 || (ceiling < packing().bound() && doubt < 0.4);
      budget.spend(6L * matrix.entryCount());
    } while (!relaxationSettled && !isDecided(cutoff) && !budget.isSpent());
    if (!isDecided(cutoff)) {
      offer(Greedy.complete(matrix, linear.columnsAbove(0.5)));
    }
  }

  /** Does so with the share of a budget that one node of a search deserves. */
  void boundBriefly(int cutoff, Budget budget) {
    bound(cutoff, budget.portion(Tuning.STEPS_PER_NODE * matrix.entryCount()));
  }
}
