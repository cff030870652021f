package org.stringattractors.internal.cover.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;

/**
 * Branch and reduce for set cover. After each decision the kernel is taken again and its components
 * are bounded and searched one by one.
 */
final class BranchAndBound {

  /** What is known of an instance after a decision; the cover is absent if there is none. */
  private record Outcome(int lowerBound, int @Nullable [] cover, Proof proof) {}

  private BranchAndBound() {}

  /** Searches until the node is decided below the cutoff, or the budget is spent. */
  static void decide(Node node, int cutoff, Budget budget, int depth) {
    if (node.isDecided(cutoff) || budget.isSpent() || depth > Node.MAX_DEPTH) {
      return;
    }
    int target = Math.min(cutoff, node.cover.length);
    int column = branchingColumn(node);
    Reducer with = new Reducer(node.matrix);
    with.choose(column);
    Outcome taken = explore(node, with, target - 1, budget, depth);
    adopt(node, taken.cover == null ? null : IntSets.concat(taken.cover, new int[] {column}));
    if (node.isDecided(target) || budget.isSpent()) {
      return;
    }
    Reducer without = new Reducer(node.matrix);
    without.ban(column);
    Outcome rest = explore(node, without, Math.min(target, node.cover.length), budget, depth);
    adopt(node, rest.cover);
    node.raise(
        Math.min(1 + taken.lowerBound, rest.lowerBound), Proof.branch(taken.proof, rest.proof));
  }

  private static void adopt(Node node, int @Nullable [] cover) {
    if (cover != null) {
      node.offer(cover);
    }
  }

  /** Prefers a column that the relaxation is unsure of and whose rows carry much of the bound. */
  private static int branchingColumn(Node node) {
    float[] values = node.vertex == null ? node.relaxation().primal : node.vertex;
    int best = 0;
    double bestScore = -1;
    for (int column = 0; column < values.length; column++) {
      double doubt = Math.max(0, values[column] * (1 - values[column]));
      double score = (doubt + 1e-4) * node.matrix.columnSize(column);
      if (score > bestScore) {
        bestScore = score;
        best = column;
      }
    }
    return best;
  }

  /** Solves what the reducer's decisions leave of a node. */
  private static Outcome explore(
      Node parent, Reducer reducer, int cutoff, Budget budget, int depth) {
    int emptyRow = reducer.emptyRow();
    if (emptyRow >= 0) {
      int[] row = {parent.part.rowIds()[emptyRow]};
      return new Outcome(cutoff, null, new Proof.Weights(row, new int[] {cutoff}, 1));
    }
    Subproblem rest = Subproblem.of(parent, reducer, budget);
    Kernel kernel = rest.kernel();
    List<Node> children = rest.children();
    List<Node> smallFirst = new ArrayList<>(children);
    smallFirst.sort(Comparator.comparingInt(child -> child.matrix.entryCount()));
    int slack = cutoff - kernel.forcedColumns().length;
    for (Node child : children) {
      slack -= child.lowerBound;
    }
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < smallFirst.size() && slack > 0; i++) {
        Node child = smallFirst.get(i);
        int childCutoff = child.lowerBound + slack;
        if (pass == 0) {
          child.boundBriefly(childCutoff, budget);
        } else {
          decide(child, childCutoff, budget, depth + 1);
        }
        slack = childCutoff - child.lowerBound;
      }
    }
    return new Outcome(cutoff - slack, rest.cover(), proofOf(parent, kernel, children));
  }

  private static Proof proofOf(Node parent, Kernel kernel, List<Node> children) {

    List<Proof> groups = new ArrayList<>();
    for (Node child : children) {
      groups.add(child.proof);
    }
    return Proof.split(IntSets.lookUp(parent.part.rowIds(), kernel.forcingRows()), groups);
  }
}
