package example;

import org.stringattractors.Attractors;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;

/** Prints what two backends of our own and one of OR-Tools make of a text. */
public final class Consumer {
  public static void main(String[] args) {
    Problem problem = Problem.of(Text.of("CDABCCDABCCA"));
    for (String backend : new String[] {"auto", "bnb", "highs"}) {
      try {
        Solution solution =
            Attractors.solve(
                problem, SolveOptions.defaults().withBackend(backend).withModel(ModelKind.MINIMAL));
        System.out.println(backend + ": " + solution.status() + " " + solution.size());
      } catch (RuntimeException e) {
        System.out.println(backend + ": refused: " + e.getMessage());
      }
    }
  }
}
