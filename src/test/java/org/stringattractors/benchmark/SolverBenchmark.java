package org.stringattractors.benchmark;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stringattractors.Attractors;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.index.sort.Alphabet;
import org.stringattractors.internal.index.sort.SortedSuffixes;
import org.stringattractors.internal.index.sort.Symbols;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.ModelKind;
import org.stringattractors.problem.Problem;
import org.stringattractors.problem.Solution;
import org.stringattractors.problem.SolveOptions;
import org.stringattractors.problem.Text;

/** The hot paths of solve, one by one on a single thread, on random bases. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SolverBenchmark {
  @Param("1000000")
  public int length;

  private Problem problem;
  private Symbols symbols;

  private TextIndex index;
  private Rows rows;
  private TextCovers covers;
  private int[] active;
  private int[] attractor;
  private Matrix dense;

  private Kernel kernelOfActive() {
    return new IntervalModel(covers, active, Workers.SERIAL).kernel();
  }

  @Setup
  public void prepare() {
    problem = Problem.of(Text.of(new Random(1).ints(length, 0, 4).toArray()));
    symbols =
        Symbols.ranksOf(
            problem.text(), new Alphabet(problem.text(), Workers.SERIAL), Workers.SERIAL);
    index = TextIndex.of(problem, Workers.SERIAL);
    rows = Rows.minimal(index, Workers.SERIAL);
    covers = new TextCovers(rows);
    active = IntStream.range(0, rows.count()).filter(row -> rows.occurrences(row) == 1).toArray();
    active =
        IntSets.concat(
            active, MissedRows.of(rows, kernelOfActive().forcedColumns(), Workers.SERIAL));
    attractor = Attractors.solve(problem.text()).positions();
    Problem smallK = Problem.of(Text.of(new Random(1).ints(20_000, 0, 4).toArray())).withSharpK(5);
    Rows grams = Rows.minimal(TextIndex.of(smallK, Workers.SERIAL), Workers.SERIAL);
    dense =
        new TextCovers(grams).wholeModel(IntSets.range(grams.count()), ModelKind.MINIMAL).matrix();
  }

  @Benchmark
  public SortedSuffixes sortSuffixes() {
    return SortedSuffixes.of(symbols, Workers.SERIAL);
  }

  @Benchmark
  public Rows minimalSubstrings() {
    return Rows.minimal(index, Workers.SERIAL);
  }

  @Benchmark
  public Kernel sweepAndKernel() {
    return kernelOfActive();
  }

  @Benchmark
  public int[] findMissedRows() {
    return new RowWatch(rows, Workers.SERIAL).missedBy(index.positionSet(attractor));
  }

  @Benchmark
  public boolean verify() {
    return Verifier.verify(index, attractor, Workers.SERIAL).isValid();
  }

  @Benchmark
  public int firstStageOfADenseComponent() {
    CoverSearch search = new CoverSearch(dense, 0);
    search.advance();
    return search.state().lowerBound();
  }

  @Benchmark
  public Solution wholeSolve() {
    return Attractors.solve(problem, SolveOptions.defaults().withThreads(1));
  }
}
