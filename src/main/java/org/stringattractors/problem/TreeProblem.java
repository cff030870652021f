package org.stringattractors.problem;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * A tree, the paths that an attractor must cover, and any conditions on the attractor. Paths run
 * away from the root.
 *
 * <p>Immutable: each {@code with} method returns a changed copy, or throws {@link InputException}
 * for a value out of range. As in a {@link Problem}, the conditions bind only a search.
 */
public final class TreeProblem {
  private final Tree tree;
  private final Problem onLabels;

  private TreeProblem(Tree tree, Problem onLabels) {
    this.tree = tree;
    this.onLabels = onLabels;
  }

  /** Returns the problem of covering every path of a tree. */
  public static TreeProblem of(Tree tree) {
    return new TreeProblem(tree, Problem.of(tree.labels()));
  }

  /**
   * Returns the problem with the k and the conditions of another. It undoes {@link #onLabels}.
   *
   * @throws InputException if that one is sharp, circular, or not about the tree's labels
   */
  public static TreeProblem of(Tree tree, Problem onLabels) {
    if (onLabels.isSharp() || onLabels.isCircular()) {
      throw new InputException("the problem of a tree is neither sharp nor circular");
    }
    if (onLabels.isAboutDna()) {
      throw new InputException("known bases and strands apply to texts, not to trees");
    }
    if (!onLabels.text().equals(tree.labels())) {
      throw new InputException("the problem is not about the labels of this tree");
    }
    return new TreeProblem(tree, onLabels);
  }

  /** Requires only the paths of at most k edges. */
  public TreeProblem withK(int k) {
    return new TreeProblem(tree, onLabels.withK(k));
  }

  /** Sets the edges that the attractor must hold. */
  public TreeProblem withIncluded(int... edges) {
    return new TreeProblem(tree, onLabels.withIncluded(checked(edges)));
  }

  /** Sets the edges that the attractor must not hold. */
  public TreeProblem withExcluded(int... edges) {
    return new TreeProblem(tree, onLabels.withExcluded(checked(edges)));
  }

  /** Sets the largest size to accept. The problem is infeasible if its minimum is larger. */
  public TreeProblem withAtMost(int size) {
    return new TreeProblem(tree, onLabels.withAtMost(size));
  }

  private int[] checked(int[] edges) {
    for (int edge : edges) {
      if (edge < 0 || edge >= tree.edgeCount()) {
        throw new InputException(
            "position " + edge + " is outside a tree of " + tree.edgeCount() + " edges");
      }
    }
    return edges;
  }

  /** Returns the tree. */
  public Tree tree() {
    return tree;
  }

  /** Returns k, or nothing when paths of every length are required. */
  public OptionalInt k() {
    return onLabels.k();
  }

  /** Returns the edges that the attractor must hold, ascending. */
  public int[] included() {
    return onLabels.included();
  }

  /** Returns the edges that the attractor must not hold, ascending. */
  public int[] excluded() {
    return onLabels.excluded();
  }

  /** Returns the largest size to accept, if there is one. */
  public OptionalInt atMost() {
    return onLabels.atMost();
  }

  /**
   * Returns the same k and conditions on the text of the {@linkplain Tree#labels labels}. Results
   * that texts and trees share state a tree's problem in this form. Its minimum is another one.
   */
  public Problem onLabels() {
    return onLabels;
  }

  @Override
  public String toString() {
    return "TreeProblem("
        + tree
        + (k().isPresent() ? ", k=" + k().getAsInt() : "")
        + (included().length == 0 ? "" : ", included=" + Arrays.toString(included()))
        + (excluded().length == 0 ? "" : ", excluded=" + Arrays.toString(excluded()))
        + (atMost().isPresent() ? ", atMost=" + atMost().getAsInt() : "")
        + ")";
  }
}
