package org.stringattractors.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Function;
import org.stringattractors.internal.exact.Solver;
import org.stringattractors.internal.exact.answer.Conditions;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.format.model.ModelHeader;
import org.stringattractors.internal.format.model.SolverAnswer;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.io.InputBytes;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tree.PathRows;
import org.stringattractors.internal.tree.TreeVerifier;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.DecodedAnswer;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;

/** Turns another solver's answer into a verified attractor. It takes neither file's word. */
public final class Decoder {
  private Decoder() {}

  private record Result(
      Problem problem,
      Optional<Solution> solution,
      Optional<String> whyRefused,
      Optional<Substring> witness,
      boolean solverClaimsOptimal)
      implements DecodedAnswer {}

  /** Decodes an answer. The options steer our own search for a lower bound. */
  public static DecodedAnswer decode(ModelHeader header, InputStream answer, SolveOptions options)
      throws IOException {
    Workers workers = Workers.upTo(options.threads());
    return decode(
        header,
        answer,
        positions ->
            Verifier.verify(TextIndex.of(header.problem(), workers), positions, workers).witness(),
        smaller -> Solver.solve(smaller, options, null));
  }

  /** Does the same for a tree. */
  public static DecodedAnswer decode(
      Tree tree, ModelHeader header, InputStream answer, SolveOptions options) throws IOException {
    TreeProblem problem = TreeProblem.of(tree, header.problem());
    return decode(
        header,
        answer,
        edges -> new TreeVerifier(problem).shortestMissedBy(edges),
        smaller -> Solver.solveListed(smaller, () -> new PathRows(problem), options));
  }

  private static DecodedAnswer decode(
      ModelHeader header,
      InputStream file,
      Function<int[], Optional<Substring>> verifier,
      Function<Problem, Solution> solver)
      throws IOException {
    SolverAnswer answer =
        SolverAnswer.read(
            new InputBytes("the solution file", file.readAllBytes()), header.positions().length);
    Problem problem = header.problem();
    int[] positions =
        IntSets.sortedDistinct(
            IntSets.concat(header.forced(), IntSets.lookUp(header.positions(), answer.columns())));
    Optional<Substring> missed = verifier.apply(positions);
    Optional<String> why =
        missed.isPresent()
            ? Optional.of("not an attractor")
            : Conditions.brokenPosition(problem, positions).or(() -> excess(problem, positions));
    Optional<Solution> solution =
        why.isPresent()
            ? Optional.empty()
            : Optional.of(
                SearchResult.of(positions, lowerBound(problem, positions.length, solver)));
    return new Result(problem, solution, why, missed, answer.claimsOptimal());
  }

  private static Optional<String> excess(Problem problem, int[] positions) {
    int atMost = problem.atMost().orElse(positions.length);
    return positions.length > atMost
        ? Optional.of(
            positions.length + " positions are chosen, and at most " + atMost + " are allowed")
        : Optional.empty();
  }

  /** Asks for a smaller attractor, so that the search ends as soon as its bound meets the size. */
  private static int lowerBound(Problem problem, int size, Function<Problem, Solution> solver) {
    return size == 0 ? 0 : solver.apply(problem.withAtMost(size - 1)).lowerBound();
  }
}
