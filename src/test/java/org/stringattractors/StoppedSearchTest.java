package org.stringattractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.problem.Graph;
import org.stringattractors.problem.GraphProblem;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.StopReason;
import org.stringattractors.problem.Text;
import org.stringattractors.problem.Tree;
import org.stringattractors.problem.TreeProblem;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.HardCases;

/** Starts, gaps, listeners, and what a stopped search is worth. */
class StoppedSearchTest {
  private static final Problem OPEN =
      Problem.of(Text.of(HardCases.randomText(30_000, 4, 1))).withK(6);

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.conditionedProblems(14);
  }

  @Property(seed = Generators.SEED, tries = 300)
  void anyStartLeadsToTheMinimum(@ForAll("problems") Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    int[] start = Generators.subset(random, problem.text().length(), random.nextDouble());
    Expect.bruteForceMinimum(problem, SolveOptions.defaults().withStart(start));
  }

  @Property(seed = Generators.SEED, tries = 300)
  void problemsAreEqualExactlyWhenTheyReadAlike(
      @ForAll("problems") Problem one, @ForAll("problems") Problem other) {
    Problem copy = one.withIncluded(one.included());
    assertThat(copy)
        .isEqualTo(one)
        .hasSameHashCodeAs(one)
        .isNotEqualTo(one.withAtMost(99))
        .isNotEqualTo(one.withK(99));
    assertThat(one.equals(other))
        .isEqualTo(one.text().equals(other.text()) && one.toString().equals(other.toString()));
  }

  @Property(seed = Generators.SEED, tries = 100)
  void aSearchThatIsStoppedAtOnceIsNoWorseThanItsStart(@ForAll("problems") Problem problem) {
    Solution minimum = Attractors.solve(problem, SolveOptions.defaults());
    Assume.that(minimum.status() == Status.OPTIMAL);
    SolveOptions options =
        SolveOptions.defaults().withStart(minimum.positions()).withTimeLimit(Duration.ZERO);
    Solution resumed = Attractors.solve(problem, options);
    assertThat(resumed.size()).isEqualTo(minimum.size());
    assertThat(Attractors.verify(problem, resumed.positions()).isValid()).isTrue();
  }

  /** The inputs are long enough for a stop to end their indexing. */
  @ParameterizedTest
  @ValueSource(strings = {"text", "conditions", "tree", "graph"})
  void aStopDuringIndexingKeepsTheStartAndNoFalseOne(String kind) {
    Text text = Text.of(HardCases.randomText(150_000, 4, 1));
    Problem problem = Problem.of(text).withK(3);
    int[] start = Attractors.greedy(problem).solution().positions();
    int[] nodes = IntStream.range(0, text.length()).toArray();
    int[] above = IntStream.range(-1, text.length() - 1).toArray();
    int unused =
        IntStream.of(nodes).filter(at -> Arrays.binarySearch(start, at) < 0).max().orElseThrow();
    Function<SolveOptions, Solution> solve =
        options ->
            switch (kind) {
              case "text" -> Attractors.solve(problem, options);
              case "conditions" ->
                  Certificates.solve(problem.withExcluded(unused), options).solution();
              case "tree" ->
                  Trees.solve(TreeProblem.of(Tree.of(above, text.toArray())).withK(3), options);
              default ->
                  Graphs.solve(
                      GraphProblem.of(Graph.of(above, nodes, text.toArray())).withK(3), options);
            };
    SolveOptions cancelled = SolveOptions.defaults().withCancellation(() -> true);

    Solution resumed = solve.apply(cancelled.withStart(start));
    assertThat(resumed.size()).isBetween(1, start.length);
    assertThat(Attractors.verify(problem, resumed.positions()).isValid()).isTrue();

    Solution misled = solve.apply(cancelled.withStart(0));
    assertThat(
            misled.status() == Status.UNKNOWN
                || Attractors.verify(problem, misled.positions()).isValid())
        .isTrue();
  }

  @Test
  void aStartOutsideTheTextIsRefused() {
    assertThatThrownBy(
            () ->
                Attractors.solve(Problem.of(Text.of("abc")), SolveOptions.defaults().withStart(3)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside");
  }

  @Test
  void aGapEndsASearchThatWouldNotEnd() {
    List<Solution> heard = new ArrayList<>();
    Solution solution =
        Attractors.solve(
            OPEN, SolveOptions.defaults().withGap(25).withAttractorListener(heard::add));

    assertThat(solution.stopReason()).contains(StopReason.GAP);
    assertThat(4 * solution.size()).isLessThanOrEqualTo(5 * solution.lowerBound());
    assertThat(heard).allMatch(found -> Attractors.verify(OPEN, found.positions()).isValid());
    assertThat(heard.stream().map(Solution::size))
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(solution.size());

    Solution resumed =
        Attractors.solve(
            OPEN, SolveOptions.defaults().withGap(1000).withStart(solution.positions()));
    assertThat(resumed.size()).isLessThanOrEqualTo(solution.size());
  }

  @Test
  void theSearchOvertakesTheApproximation() {
    Solution greedy = Attractors.greedy(OPEN).solution();
    AtomicBoolean isAsGood = new AtomicBoolean();
    SolveOptions options =
        SolveOptions.defaults()
            .withTimeLimit(Duration.ofMinutes(2))
            .withCancellation(isAsGood::get)
            .withProgress(
                now ->
                    isAsGood.set(
                        now.upperBound() <= greedy.size()
                            && now.lowerBound() >= greedy.lowerBound()));
    assertThat(Attractors.solve(OPEN, options).stopReason()).contains(StopReason.CANCELLED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aGapMustBeAPercentage(double gap) {
    assertThatThrownBy(() -> SolveOptions.defaults().withGap(gap))
        .isInstanceOf(InputException.class);
  }
}
