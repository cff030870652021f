package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.stringattractors.problem.Graph;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Substring;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.GraphOracle;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.TreeOracle;

class GraphsTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();

  private static void assertMatches(GraphProblem problem, GraphOracle oracle, Random random) {
    Graph graph = problem.graph();
    Solution solution = Graphs.solve(problem, OPTIONS);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.size()).isEqualTo(oracle.minimum());
    assertThat(oracle.shortestMissed(Oracle.mask(solution.positions()))).isEmpty();
    Solution greedy = Graphs.greedy(problem).solution();
    assertThat(oracle.shortestMissed(Oracle.mask(greedy.positions()))).isEmpty();
    assertThat(greedy.lowerBound()).isLessThanOrEqualTo(solution.size());
    for (int trial = 0; trial < 8; trial++) {
      int[] edges =
          IntStream.range(0, graph.edgeCount()).filter(edge -> random.nextInt(3) > 0).toArray();
      long mask = Oracle.mask(edges);
      Minimality verdict = Graphs.verifyMinimal(problem, edges);
      assertThat(verdict.witness().stream().mapToInt(Substring::length).findAny())
          .isEqualTo(oracle.shortestMissed(mask));
      assertThat(Graphs.verify(problem, edges).witness()).isEqualTo(verdict.witness());
      if (verdict.isValid()) {
        assertThat(verdict.redundant())
            .isEqualTo(
                Arrays.stream(edges)
                    .filter(edge -> oracle.shortestMissed(mask & ~(1L << edge)).isEmpty())
                    .toArray());
      } else {
        int[] path = verdict.graphPath().orElseThrow();
        for (int i = 1; i < path.length; i++) {
          assertThat(graph.from(path[i])).isEqualTo(graph.to(path[i - 1]));
        }
        assertThat(
                oracle.misses(
                    mask, Arrays.stream(path).mapToObj(graph.labels()::symbolAt).toList()))
            .isTrue();
      }
    }
  }

  @Property(seed = Generators.SEED, tries = 400)
  void withKAnyGraphMatchesBruteForce(
      @ForAll long seed,
      @ForAll @IntRange(max = 11) int edgeCount,
      @ForAll @IntRange(min = 1, max = 5) int k) {
    Random random = new Random(seed);
    Graph graph = GraphOracle.random(random, edgeCount, true);
    assertMatches(GraphProblem.of(graph).withK(k), new GraphOracle(graph, k), random);
  }

  @Property(seed = Generators.SEED, tries = 400)
  void withNoKAnAcyclicGraphDoes(@ForAll long seed, @ForAll @IntRange(max = 13) int edgeCount) {
    Random random = new Random(seed);
    Graph graph = GraphOracle.random(random, edgeCount, false);
    assertMatches(GraphProblem.of(graph), new GraphOracle(graph, edgeCount), random);
  }

  /** The oracle cannot walk without end, so it goes as far as any set's shortest miss, and on. */
  @Property(seed = Generators.SEED, tries = 200)
  void withNoKACyclicGraphDoes(@ForAll long seed, @ForAll @IntRange(max = 6) int edgeCount) {
    Random random = new Random(seed);
    Graph graph = GraphOracle.random(random, edgeCount, true);
    GraphProblem problem = GraphProblem.of(graph);
    int longest =
        LongStream.range(0, 1 << edgeCount)
            .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream().toArray())
            .flatMap(edges -> Graphs.verify(problem, edges).witness().stream())
            .mapToInt(Substring::length)
            .max()
            .orElse(0);
    assertMatches(problem, new GraphOracle(graph, Math.max(6, longest + 2)), random);
  }

  @Property(seed = Generators.SEED, tries = 150)
  void aPathIsItsStringAndACycleItsCircularWord(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int length, @ForAll boolean isCycle) {
    Random random = new Random(seed);
    int[] period = random.ints(1 + random.nextInt(length), 0, 2 + random.nextInt(2)).toArray();
    int[] labels = IntStream.range(0, length).map(i -> period[i % period.length]).toArray();
    int[] next =
        IntStream.rangeClosed(1, length).map(node -> isCycle ? node % length : node).toArray();
    GraphProblem graph =
        GraphProblem.of(Graph.of(IntStream.range(0, length).toArray(), next, labels));
    Problem word = Problem.of(Text.of(labels)).withCircular(isCycle);
    int k = 1 + random.nextInt(6);
    Solution solution = Graphs.solve(graph, OPTIONS);
    assertThat(solution.size()).isEqualTo(Attractors.solve(word, OPTIONS).size());
    assertThat(Attractors.verify(word, solution.positions()).isValid()).isTrue();
    assertThat(Graphs.solve(graph.withK(k), OPTIONS).size())
        .isEqualTo(Attractors.solve(word.withK(k), OPTIONS).size());
  }

  @Property(seed = Generators.SEED, tries = 100)
  void aTreeIsTheSameAsAGraph(@ForAll long seed, @ForAll @IntRange(max = 120) int edgeCount) {
    Tree tree = TreeOracle.random(new Random(seed), edgeCount);
    int[] edges = IntStream.range(0, edgeCount).toArray();
    Graph graph =
        Graph.of(
            Arrays.stream(edges).map(tree::parentOf).toArray(), edges, tree.labels().toArray());
    Solution solution = Graphs.solve(GraphProblem.of(graph), OPTIONS);
    assertThat(solution.size()).isEqualTo(Trees.solve(TreeProblem.of(tree), OPTIONS).size());
    assertThat(Trees.verify(TreeProblem.of(tree), solution.positions()).isValid()).isTrue();
  }

  @Test
  void aVariationGraphIsProved() {
    int length = 10_000;
    Random random = new Random(1);
    int[] bases = random.ints(length, 0, 4).toArray();
    int[] from =
        IntStream.concat(
                IntStream.range(0, length),
                IntStream.range(0, length).filter(i -> random.nextInt(50) == 0))
            .toArray();
    int[] labels =
        IntStream.range(0, from.length)
            .map(
                edge ->
                    edge < length ? bases[edge] : (bases[from[edge]] + 1 + random.nextInt(3)) % 4)
            .toArray();
    GraphProblem problem =
        GraphProblem.of(
            Graph.of(from, Arrays.stream(from).map(node -> node + 1).toArray(), labels));
    for (GraphProblem variant : List.of(problem, problem.withK(16))) {
      Solution solution = Graphs.solve(variant, OPTIONS);
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(Graphs.verifyMinimal(variant, solution.positions()).isMinimal()).isTrue();
    }
  }

  /** The strings with a 0 so many symbols from their end: the classic case of many subsets. */
  @Test
  void aCheckPastTheLimitIsRefusedWithAKThatWorks() {
    int length = 40;
    int[] from =
        IntStream.range(0, 2 * length + 3).map(edge -> Math.max(0, (edge - 1) / 2)).toArray();
    int[] to = IntStream.range(0, from.length).map(edge -> edge < 2 ? 0 : from[edge] + 1).toArray();
    int[] labels = IntStream.range(0, from.length).map(edge -> edge % 2).toArray();
    GraphProblem problem = GraphProblem.of(Graph.of(from, to, labels));
    String refusal =
        Assertions.assertThrows(InputException.class, () -> Graphs.verify(problem, 0, 1))
            .getMessage();
    assertThat(refusal).contains("limit", "give -k ");
    int k = Integer.parseInt(refusal.replaceAll(".*-k (\\d+).*", "$1"));
    assertThat(Graphs.verify(problem.withK(k), 0, 1).isValid()).isTrue();
  }

  @Test
  void badInputIsRefused() {
    GraphProblem loop = GraphProblem.of(Graph.of(new int[] {-7}, new int[] {-7}, new int[] {0}));
    assertThatThrownBy(() -> Graphs.verify(loop, 1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Graphs.solve(loop, OPTIONS.withModel(ModelKind.MINIMAL)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Graph.of(new int[1], new int[2], new int[1]))
        .isInstanceOf(InputException.class);
  }
}
