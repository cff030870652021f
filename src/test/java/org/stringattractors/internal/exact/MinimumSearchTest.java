package org.stringattractors.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.Attractors;
import org.stringattractors.Certificates;
import org.stringattractors.internal.backend.ortools.HighsBackend;
import org.stringattractors.internal.certificate.CertificateWriter;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.exact.engine.AutoEngine;
import org.stringattractors.internal.exact.engine.ComponentEngine;
import org.stringattractors.internal.exact.engine.KernelSolver;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.IntervalModel;
import org.stringattractors.internal.reduction.MissedRows;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.problem.CertificateCheck;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Status;
import org.stringattractors.testing.Expect;
import org.stringattractors.testing.Generators;

/** The state that is kept between rounds, on collections that are long enough to have regions. */
class MinimumSearchTest {
  private static final Workers WORKERS = Workers.SERIAL;

  @Property(seed = SEED, tries = 12)
  void theInvariantsHoldAfterEveryRound(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = Problem.of(Generators.recombined(random, 20_000, 3, 0.01));
    int n = problem.text().length();
    problem = random.nextBoolean() ? problem : problem.withK(12 + random.nextInt(30));
    int[] excluded = Generators.subset(random, n, 0.002 * random.nextInt(2));
    int[] included =
        Arrays.stream(Generators.subset(random, n, 0.002 * random.nextInt(2)))
            .filter(at -> Arrays.binarySearch(excluded, at) < 0)
            .toArray();
    problem = problem.withIncluded(included).withExcluded(excluded);
    TextCovers covers = new TextCovers(Rows.minimal(TextIndex.of(problem, WORKERS), WORKERS));
    Stop never = Stop.onRequest();
    BestKnown best = new BestKnown(problem, SolveOptions.defaults());
    KernelSolver kernels =
        new KernelSolver(new AutoEngine(never, true, best::notice), 0, WORKERS, never);
    Checked goal =
        new Checked(
            covers,
            new MinimumSearch(new LazyText(covers, WORKERS, never), kernels, best, WORKERS, never));

    RowGeneration.run(goal, never);

    assertThat(best.lowerBound()).isEqualTo(best.upperBound());
    Statistics.collect(goal.regions > 0);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 50));
  }

  @Property(seed = SEED, tries = 6)
  void groupsProveTheMinimumOfAnIlpOnTheWholeModel(@ForAll long seed) throws IOException {
    Problem problem = Problem.of(Generators.recombined(new Random(seed), 1200, 6, 0.06)).withK(9);
    Solution ilp =
        Attractors.solve(
            problem, SolveOptions.defaults().withBackend("highs").withModel(ModelKind.MINIMAL));
    assertThat(ilp.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Expect.fullProof(problem, SolveOptions.defaults()))
        .contains("\nlower-bound " + ilp.size() + "\n");

    // The rules leave little of so small a collection, but its whole model is one large component.
    TextCovers covers = new TextCovers(Rows.minimal(TextIndex.of(problem, WORKERS), WORKERS));
    Stop never = Stop.onRequest();
    BestKnown best = new BestKnown(problem, SolveOptions.defaults());
    CountingEngine engine = new CountingEngine();
    WholeModel.solve(
        new LazyText(covers, WORKERS, never),
        ModelKind.MINIMAL,
        new KernelSolver(engine, 0, WORKERS, never),
        best,
        never);
    int[] attractor = best.attractor().orElseThrow().toArray();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CertificateWriter(
            problem, new Evidence(ilp, attractor, best.groups(), covers.rows()::substring))
        .writeTo(out, "ints");
    CertificateCheck check =
        Certificates.check(problem.text(), new ByteArrayInputStream(out.toByteArray()));

    assertThat(check.rejection()).isEmpty();
    assertThat(check.lowerBound()).isEqualTo(check.size()).isEqualTo(ilp.size());
    Statistics.collect(engine.fractionalVertices > 0);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share >= 50));
  }

  /** Our own search, which notes how often its groups come from a fractional vertex. */
  private static final class CountingEngine implements ComponentEngine {
    int fractionalVertices;

    @Override
    public boolean isExhaustive() {
      return false;
    }

    @Override
    public boolean isDue(CoverSearch search) {
      return !search.state().isSolved();
    }

    @Override
    public void improve(CoverSearch search, int effort, Workers workers) {
      search.advanceTo(effort, this::relax, workers, Stop.onRequest());
    }

    private Optional<Simplex.Vertex> relax(Simplex.Program program, Stop stop) {
      Optional<Simplex.Vertex> vertex = new HighsBackend().solve(program, stop);
      boolean isFractional =
          Arrays.stream(vertex.orElseThrow().amounts())
              .anyMatch(amount -> amount > Simplex.ONE / 10 && amount < Simplex.ONE * 0.9);
      fractionalVertices += isFractional ? 1 : 0;
      return vertex;
    }
  }

  /** Passes every step on, and checks the state at the end of each round. */
  private static final class Checked implements RowGeneration.Goal {
    private final TextCovers covers;
    private final MinimumSearch search;
    private int bound;
    int regions;

    Checked(TextCovers covers, MinimumSearch search) {
      this.covers = covers;
      this.search = search;
    }

    @Override
    public int[] rowsToActivate(BitSet active) {
      return search.rowsToActivate(active);
    }

    @Override
    public IntervalModel rowsToSolve(BitSet active) {
      IntervalModel rows = search.rowsToSolve(active);
      regions += search.isOnRegion() ? 1 : 0;
      return rows;
    }

    @Override
    public PositionSet solve(Kernel kernel, BitSet active) {
      PositionSet positions = search.solve(kernel, active);
      assertThat(Arrays.stream(missedBy(positions)).filter(active::get)).isEmpty();
      return positions;
    }

    @Override
    public void findMissedRows(PositionSet positions, BitSet active) {
      search.findMissedRows(positions, active);
      LazyModel.Repaired latest = search.latest();
      assertThat(latest.missed()).isEqualTo(missedBy(latest.positions()));
      assertThat(missedBy(latest.attractor())).isEmpty();
      assertThat(
              Conditions.brokenPosition(
                  covers.rows().index().problem(), latest.attractor().toArray()))
          .isEmpty();
      checkGroups(search.groups(), active);
    }

    private int[] missedBy(PositionSet positions) {
      return MissedRows.of(covers.rows(), positions.toArray(), WORKERS);
    }

    private void checkGroups(Groups groups, BitSet active) {
      assertThat(groups.bound()).isGreaterThanOrEqualTo(bound).isEqualTo(groups.provedBound());
      bound = groups.bound();
      int[] ownerPlusOne = new int[covers.positionCount()];
      for (int group = 0; group < groups.count(); group++) {
        int owner = group + 1;
        for (int i = 0; i < groups.sizeOf(group); i++) {
          assertThat(active.get(groups.rowOf(group, i))).isTrue();
          covers.forEachPosition(
              groups.rowOf(group, i),
              at ->
                  ownerPlusOne[at] =
                      ownerPlusOne[at] == 0 || ownerPlusOne[at] == owner ? owner : -1);
        }
      }
      assertThat(Arrays.stream(ownerPlusOne).min().orElse(0))
          .as("no shared position")
          .isNotNegative();
    }

    @Override
    public boolean isReached() {
      return search.isReached();
    }
  }
}
