package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.solve.BackendCall;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.testing.Calls;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Launched;
import org.stringattractors.testing.Oracle;
import org.stringattractors.testing.Outside;

/** What every backend on the class path must do. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BackendContractTest {
  private static final long SEED = Long.getLong("attractor.seed", Long.parseLong(Generators.SEED));
  private static final int TRIES = 40;

  static Stream<String> backends() {
    return Attractors.backends().stream().map(Backend::name);
  }

  @Test
  void allBuiltInBackendsAreFoundAndAvailable() {
    assertThat(backends())
        .containsExactlyInAnyOrder(
            "bnb",
            "highs",
            "scip",
            "cbc",
            "cp-sat",
            "sat4j",
            "enumerate",
            "edge-cover",
            "external");
    assertThat(Attractors.backends()).allMatch(backend -> backend.whyUnavailable().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("backends")
  void matchesBruteForceOnEveryVariant(String name) {
    for (Problem sample : samples(Generators.conditionedProblems(30))) {
      Problem problem = takenBy(name, sample);
      Expect.bruteForceMinimum(problem, options(name));
      Expect.bruteForceMinimum(problem, options(name).withModel(ModelKind.MINIMAL));
      Expect.bruteForceMinimum(problem, options(name).withModel(ModelKind.EDGES));
    }
  }

  /** The start is needlessly large, then minimum. Either way the proof must be the engine's. */
  @ParameterizedTest
  @MethodSource("backends")
  void provesTheMinimumFromAKnownCoverOnSeveralThreads(String name) {
    for (Matrix instance :
        takesOnlyGraphs(name) ? List.of(cycle(9)) : samples(Generators.matrices(50, 22))) {
      int[] cover = IntSets.range(instance.columnCount());
      for (int threads = 1; threads <= 2; threads++) {
        BackendResult result =
            named(name)
                .solve(
                    instance,
                    new BackendCall(
                        () -> false,
                        Deadline.none(),
                        threads,
                        SEED,
                        options(name).backendSettings(),
                        Optional.of(cover)));
        cover = result.cover().orElseThrow();
        assertThat(result.lowerBound()).as("%s", instance).isEqualTo(Oracle.minimum(instance));
        assertThat(cover).hasSize(result.lowerBound());
        assertThat(instance.isCoveredBy(cover)).isTrue();
      }
    }
  }

  /** The kernel settles most short texts, so these reach the search itself. */
  @ParameterizedTest
  @MethodSource("backends")
  void matchesBruteForceOnSetCovers(String name) {
    List<Matrix> instances =
        takesOnlyGraphs(name) ? List.of(cycle(9), cycle(12)) : samples(Generators.matrices(50, 22));
    for (Matrix instance : instances) {
      BackendResult result = solve(name, instance);
      assertThat(result.lowerBound()).as("%s", instance).isEqualTo(Oracle.minimum(instance));
      assertThat(result.cover().orElseThrow()).hasSize(result.lowerBound());
      assertThat(instance.isCoveredBy(result.cover().orElseThrow())).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void givesTheSamePositionsAtAnyThreadCount(String name) {
    Problem problem = takenBy(name, Problem.of(Text.of(HardCases.randomText(300, 5, SEED))));
    Solution alone = Attractors.solve(problem, options(name).withThreads(1));
    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Attractors.solve(problem, options(name).withThreads(3)).positions())
        .isEqualTo(alone.positions());
  }

  @ParameterizedTest
  @MethodSource("backends")
  void enclosesTheMinimumAtATimeLimit(String name) {
    assertEnclosesWhenStopped(name, () -> false, Deadline.after(Duration.ZERO));
    assertEnclosesWhenStopped(name, () -> false, Deadline.after(Duration.ofMillis(500)));
  }

  @ParameterizedTest
  @MethodSource("backends")
  void enclosesTheMinimumWhenCancelled(String name) {
    assertEnclosesWhenStopped(
        name, Deadline.after(Duration.ofMillis(500))::isPast, Deadline.none());
  }

  @Test
  void noneWritesToStandardOutput(@TempDir Path directory) throws Exception {
    Outside.program("cbc");
    Cli run =
        Launched.start(Launched.java(Launched.classPath(), EveryBackend.class), directory)
            .outcome();
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).isEmpty();
  }

  /** A library user's program. Only from outside can one see what native code prints. */
  static final class EveryBackend {
    public static void main(String[] args) {
      Problem problem = Problem.of(Text.of("mississippi")).withSharpK(2);
      backends()
          .forEach(name -> Attractors.solve(problem, options(name).withModel(ModelKind.MINIMAL)));
    }
  }

  private static void assertEnclosesWhenStopped(
      String name, BooleanSupplier isCancelled, Deadline deadline) {
    Matrix instance = takesOnlyGraphs(name) ? cycle(1001) : HardCases.steinerTriples();
    int minimum = takesOnlyGraphs(name) ? 501 : HardCases.STEINER_MINIMUM;
    BackendResult result =
        named(name)
            .solve(
                instance,
                Calls.until(isCancelled, deadline, 1, SEED, options(name).backendSettings()));
    assertThat(result.lowerBound()).isBetween(0, minimum);
    result.cover().ifPresent(cover -> assertThat(instance.isCoveredBy(cover)).isTrue());
  }

  private static BackendResult solve(String name, Matrix instance) {
    return named(name).solve(instance, Calls.of(1, SEED, options(name).backendSettings()));
  }

  private static Backend named(String name) {
    return Attractors.backends().stream()
        .filter(b -> b.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static SolveOptions options(String name) {
    SolveOptions options = SolveOptions.defaults().withBackend(name);
    return name.equals("external")
        ? options
            .withBackendSetting(
                "command", Outside.program("cbc") + " {model} solve solution {solution}")
            .withBackendSetting("format", "lp")
        : options;
  }

  private static boolean takesOnlyGraphs(String name) {
    return name.equals("edge-cover");
  }

  private static Problem takenBy(String name, Problem problem) {
    return takesOnlyGraphs(name) ? problem.withSharpK(2) : problem;
  }

  private static Matrix cycle(int length) {
    return Matrix.ofRows(
        IntStream.range(0, length)
            .mapToObj(i -> IntSets.sortedDistinct(new int[] {i, (i + 1) % length}))
            .toList(),
        length);
  }

  private static <T> List<T> samples(Arbitrary<T> arbitrary) {
    Random random = new Random(SEED);
    return Stream.generate(() -> arbitrary.generator(TRIES).next(random).value())
        .limit(TRIES)
        .toList();
  }
}
