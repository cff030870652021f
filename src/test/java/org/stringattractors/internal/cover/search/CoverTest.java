package org.stringattractors.internal.cover.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.stringattractors.internal.cover.bound.EdgeCover;
import org.stringattractors.internal.cover.bound.LinearRelaxation;
import org.stringattractors.internal.cover.bound.Packing;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.kernel.Reducer;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class CoverTest {

  @Provide
  Arbitrary<Matrix> matrices() {
    return Generators.matrices(70, 28);
  }

  @Property(seed = SEED, tries = 600)
  void theKernelKeepsTheMinimum(@ForAll("matrices") Matrix matrix) {
    Kernel kernel = Kernel.of(matrix);
    int total =
        kernel.forcedColumns().length
            + kernel.components().stream().mapToInt(part -> Oracle.minimum(part.matrix())).sum();
    assertThat(total).isEqualTo(Oracle.minimum(matrix));
  }

  @Provide
  Arbitrary<Matrix> sparse() {
    return Generators.matrices(50, 45);
  }

  @Property(seed = SEED, tries = 1000)
  void foldingKeepsTheMinimumAndUnfoldsToACover(@ForAll("sparse") Matrix matrix) {
    Folding folding = Folding.of(Kernel.of(matrix), Workers.SERIAL);
    int[] chosen = {};
    int total = folding.offset();
    for (Submatrix part : folding.components()) {
      total += Oracle.minimum(part.matrix());
      chosen =
          IntSets.concat(chosen, IntSets.lookUp(part.columnIds(), Greedy.cover(part.matrix())));
    }
    assertThat(total).isEqualTo(Oracle.minimum(matrix));
    assertThat(folding.unfold(chosen))
        .hasSize(chosen.length + folding.offset())
        .doesNotHaveDuplicates();
    assertThat(matrix.isCoveredBy(folding.unfold(chosen))).isTrue();
  }

  @Property(seed = SEED)
  void theKernelIsAFixedPoint(@ForAll("matrices") Matrix matrix) {
    for (Submatrix part : Kernel.of(matrix).components()) {
      Kernel again = Kernel.of(part.matrix());
      assertThat(again.components()).extracting(Submatrix::matrix).containsExactly(part.matrix());
    }
  }

  /** Rows of near columns form chains, so one fold leads to the next. */
  @Property(seed = SEED, tries = 300)
  void foldingLeavesNothingForTheRulesAndSparesItsInput(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 20 + random.nextInt(200);
    List<int[]> rows = new ArrayList<>();
    for (int row = 0; row < width + width / 4; row++) {
      int first = row % width;
      rows.add(
          IntSets.sortedDistinct(
              IntStream.concat(
                      IntStream.of(first, (first + 1 + row / width * random.nextInt(9)) % width),
                      random.ints(random.nextInt(8) / 7, 0, width))
                  .toArray()));
    }
    Matrix matrix = Matrix.ofRows(rows, width);
    Kernel kernel = Kernel.of(matrix);

    Folding folding = Folding.of(kernel, Workers.SERIAL);

    int[] chosen = {};
    for (Submatrix part : folding.components()) {
      assertThat(Kernel.of(part.matrix()).components())
          .extracting(Submatrix::matrix)
          .containsExactly(part.matrix());
      int[] cover = new CoverSearch(part.matrix(), 0).finish().cover();
      chosen = IntSets.concat(chosen, IntSets.lookUp(part.columnIds(), cover));
    }
    assertThat(matrix.isCoveredBy(folding.unfold(chosen))).isTrue();
    assertThat(folding.unfold(chosen)).hasSize(new CoverSearch(matrix, 0).finish().lowerBound());
    assertThat(matrix).isEqualTo(Matrix.ofRows(rows, width));
    assertThat(kernel).usingRecursiveComparison().isEqualTo(Kernel.of(matrix));
  }

  /** Enough lines for batches on several threads, and rows long enough for their own search. */
  @Property(seed = SEED, tries = 4)
  void theKernelOfManyCopiesIsTheSameOnAnyThreads(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 20;
    int twins = 12;
    List<int[]> rows = new ArrayList<>();
    int minimum = 0;
    int blocks = 300;
    for (int block = 0; block < blocks; block++) {
      List<int[]> small = new ArrayList<>();
      for (int row = 0; row < 25; row++) {
        small.add(random.ints(2 + random.nextInt(5), 0, width).sorted().distinct().toArray());
      }
      minimum += Oracle.minimum(Matrix.ofRows(small, width));
      int first = block * width;
      for (int[] row : small) {
        rows.add(
            Arrays.stream(row)
                .flatMap(column -> IntStream.range(0, twins).map(i -> (first + column) * twins + i))
                .toArray());
      }
    }
    Matrix matrix = Matrix.ofRows(rows, blocks * width * twins);
    Kernel kernel = Kernel.of(matrix, new Workers(3));
    assertThat(kernel).usingRecursiveComparison().isEqualTo(Kernel.of(matrix));
    int rest = kernel.components().stream().mapToInt(part -> Oracle.minimum(part.matrix())).sum();
    assertThat(kernel.forcedColumns().length + rest).isEqualTo(minimum);
  }

  /** Row i lacks columns i and i + 1, so lines fall only from the ends, a few in each pass. */
  @Example
  void longLinesThatAreNearlyEqualAreNotComparedInEveryPass() {
    int size = 400;
    Matrix matrix =
        Matrix.ofRows(
            IntStream.range(0, size - 1)
                .mapToObj(i -> IntStream.range(0, size).filter(c -> c < i || c > i + 1).toArray())
                .toList(),
            size);
    Reducer reducer = new Reducer(matrix);
    Kernel kernel = reducer.reduce(Workers.SERIAL);

    assertThat(reducer.comparisons()).isLessThan(10L * size * size);
    assertThat(kernel.components())
        .singleElement()
        .satisfies(part -> assertThat(Greedy.cover(part.matrix())).hasSize(2));
  }

  @Property(seed = SEED, tries = 600)
  void branchingAloneFindsTheMinimum(@ForAll("matrices") Matrix matrix) {
    Node node = new Node(Submatrix.whole(matrix), null);
    Budget budget = new Budget(Long.MAX_VALUE);
    BranchAndBound branching = new BranchAndBound(node, 0);
    assertThat(branching.solveRoot(budget)).isPresent();
    for (int gap = node.cover.length - node.lowerBound; gap > 0; gap--) {
      branching.decide(budget);
    }
    assertThat(node.proof.bound()).isEqualTo(node.lowerBound);
    assertThat(matrix.isCoveredBy(node.cover)).isTrue();
    assertThat(node.cover.length).isEqualTo(node.lowerBound).isEqualTo(Oracle.minimum(matrix));
  }

  @Property(seed = SEED, tries = 30)
  void branchingGoesOnWhereItsBudgetEnded(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix matrix =
        Matrix.ofRows(
            Stream.generate(() -> random.ints(0, 18).distinct().limit(3).sorted().toArray())
                .limit(90)
                .toList(),
            18);
    Node node = new Node(Submatrix.whole(matrix), null);
    BranchAndBound branching = new BranchAndBound(node, 0);
    assertThat(branching.solveRoot(new Budget(Long.MAX_VALUE))).isPresent();
    int calls = 0;
    while (node.lowerBound < node.cover.length && calls++ < 2000) {
      branching.decide(new Budget(random.nextInt(100_000)));
    }
    assertThat(node.proof.bound()).isEqualTo(node.lowerBound);
    assertThat(node.cover.length).isEqualTo(node.lowerBound).isEqualTo(Oracle.minimum(matrix));
    Statistics.label("is interrupted").collect(calls > 5);
    Statistics.label("is interrupted")
        .coverage(cases -> cases.check(true).percentage(share -> share > 30));
  }

  @Property(seed = SEED)
  void anyDualValuesGiveATrueBound(@ForAll("matrices") Matrix matrix, @ForAll long seed) {
    Random random = new Random(seed);
    float[] duals = new float[matrix.rowCount()];
    for (int row = 0; row < duals.length; row++) {
      duals[row] = random.nextFloat(-0.5f, 2);
    }
    assertThat(Packing.near(matrix, duals).bound()).isLessThanOrEqualTo(Oracle.minimum(matrix));
  }

  @Property(seed = SEED, tries = 100)
  void localSearchReachesTheMinimum(@ForAll("matrices") Matrix matrix) {
    int minimum = Oracle.minimum(matrix);
    Assume.that(minimum > 0);
    int[] cover =
        new LocalSearch(matrix, IntSets.range(matrix.columnCount()), 1, 0)
            .run(minimum, new Budget(10_000_000));
    assertThat(matrix.isCoveredBy(cover)).isTrue();
    assertThat(cover).hasSize(minimum);
  }

  @Property(seed = SEED, tries = 500)
  void edgeCoverAgreesWithAnIndependentMatching(@ForAll long seed) {
    Random random = new Random(seed);
    int vertices = 1 + random.nextInt(200);
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntArrayList ends = new IntArrayList(IntSets.range(vertices));
    IntArrayList starts = new IntArrayList(IntSets.range(vertices + 1));
    IntStream.range(0, vertices).forEach(graph::addVertex);
    // Edges between near vertices make many odd cycles, nested in one another.
    int spread = random.nextBoolean() ? 5 : vertices;
    for (int edges = random.nextInt(3 * vertices); edges > 0; edges--) {
      int from = random.nextInt(vertices);
      int to = (from + random.nextInt(spread)) % vertices;
      if (from != to) {
        graph.addEdge(from, to);
        ends.addAll(IntArrayList.of(from, to));
        starts.add(ends.size());
      }
    }
    Matrix matrix = Matrix.ofColumns(starts.toIntArray(), ends.toIntArray(), vertices);
    int matched =
        new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching().getEdges().size();
    EdgeCover minimum = new EdgeCover(matrix);
    assertThat(matrix.isCoveredBy(minimum.cover())).isTrue();
    assertThat(minimum.cover().length)
        .isEqualTo(minimum.lowerBound())
        .isEqualTo(vertices - matched);
  }

  /** Few rows over many columns, so that the columns are compared row by row. */
  @Property(seed = SEED, tries = 100)
  void aWideKernelKeepsTheMinimumAndNoDominatedColumn(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> rows = new ArrayList<>();
    for (int row = 0; row < 14; row++) {
      rows.add(random.ints(70, 0, 400).sorted().distinct().toArray());
    }
    Matrix matrix = Matrix.ofRows(rows, 400);
    Kernel kernel = Kernel.of(matrix);
    int total = kernel.forcedColumns().length;
    for (Submatrix part : kernel.components()) {
      total += minimumOverRowSets(part.matrix());
      int[] sets = rowSetsOf(part.matrix());
      for (int set : sets) {
        assertThat(Arrays.stream(sets).filter(other -> (set & ~other) == 0).count()).isOne();
      }
    }
    assertThat(total).isEqualTo(minimumOverRowSets(matrix));
  }

  private static int[] rowSetsOf(Matrix matrix) {
    return IntStream.range(0, matrix.columnCount())
        .map(column -> Arrays.stream(matrix.rowsOf(column)).map(row -> 1 << row).sum())
        .toArray();
  }

  private static int minimumOverRowSets(Matrix matrix) {
    int[] sets = rowSetsOf(matrix);
    int[] fewest = new int[1 << matrix.rowCount()];
    for (int open = 1; open < fewest.length; open++) {
      fewest[open] = matrix.rowCount();
      for (int set : sets) {
        fewest[open] =
            (set & open) == 0 ? fewest[open] : Math.min(fewest[open], 1 + fewest[open & ~set]);
      }
    }
    return fewest[fewest.length - 1];
  }

  @Test
  void theRelaxationOfALargeMatrixIsTheSameOnAnyNumberOfThreads() {
    Random random = new Random(1);
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < 3000) {
      rows.add(random.ints(200, 0, 50_000).sorted().distinct().toArray());
    }
    Matrix matrix = Matrix.ofRows(rows, 50_000);
    LinearRelaxation serial = new LinearRelaxation(matrix);
    LinearRelaxation parallel = new LinearRelaxation(matrix);
    serial.runEpoch(new Budget(Long.MAX_VALUE), Workers.SERIAL);
    parallel.runEpoch(new Budget(Long.MAX_VALUE), new Workers(3));
    assertThat(serial.dual).isNotEqualTo(new float[matrix.rowCount()]);
    assertThat(parallel.dual).isEqualTo(serial.dual);
    assertThat(parallel.primal).isEqualTo(serial.primal);
  }
}
