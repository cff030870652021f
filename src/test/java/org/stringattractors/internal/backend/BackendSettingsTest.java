package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.Greedy;
import org.stringattractors.internal.cover.solve.ThreadSensitive;
import org.stringattractors.internal.exact.engine.Backends;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;
import org.stringattractors.testing.Cli;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Outside;

/** Settings and the known cover reach the engines, and never make a bound untrue. */
@Timeout(value = 2, unit = TimeUnit.MINUTES)
class BackendSettingsTest {
  private static final Matrix HARD = HardCases.steinerTriples();

  private static BackendResult solve(String name, Matrix instance, BackendContext.Builder context) {
    return Backends.named(name).solve(instance, context.build());
  }

  @ParameterizedTest
  @CsvSource({
    "auto, depth=3, no parameters",
    "bnb, depth=3, no parameters",
    "enumerate, depth=3, no parameters",
    "edge-cover, depth=3, no parameters",
    "sat4j, depth=3, restarts and varDecay",
    "sat4j, restarts=often, LubyRestarts",
    "sat4j, varDecay=7, from 0.5 to 1",
    "highs, depth=3, no such option",
    "highs, mip_rel_gap=wide, this value",
    "highs, objective_bound=1, true bound",
    "highs, user_objective_scale=3, true bound",
    "highs, user_bound_scale=-2, true bound",
    "highs, small_matrix_value=0.4, true bound",
    "highs, dual_feasibility_tolerance=3, true bound",
    "scip, constraints/countsols/active=TRUE, true bound",
    "scip, numerics/feastol=0.001, true bound",
    "cbc, objectiveScale=3, true bound",
    "cbc, integerT=0.4, true bound",
    "cbc, rhsScale=3, true bound",
    "cbc, dualSimplex=on, true bound",
    "cp-sat, use_probing_search=true, true bound",
    "highs, presolve=, a value",
    "scip, depth=3, no such parameter",
    "scip, limits/gap=-1, the value",
    "cbc, deep=3, No match for deep",
    "cbc, cuts=some, Possible options",
    "cbc, maxNodes=few, illegal",
    "cbc, maxNodes=-5, valid range",
    "cbc, INC=5, true bound",
    "cp-sat, depth=3, no such parameter",
    "cp-sat, num_workers=few, this value",
    "cp-sat, num_workers=-3, should be in",
    "cp-sat, num_workers=1 random_seed:3, of its own"
  })
  void aBadSettingIsRefusedEvenIfTheBackendWouldNeverRun(String name, String setting, String why) {
    Cli run =
        Cli.run(
            "solve",
            "--text",
            "ab",
            "--sharp",
            "-k",
            2,
            "--backend",
            name,
            "--backend-setting",
            setting);
    run.assertRefused("backend " + name + " refuses the setting '" + setting + "'");
    assertThat(run.err()).contains(why);
  }

  @Test
  void theExternalBackendRefusesOtherKeys() {
    Cli.run(
            "solve",
            "--text",
            "ab",
            "--backend=external",
            "--external-command",
            Outside.program("sh"),
            "--external-format=lp",
            "--backend-setting=cuts=off")
        .assertRefused("command and format");
  }

  /** Without its setting no engine would end, and with a gap each says that it has an optimum. */
  @ParameterizedTest
  @CsvSource({
    "highs, mip_rel_gap, 0.9",
    "highs, mip_max_nodes, 0",
    "highs, time_limit, 0",
    "scip, limits/gap, 9",
    "scip, limits/nodes, 0",
    "scip, limits/solutions, 1",
    "cbc, ratioGap, 0.9",
    "cbc, maxSolutions, 1",
    "cp-sat, relative_gap_limit, 0.9",
    "cp-sat, max_time_in_seconds, 0",
    "cp-sat, stop_after_first_solution, true"
  })
  void aSettingThatEndsTheSearchEarlyProvesNothing(String name, String key, String value) {
    BackendResult result = solve(name, HARD, BackendContext.builder().setting(key, value));
    assertThat(HARD.isCoveredBy(result.cover().orElseThrow())).isTrue();
    assertThat(result.lowerBound()).isLessThan(HardCases.STEINER_MINIMUM);
  }

  @ParameterizedTest
  @CsvSource({
    "highs, presolve, off",
    "highs, threads, 2",
    "scip, separating/maxrounds, 0",
    "cbc, cuts, off",
    "cp-sat, subsolvers, \"core\"",
    "sat4j, restarts, LubyRestarts",
    "sat4j, varDecay, 0.8"
  })
  void aTunedEngineStillProvesTheMinimum(String name, String key, String value) {
    for (int seed = 0; seed < 10; seed++) {
      Expect.bruteForceMinimum(
          Problem.of(Text.of(HardCases.randomText(24, 3, seed))),
          SolveOptions.defaults()
              .withBackend(name)
              .withModel(ModelKind.MINIMAL)
              .withBackendSetting(key, value));
    }
  }

  /** The bound is plain, but no engine would find the planted cover, and so none would end. */
  @ParameterizedTest
  @ValueSource(strings = {"bnb", "enumerate", "highs", "scip", "cbc", "cp-sat"})
  void anEngineCutsOffAtTheKnownCover(String name) {
    int planted = 200;
    Random random = new Random(1);
    int[] rows =
        IntStream.concat(
                IntStream.range(0, 3 * planted),
                IntStream.range(0, 8 * planted)
                    .flatMap(column -> random.ints(0, 3 * planted).distinct().limit(3)))
            .toArray();
    int[] starts = IntStream.rangeClosed(0, rows.length / 3).map(column -> 3 * column).toArray();
    BackendResult result =
        solve(
            name,
            Matrix.ofColumns(starts, rows, 3 * planted),
            BackendContext.builder().knownCover(IntSets.range(planted)));
    assertThat(result.lowerBound()).isEqualTo(planted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bnb", "sat4j", "enumerate", "highs", "scip", "cbc", "cp-sat"})
  void aStoppedBackendIsNoWorseThanTheKnownCover(String name) {
    CoverSearch search = new CoverSearch(HARD, 0);
    Cancellation.runUntil(
        () -> search.state().cover().length == HardCases.STEINER_MINIMUM, search::finish);
    int[] minimum = search.state().cover();
    assertThat(Greedy.cover(HARD)).hasSizeGreaterThan(minimum.length);
    for (int millis : new int[] {0, 200}) {
      BackendResult result =
          solve(
              name,
              HARD,
              BackendContext.builder().knownCover(minimum).timeLimit(Duration.ofMillis(millis)));
      assertThat(result.cover().orElseThrow()).containsExactlyInAnyOrder(minimum);
    }
    assertThatThrownBy(() -> solve(name, HARD, BackendContext.builder().knownCover(0, 99)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aBackendIsToldTheUsersStartAndGetsAllThreadsForAWholeModel() {
    Problem problem = Problem.of(Text.of(HardCases.randomText(300, 3, 1)));
    int[] minimum = Attractors.solve(problem, SolveOptions.defaults()).positions();
    Spy spy = new Spy();
    SolveOptions options = SolveOptions.defaults().withThreads(3);
    Solution solution =
        Attractors.solve(problem, options.withModel(ModelKind.MINIMAL).withStart(minimum), spy);
    assertThat(solution.size()).isEqualTo(minimum.length);
    assertThat(spy.contexts)
        .singleElement()
        .satisfies(
            context -> {
              assertThat(context.knownCover().orElseThrow()).containsExactly(minimum);
              assertThat(context.threads()).isEqualTo(3);
            });

    spy.contexts.clear();
    Attractors.solve(problem.withK(4), options, spy);
    assertThat(spy.contexts).isNotEmpty().allMatch(context -> context.threads() == 1);
  }

  private static final class Spy implements ThreadSensitive {
    final List<BackendContext> contexts = new CopyOnWriteArrayList<>();

    @Override
    public String name() {
      return "spy";
    }

    @Override
    public String description() {
      return "notes its contexts";
    }

    @Override
    public BackendResult solve(SetCover instance, BackendContext context) {
      contexts.add(context);
      return BackendResult.feasible(context.knownCover().orElseThrow(), 0);
    }
  }
}
