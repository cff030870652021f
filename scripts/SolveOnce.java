import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.stringattractors.Attractors;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.Text;

/** For scripts/benchmark: solves a file's bytes through the public API, and prints the result. */
final class SolveOnce {
  private SolveOnce() {}

  public static void main(String[] args) throws IOException {
    Solution solution = Attractors.solve(Text.of(Files.readAllBytes(Path.of(args[0]))));
    System.out.println(solution.status() + " " + Arrays.toString(solution.positions()));
  }
}
