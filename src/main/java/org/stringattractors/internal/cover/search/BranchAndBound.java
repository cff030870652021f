package org.stringattractors.internal.cover.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.WeightedRows;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.simplex.Basis;
import org.stringattractors.internal.cover.simplex.DualSimplex;
import org.stringattractors.internal.cover.simplex.DualSimplex.Decision;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Branch and bound on the linear relaxation, depth first. It aims at one more than the bound at a
 * time, so that a stop loses little. A leaf is closed by integer weights, never by a float.
 */
final class BranchAndBound {
  /** An amount this close to 0 or 1 counts as whole. */
  private static final double NEARLY = 1e-3;

  private final Node node;
  private final Matrix matrix;
  private final DualSimplex simplex;
  private final Pseudocosts pseudocosts;
  private final int[] timesCovered;
  private int taken;
  private int target;

  /** Where the latest tree was left when its budget ended. */
  private @Nullable Path left;

  /** The branches down to an open node, each with the proof of its first side if that is closed. */
  private record Path(int column, @Nullable Proof with, @Nullable Path below) {}

  /** Takes a node that is its own root. */
  BranchAndBound(Node node, long seed) {
    this.node = node;
    matrix = node.matrix;
    simplex = new DualSimplex(matrix, seed);
    pseudocosts = new Pseudocosts(simplex, matrix);
    timesCovered = new int[matrix.rowCount()];
  }

  boolean hasFailed() {
    return simplex.hasFailed();
  }

  /** Goes on with the relaxation. Returns its vertex once that is reached. */
  Optional<WeightedRows> solveRoot(Budget budget) {
    if (!simplex.solve(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, budget)) {
      return Optional.empty();
    }
    int[] amounts = new int[matrix.columnCount()];
    Arrays.setAll(amounts, column -> inUnits(simplex.amountOf(column)));
    WeightedRows vertex = vertex(amounts, budget);
    Proof proof = vertex.proof();
    node.raise(proof.bound(), proof);
    offerRounded();
    return Optional.of(vertex);
  }

  private static int inUnits(double value) {
    return (int) Math.round(Math.max(0, Math.min(1, value)) * Simplex.ONE);
  }

  private WeightedRows vertex(int[] amounts, Budget budget) {
    double[] duals = simplex.weights();
    int[] weights = new int[duals.length];
    for (int row = 0; row < duals.length; row++) {
      weights[row] = timesCovered[row] > 0 ? 0 : inUnits(duals[row]);
    }
    budget.spend(Tuning.LEAF_WORK_PER_ENTRY * matrix.entryCount());
    return new WeightedRows(matrix, weights, amounts, simplex::isBanned);
  }

  private void offerRounded() {
    int[] likely =
        IntStream.range(0, matrix.columnCount()).filter(at -> simplex.amountOf(at) > 0.5).toArray();
    node.offer(Greedy.complete(matrix, likely));
  }

  /** Looks for a cover by taking the largest fraction again and again. The root must be solved. */
  void dive(Budget budget) {
    Basis root = simplex.save(budget);
    IntArrayList chosen = new IntArrayList();
    boolean isOptimal = true;
    for (int[] open = fractional(); isOptimal && open.length > 0; open = fractional()) {
      int largest = open[0];
      for (int column : open) {
        largest = simplex.amountOf(column) > simplex.amountOf(largest) ? column : largest;
      }
      chosen.add(largest);
      simplex.decide(largest, Decision.TAKEN);
      isOptimal = simplex.solve(node.cover.length - 1, Integer.MAX_VALUE, budget);
    }
    offerRounded();
    chosen.forEach((int column) -> simplex.decide(column, Decision.OPEN));
    simplex.resume(root, budget);
  }

  private int[] fractional() {
    return Arrays.stream(simplex.basicColumns())
        .filter(column -> Math.abs(simplex.amountOf(column) - 0.5) < 0.5 - NEARLY)
        .toArray();
  }

  /**
   * Raises the bound by one, or finds a cover of that size, unless the budget ends first. Then the
   * next call goes on with the same tree. The root must be solved.
   */
  void decide(Budget budget) {
    Path path = target == node.lowerBound + 1 ? left : null;
    target = node.lowerBound + 1;
    Basis root = simplex.save(budget);
    Proof proof = explore(0, path, budget);
    left = budget.isSpent() ? left : null;
    simplex.resume(root, budget);
    if (proof != null) {
      node.raise(target, proof);
    }
  }

  /** Past this objective a leaf is surely closed, for all the rounding of its weights. */
  private double limit() {
    return target - 1 + NEARLY + 1e-5 * target;
  }

  /** Returns null if it has found a cover below the target, or has given up. */
  private @Nullable Proof explore(int depth, @Nullable Path path, Budget budget) {
    left = path;

    Proof leaf = vertex(IntArrays.EMPTY_ARRAY, budget).proof();
    if (taken + leaf.bound() >= target) {
      return leaf;
    }
    if (!simplex.solve(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, budget)
        || budget.isSpent()
        || depth > Node.MAX_DEPTH) {
      return null;
    }
    int[] fractional = fractional();
    if (fractional.length == 0) {
      offerRounded();
      leaf = vertex(IntArrays.EMPTY_ARRAY, budget).proof();
      return taken + leaf.bound() >= target ? leaf : null;
    }
    Basis here = simplex.save(budget);
    int column = path == null ? pseudocosts.choose(fractional, here, limit(), budget) : path.column;
    Proof with = path == null ? null : path.with;
    Path below = path == null ? null : path.below;
    if (with == null) {
      with = branch(column, Decision.TAKEN, here, depth, below, budget);
      below = null;
    }
    Proof without =
        with == null ? null : branch(column, Decision.BANNED, here, depth, below, budget);
    if (with == null || without == null) {
      left = new Path(column, with, left);
      return null;
    }
    return Proof.branch(with, without);
  }

  private @Nullable Proof branch(
      int column, Decision decision, Basis parent, int depth, @Nullable Path path, Budget budget) {
    pseudocosts.tryOut(column, decision, parent, limit(), Integer.MAX_VALUE, budget);
    int change = decision == Decision.TAKEN ? 1 : 0;
    count(column, change);
    Proof proof = explore(depth + 1, path, budget);
    count(column, -change);
    simplex.decide(column, Decision.OPEN);
    return proof;
  }

  private void count(int column, int change) {
    taken += change;
    for (int i = 0; i < matrix.columnSize(column); i++) {
      timesCovered[matrix.rowAt(column, i)] += change;
    }
  }
}
