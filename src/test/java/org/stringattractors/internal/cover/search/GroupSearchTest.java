package org.stringattractors.internal.cover.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.backend.ortools.HighsBackend;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.bound.VertexSource;
import org.stringattractors.internal.cover.kernel.Folding;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

/** The bound by groups, with the real simplex code, against brute force. */
class GroupSearchTest {
  private final Simplex simplex = new HighsBackend();

  @Provide
  Arbitrary<Matrix> matrices() {
    return Arbitraries.oneOf(Generators.matrices(70, 28), Generators.matrices(9, 45))
        .filter(matrix -> matrix.rowCount() > 0);
  }

  @Property(seed = SEED, tries = 200)
  void everyPassKeepsTheMinimumBetweenItsBounds(@ForAll("matrices") Matrix matrix) {
    int minimum = Oracle.minimum(matrix);
    Node node = new Node(Submatrix.whole(matrix), null);
    int first = node.lowerBound;
    LargeVertices vertices = new LargeVertices(node, simplex, 0);
    for (int pass = 0; pass < 2; pass++) {
      new GroupSearch(node, simplex, 0, 2)
          .use(vertices.next(Workers.SERIAL).orElseThrow(), Workers.SERIAL);
      assertThat(matrix.isCoveredBy(node.cover)).isTrue();
      assertThat(minimum).isBetween(node.lowerBound, node.cover.length);
      assertThat(node.proof.bound()).isEqualTo(node.lowerBound);
      assertDisjointAndTrue(matrix, node.proof);
    }

    Statistics.collect(node.lowerBound > first);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 10));
  }

  /** The instance is many small ones side by side, so that brute force knows its minimum. */
  @Property(seed = SEED, tries = 2)
  void aHugeInstanceIsScreenedAndSolvedInSmallPrograms(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> rows = new ArrayList<>();
    int minimum = 0;
    int columnCount = 0;
    for (; rows.size() < 21_000; columnCount += 12) {
      List<int[]> piece = new ArrayList<>();
      while (piece.size() < 14) {
        piece.add(random.ints(0, 12).distinct().limit(2 + random.nextInt(2)).sorted().toArray());
      }
      minimum += Oracle.minimum(Matrix.ofRows(piece, 12));
      int first = columnCount;
      piece.forEach(row -> rows.add(Arrays.stream(row).map(column -> first + column).toArray()));
    }
    Matrix matrix = Matrix.ofRows(rows, columnCount);
    Node node = new Node(Submatrix.whole(matrix), null);
    AtomicInteger largestProgram = new AtomicInteger();
    Simplex watched =
        (program) -> {
          largestProgram.accumulateAndGet(program.matrix().rowCount(), Math::max);
          return simplex.solve(program);
        };

    Workers two = new Workers(2);
    new GroupSearch(node, watched, 0, 1)
        .use(new LargeVertices(node, watched, 0).next(two).orElseThrow(), two);

    assertThat(largestProgram.get()).isBetween(1, 5000);
    assertThat(matrix.isCoveredBy(node.cover)).isTrue();
    assertThat(node.cover.length).isBetween(minimum, minimum + minimum / 200);
    int[] relaxed =
        new VertexSource(matrix, node.cover, simplex, 0)
            .solve(Workers.SERIAL)
            .orElseThrow()
            .amounts();
    long relaxedBound = Arrays.stream(relaxed).asLongStream().sum() / Simplex.ONE;
    assertThat((long) node.lowerBound).isBetween(relaxedBound + 1, (long) minimum);
    assertThat(node.proof.bound()).isEqualTo(node.lowerBound);
  }

  private static int[] columnsOfAny(Matrix matrix, int[] rows) {
    return Arrays.stream(rows)
        .flatMap(row -> Arrays.stream(matrix.columnsOf(row)))
        .distinct()
        .toArray();
  }

  private static void assertDisjointAndTrue(Matrix matrix, Proof proof) {
    List<Proof> groups = new ArrayList<>();
    proof.takeApart(row -> groups.add(Proof.split(new int[] {row}, List.of())), groups::add);
    int[] columns = {};
    for (Proof group : groups) {
      List<int[]> rows = Arrays.stream(group.namedRows()).mapToObj(matrix::columnsOf).toList();
      assertThat(group.bound())
          .isLessThanOrEqualTo(Oracle.minimum(Matrix.ofRows(rows, matrix.columnCount())));
      columns = IntSets.concat(columns, columnsOfAny(matrix, group.namedRows()));
    }
    assertThat(columns).doesNotHaveDuplicates();
  }

  @Property(seed = SEED, tries = 600)
  void unfoldedGroupsAreDisjointAndAddUpToTheMinimum(@ForAll long seed) {
    Random random = new Random(seed);
    int columnCount = 5 + random.nextInt(30);
    List<int[]> rows = new ArrayList<>();
    while (rows.size() < columnCount + 3) {
      rows.add(
          random.ints(2 + random.nextInt(4) / 3, 0, columnCount).sorted().distinct().toArray());
    }
    Matrix matrix = Matrix.ofRows(rows, columnCount);
    Folding folding = Folding.of(Kernel.of(matrix), Workers.SERIAL);
    List<CoverSearch> searches =
        folding.components().stream().map(part -> new CoverSearch(part.matrix(), 0)).toList();
    searches.forEach(search -> search.finish());

    Groups groups = new KernelSolution(folding, searches).groups();

    assertThat(groups.bound()).isEqualTo(Oracle.minimum(matrix));
    int[] columns = {};
    for (int i = 0; i < groups.count(); i++) {
      int group = i;
      int[] own =
          IntStream.range(0, groups.sizeOf(group)).map(at -> groups.rowOf(group, at)).toArray();
      Matrix alone = Matrix.ofRows(Arrays.stream(own).mapToObj(rows::get).toList(), columnCount);
      assertThat(Oracle.minimum(alone)).isEqualTo(groups.boundOf(group));
      columns = IntSets.concat(columns, columnsOfAny(matrix, own));
    }
    assertThat(columns).doesNotHaveDuplicates();
    Statistics.collect(groups.larger().stream().anyMatch(group -> !group.pivots().isEmpty()));
    Statistics.coverage(checker -> checker.check(true).count(count -> count > 10));
  }
}
