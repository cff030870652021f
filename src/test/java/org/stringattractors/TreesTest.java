package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.problem.Approximation;
import org.stringattractors.problem.Gadget;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Model;
import org.stringattractors.problem.ModelFormat;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.SetSystem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.TreeOracle;

class TreesTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

  @Provide
  Arbitrary<TreeProblem> problems() {
    return Arbitraries.randomValue(
        random -> {
          TreeProblem all = TreeProblem.of(TreeOracle.random(random, random.nextInt(14)));
          return random.nextInt(3) == 0 ? all.withK(1 + random.nextInt(4)) : all;
        });
  }

  @Provide
  Arbitrary<Text> texts() {
    return Arbitraries.randomValue(
        random -> Text.of(random.ints(random.nextInt(150), 0, 2 + random.nextInt(2)).toArray()));
  }

  @Property(seed = Generators.SEED, tries = 1500)
  void verifiesAsTheDefinitionDoes(@ForAll("problems") TreeProblem problem, @ForAll long seed) {
    Random random = new Random(seed);
    int[] edges = Generators.subset(random, problem.tree().edgeCount(), random.nextDouble());
    TreeOracle oracle = new TreeOracle(problem);
    long mask = Oracle.mask(edges);
    Minimality verdict = Trees.verifyMinimal(problem, edges);

    assertThat(Trees.verify(problem, edges).witness()).isEqualTo(oracle.shortestMissed(mask));
    assertThat(verdict.isValid()).isEqualTo(oracle.isAttractor(mask));
    assertThat(verdict.redundant())
        .containsExactly(
            Arrays.stream(edges).filter(e -> oracle.isAttractor(mask ^ 1L << e)).toArray());
  }

  @Property(seed = Generators.SEED, tries = 400)
  void findsTheMinimum(@ForAll("problems") TreeProblem problem, @ForAll boolean reduce) {
    TreeOracle oracle = new TreeOracle(problem);
    Solution solution = Trees.solve(problem, OPTIONS.withReduce(reduce));

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size()).isEqualTo(oracle.minimum());
    assertThat(oracle.isAttractor(Oracle.mask(solution.positions()))).isTrue();
  }

  @Property(seed = Generators.SEED, tries = 400)
  void greedyKeepsItsGuarantee(@ForAll("problems") TreeProblem problem) {
    TreeOracle oracle = new TreeOracle(problem);
    Approximation greedy = Trees.greedy(problem);

    assertThat(oracle.isAttractor(Oracle.mask(greedy.solution().positions()))).isTrue();
    assertThat(greedy.solution().lowerBound()).isLessThanOrEqualTo(oracle.minimum());
    assertThat((double) greedy.solution().size())
        .isLessThanOrEqualTo(greedy.guarantee() * oracle.minimum() + 1e-9);
  }

  @Property(seed = Generators.SEED, tries = 300)
  void aModelHasTheSameMinimum(@ForAll("problems") TreeProblem problem, @ForAll ModelKind kind)
      throws IOException {
    Model model = Trees.model(problem, kind);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.write(ModelFormat.HGR, out);
    List<int[]> rows =
        out.toString(StandardCharsets.US_ASCII)
            .lines()
            .filter(line -> line.matches("[0-9 ]+"))
            .limit(model.rowCount())
            .map(
                line -> Stream.of(line.split(" ")).mapToInt(v -> Integer.parseInt(v) - 1).toArray())
            .toList();

    assertThat(
            Oracle.minimum(Matrix.ofRows(rows, model.positions().length)) + model.forced().length)
        .isEqualTo(new TreeOracle(problem).minimum());
  }

  @Property(seed = Generators.SEED, tries = 60)
  void aPathHasTheMinimumOfItsString(@ForAll("texts") Text text) {
    TreeProblem path = path(text.toArray());
    Solution solution = Trees.solve(path, OPTIONS);

    assertThat(solution.size()).isEqualTo(Attractors.solve(text).size());
    assertThat(Attractors.verify(Problem.of(text), solution.positions()).isValid()).isTrue();
    assertThat(Trees.model(path, ModelKind.MINIMAL).rowCount())
        .isEqualTo(Models.of(Problem.of(text), ModelKind.MINIMAL).rowCount());
  }

  @Property(seed = Generators.SEED, tries = 30)
  void theGadgetMeetsItsFormula(@ForAll long seed) {
    SetSystem sets = SetCovers.planted(7 + Math.floorMod(seed, 3), 7, 3, 3, seed);
    Gadget gadget = Gadgets.of(Gadget.Kind.TREE, sets);
    int[] parents = IntStream.range(0, gadget.length()).map(e -> gadget.parentOf(e) - 1).toArray();
    Solution solution =
        Trees.solve(TreeProblem.of(Tree.of(parents, gadget.symbols().toArray())), OPTIONS);

    assertThat(solution.size()).isEqualTo(gadget.offset() + 2 * 3);
    assertThat(gadget.coverOf(solution.positions())).hasSize(3);
  }

  @Test
  void takesADeepUnaryPathWithoutItsQuadraticModel() {
    TreeProblem path = path(new int[100_000]);

    assertThat(Trees.greedy(path).solution().size()).isEqualTo(1);
    assertThat(Trees.verify(path, 500).isValid()).isTrue();
    assertThatThrownBy(() -> Trees.model(path, ModelKind.MINIMAL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("10,000,000,000 entries");
  }

  @Test
  void aStoppedSearchStillGivesAnAttractor() {
    TreeProblem problem = TreeProblem.of(TreeOracle.random(new Random(1), 5000));
    Solution solution = Trees.solve(problem, OPTIONS.withTimeLimit(Duration.ZERO));

    assertThat(Trees.verify(problem, solution.positions()).isValid()).isTrue();
    assertThat(solution.lowerBound()).isLessThanOrEqualTo(Trees.greedy(problem).solution().size());
  }

  @Test
  void refusesWhatIsNoTree() {
    int[] labels = new int[3];
    assertThatThrownBy(() -> Tree.of(new int[] {1, 2, 1}, labels)).hasMessageContaining("cycle");
    assertThatThrownBy(() -> Tree.of(new int[] {-1, 3, 0}, labels)).hasMessageContaining("no edge");
    assertThatThrownBy(() -> Tree.of(new int[] {-1}, labels)).hasMessageContaining("3 labels");
    assertThatThrownBy(() -> Trees.verify(path(labels), 3)).hasMessageContaining("outside");
  }

  private static TreeProblem path(int[] labels) {
    return TreeProblem.of(Tree.of(IntStream.range(-1, labels.length - 1).toArray(), labels));
  }
}
