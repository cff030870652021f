package org.stringattractors;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.exact.listed.LazyGreedy;
import org.stringattractors.internal.format.model.CoverModel;
import org.stringattractors.internal.format.model.ModelHeader;
import org.stringattractors.internal.index.TextHash;
import org.stringattractors.internal.model.Decoder;
import org.stringattractors.internal.model.TreeModel;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.internal.tree.TreeVerifier;
import org.stringattractors.internal.verify.Verdict;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.DecodedAnswer;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.problem.Verification;

/**
 * Finds and verifies path attractors: sets of edges such that every sequence of labels on a path
 * away from the root is also spelled by a path through one of them.
 *
 * <pre>{@code
 * Tree tree = Tree.of(new int[] {Tree.ROOT, 0, 0}, new int[] {'a', 'b', 'a'});
 * Trees.solve(TreeProblem.of(tree), SolveOptions.defaults()).size();    // 2
 * }</pre>
 *
 * <p>Positions are edges, and start at 0. A witness is a path for {@link
 * org.stringattractors.problem.Tree#edgesOf}. Threads and exceptions are as in {@link Attractors}.
 */
public final class Trees {

  private Trees() {}

  /** Returns a proved minimum, or the best attractor and lower bound when told to stop. */
  public static Solution solve(TreeProblem problem, SolveOptions options) {
    return Solver.solveListed(problem.onLabels(), () -> new PathRows(problem), options);
  }

  /** Decides in O(n log n) whether edges, in any order, are an attractor. */
  public static Verification verify(TreeProblem problem, int... edges) {
    return new Verdict(new TreeVerifier(problem).shortestMissedBy(edges));
  }

  /** Decides in O(n log n) whether edges are a minimal attractor, and which are redundant. */
  public static Minimality verifyMinimal(TreeProblem problem, int... edges) {
    PathRows rows = new PathRows(problem);
    return new Verdict(rows.shortestMissedBy(edges)).withRedundant(() -> rows.redundantIn(edges));
  }

  /**
   * Returns an attractor that is chosen greedily, with a lower bound. The problem must have no
   * conditions.
   */
  public static Approximation greedy(TreeProblem problem) {
    if (problem.included().length + problem.excluded().length > 0 || problem.atMost().isPresent()) {
      throw new InputException(
          "approximations take no included or excluded positions and no largest size");
    }
    return LazyGreedy.approximate(new PathRows(problem));
  }

  /**
   * Returns the problem as a model for another solver. Rows are paths and columns are edges.
   *
   * @throws org.stringattractors.problem.InputException with an estimate, if it would have over 250
   *     million entries
   */
  public static Model model(TreeProblem problem, ModelKind kind) {
    return model(problem, kind, CoverModel.USUAL_MAX_ENTRIES);
  }

  /**
   * Returns a model under another limit. For a kernel, it is on the model that is reduced.
   *
   * @throws org.stringattractors.problem.InputException with an estimate, if that is above the
   *     limit
   */
  public static Model model(TreeProblem problem, ModelKind kind, long maxEntries) {
    return TreeModel.of(problem, Objects.requireNonNull(kind), maxEntries);
  }

  /**
   * Reads a solver's answer to a model of a tree, and verifies it, as {@link Models#decode} does
   * for a text.
   */
  public static DecodedAnswer decode(
      Tree tree, InputStream model, InputStream answer, SolveOptions options) throws IOException {
    return Decoder.decode(tree, ModelHeader.read(model, tree, TextHash.of(tree)), answer, options);
  }
}
