package org.stringattractors.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stringattractors.Attractors;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.spi.Backend;
import org.stringattractors.spi.BackendContext;
import org.stringattractors.spi.BackendException;
import org.stringattractors.spi.BackendResult;
import org.stringattractors.spi.SetCover;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.HardCases;
import org.stringattractors.testing.Oracle;

/** A backend that misbehaves gives an error or a valid answer, never a false optimum. */
class FaultyBackendTest {
  private static final Problem PROBLEM =
      Problem.of(Text.of(HardCases.randomText(60, 2, 1))).withK(4);

  /** The rules leave a component of this one, so the backend is called. */
  private static final Problem KNOTTY =
      Problem.of(Text.of(HardCases.randomText(300, 4, 1))).withSharpK(3);

  private static final SolveOptions WHOLE = SolveOptions.defaults().withModel(ModelKind.MINIMAL);

  private record Faulty(Function<SetCover, BackendResult> behaviour) implements Backend {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String description() {
      return "misbehaves";
    }

    @Override
    public BackendResult solve(SetCover instance, BackendContext context) {
      return behaviour.apply(instance);
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("out of licences", instance -> raise(new IllegalStateException("out of licences"))),
        fault("libfoo", instance -> raise(new UnsatisfiedLinkError("libfoo"))),
        fault("StackOverflowError", instance -> raise(new StackOverflowError())),
        fault("returned null", instance -> null),
        fault("not a cover", instance -> BackendResult.optimal(new int[0])),
        fault("not a cover", instance -> BackendResult.optimal(new int[] {-1})),
        fault(
            "not a cover",
            instance -> BackendResult.optimal(IntSets.range(instance.columnCount() + 1))),
        fault(
            "lower bound",
            instance -> BackendResult.optimal(IntSets.range(instance.columnCount()))),
        fault("lower bound", instance -> BackendResult.unknown(Integer.MAX_VALUE)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsAnErrorThatNamesTheBackend(String words, Backend backend) {
    for (boolean reduce : new boolean[] {true, false}) {
      assertThatThrownBy(
              () ->
                  Attractors.solve(
                      KNOTTY,
                      WHOLE.withModel(reduce ? ModelKind.KERNEL : ModelKind.MINIMAL),
                      backend))
          .isInstanceOf(BackendException.class)
          .hasMessageContainingAll("backend faulty", words);
    }
  }

  @Test
  void aHangLeavesTheBestAnswerSoFar() {
    AtomicBoolean isCalled = new AtomicBoolean();
    Semaphore release = new Semaphore(0);
    Backend hanging =
        new Faulty(
            instance -> {
              isCalled.set(true);
              release.acquireUninterruptibly();
              return BackendResult.unknown(0);
            });
    try {
      assertEncloses(
          PROBLEM, Attractors.solve(PROBLEM, WHOLE.withCancellation(isCalled::get), hanging));
      assertThat(isCalled).isTrue();
    } finally {
      release.release();
    }
  }

  @Provide
  Arbitrary<Problem> problems() {
    return Generators.problems(40);
  }

  @Property(seed = Generators.SEED, tries = 200)
  void aBackendThatProvesNothingGetsNoCredit(
      @ForAll("problems") Problem problem, @ForAll boolean reduce, @ForAll boolean givesCover) {
    Backend idle =
        new Faulty(
            instance ->
                givesCover
                    ? BackendResult.feasible(IntSets.range(instance.columnCount()), 0)
                    : BackendResult.unknown(-1));
    assertEncloses(
        problem,
        Attractors.solve(
            problem, WHOLE.withModel(reduce ? ModelKind.KERNEL : ModelKind.MINIMAL), idle));
  }

  private static void assertEncloses(Problem problem, Solution solution) {
    assertThat(Oracle.isAttractor(problem, solution.positions())).isTrue();
    assertThat(Oracle.minimum(problem).orElseThrow())
        .isBetween(solution.lowerBound(), solution.size());
    assertThat(solution.status() == Status.OPTIMAL)
        .isEqualTo(solution.lowerBound() == solution.size());
  }

  private static Arguments fault(String words, Function<SetCover, BackendResult> behaviour) {
    return Arguments.of(words, new Faulty(behaviour));
  }

  private static BackendResult raise(Throwable failure) {
    Workers.rethrow(failure);
    throw new AssertionError("not thrown");
  }
}
