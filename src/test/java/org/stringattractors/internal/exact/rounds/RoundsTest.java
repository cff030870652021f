package org.stringattractors.internal.exact.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.Attractors;
import org.stringattractors.Certificates;
import org.stringattractors.internal.backend.ortools.HighsBackend;
import org.stringattractors.internal.certificate.CertificateWriter;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.search.KernelSolution;
import org.stringattractors.internal.cover.search.Means;
import org.stringattractors.internal.cover.solve.KernelSolver;
import org.stringattractors.internal.cover.solve.OwnEngine;
import org.stringattractors.internal.exact.answer.Evidence;
import org.stringattractors.internal.exact.answer.Journal;
import org.stringattractors.internal.exact.text.TextInstance;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.support.Deadline;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.PhaseReport;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.problem.Text;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;

/** The state that is kept between rounds, on collections that are long enough to have cores. */
class RoundsTest {
  private static final Workers WORKERS = Workers.SERIAL;

  /** The rounds assert them, on the path that real runs take. */
  @Property(seed = SEED, tries = 16)
  void theInvariantsHoldAfterEveryRound(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Problem problem =
        Problem.of(Generators.recombined(random, 20_000, 1 + 2 * random.nextInt(2), 0.01));
    int n = problem.text().length();
    problem = random.nextBoolean() ? problem : problem.withK(12 + random.nextInt(30));
    int[] excluded = Generators.subset(random, n, 0.002 * random.nextInt(2));
    int[] included =
        Arrays.stream(Generators.subset(random, n, 0.002 * random.nextInt(2)))
            .filter(at -> Arrays.binarySearch(excluded, at) < 0)
            .toArray();
    problem = problem.withIncluded(included).withExcluded(excluded);
    assertThat(Rounds.class.desiredAssertionStatus()).isTrue();
    assertThat(instanceOf(problem, ModelKind.KERNEL).covers().unique().count()).isPositive();

    Solution solution = Attractors.solve(problem, SolveOptions.defaults());

    assertThat(Expect.fullProof(problem, SolveOptions.defaults()))
        .contains("\nlower-bound " + solution.size() + "\n");
    int uniqueRows = instanceOf(problem, ModelKind.KERNEL).covers().unique().count();
    // A round on all active rows takes every one of these.
    long ofAllRounds = solution.statistics().get("rounds") * uniqueRows;
    Statistics.label("cores")
        .collect(workOf(solution, "choose") < ofAllRounds)
        .coverage(checker -> checker.check(true).count(count -> count > 0));
  }

  private static TextInstance instanceOf(Problem problem, ModelKind kind) {
    return new TextInstance(
        TextIndex.of(problem, WORKERS),
        SolveOptions.defaults().withModel(kind),
        true,
        new Journal(Deadline.none()),
        WORKERS);
  }

  @Example
  void aBrokenInvariantIsNamed() {
    TextInstance banana = instanceOf(Problem.of(Text.of("banana")), ModelKind.KERNEL);
    PositionSet tooFew = banana.covers().included().with(new int[] {0, 1});
    assertThatThrownBy(new SearchState(banana, tooFew, Groups.NONE)::check)
        .hasMessageContaining("no longer holds");
    assertThat(new SearchState(banana, tooFew.with(new int[] {2}), Groups.NONE).check()).isTrue();
  }

  @Property(seed = SEED, tries = 6)
  void groupsProveTheMinimumOfAnIlpOnTheWholeModel(@ForAll long seed) throws IOException {
    Problem problem = Problem.of(Generators.recombined(new Random(seed), 1500, 8, 0.06)).withK(9);
    Solution ilp =
        Attractors.solve(
            problem, SolveOptions.defaults().withBackend("highs").withModel(ModelKind.MINIMAL));
    assertThat(ilp.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Expect.fullProof(problem, SolveOptions.defaults()))
        .contains("\nlower-bound " + ilp.size() + "\n");

    // The rules leave little of so small a collection, but its whole model is one large component.
    TextInstance instance = instanceOf(problem, ModelKind.MINIMAL);
    CountingSimplex engine = new CountingSimplex();
    KernelSolver kernels = new KernelSolver(new OwnEngine(new Means(engine, false)), 0, WORKERS);
    KernelSolution whole = kernels.startUnfolded(instance.whole().orElseThrow(), column -> false);
    kernels.finish(whole, () -> false);
    int[] attractor = IntSets.sortedDistinct(whole.cover());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CertificateWriter(
            problem,
            new Evidence(ilp, attractor, whole.groups(), instance.covers().rows()::substring))
        .writeTo(out, "ints");
    CertificateCheck check =
        Certificates.check(problem.text(), new ByteArrayInputStream(out.toByteArray()));

    assertThat(check.rejection()).isEmpty();
    assertThat(check.lowerBound()).isEqualTo(check.size()).isEqualTo(ilp.size());
    Statistics.collect(engine.fractionalVertices > 0);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share >= 50));
  }

  /** HiGHS, with a count of its fractional vertices. */
  private static final class CountingSimplex implements Simplex {
    int fractionalVertices;

    @Override
    public Optional<Simplex.Vertex> solve(Simplex.Program program) {
      Optional<Simplex.Vertex> vertex = new HighsBackend().solve(program);
      boolean isFractional =
          Arrays.stream(vertex.orElseThrow().amounts())
              .anyMatch(amount -> amount > Simplex.ONE / 10 && amount < Simplex.ONE * 0.9);
      fractionalVertices += isFractional ? 1 : 0;
      return vertex;
    }
  }

  private static long workOf(Solution solution, String phase) {
    return solution.phases().stream()
        .filter(report -> report.name().equals(phase))
        .mapToLong(PhaseReport::work)
        .sum();
  }
}
