package org.stringattractors.internal.cover.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stringattractors.testing.Generators.SEED;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.sat.Formula.Outcome;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.testing.Generators;
import org.stringattractors.testing.Oracle;

class CoreGuidedSearchTest {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Generators.matrices(90, 30);
  }

  @Property(seed = SEED, tries = 300)
  void anAttemptEndsAtTheMinimumInDisjointGroups(
      @ForAll("matrices") Matrix matrix, @ForAll boolean countsByBlocks, @ForAll long seed) {
    Random random = new Random(seed);
    Attempt attempt =
        new Attempt(
            matrix, new Cdcl(), IntArrays.shuffle(IntSets.range(matrix.rowCount()), random));
    if (countsByBlocks) {
      attempt.countByBlocks(random);
    }
    int[] smallest = {Integer.MAX_VALUE};
    while (attempt.lowerBound() < smallest[0]) {
      attempt.step(
          new Budget(1 + random.nextInt(3000)),
          cover -> {
            assertThat(matrix.isCoveredBy(cover)).isTrue();
            smallest[0] = Math.min(smallest[0], cover.length);
          });
      assertGroupsHold(matrix, attempt.groups(), attempt.lowerBound());
    }
    assertThat(smallest[0]).isEqualTo(Oracle.minimum(matrix)).isEqualTo(attempt.lowerBound());
  }

  private static void assertGroupsHold(Matrix matrix, Proof groups, int bound) {
    assertThat(groups.bound()).isEqualTo(bound);
    List<Proof> pieces = new ArrayList<>();
    groups.takeApart(row -> pieces.add(new Proof.Learnt(new int[] {row}, 1)), pieces::add);
    List<Integer> columns = new ArrayList<>();
    for (Proof piece : pieces) {
      List<int[]> rows = Arrays.stream(piece.namedRows()).mapToObj(matrix::columnsOf).toList();
      assertThat(Oracle.minimum(Matrix.ofRows(rows, matrix.columnCount())))
          .isGreaterThanOrEqualTo(piece.bound());
      rows.stream().flatMapToInt(Arrays::stream).distinct().forEach(columns::add);
    }
    assertThat(columns).doesNotHaveDuplicates();
  }

  @Property(seed = SEED, tries = 400)
  void clauseLearningAgreesWithATruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 3 + random.nextInt(10);
    Cdcl formula = new Cdcl();
    IntStream.range(0, count).forEach(any -> formula.newVariable());
    BitSet planted = BitSet.valueOf(new long[] {random.nextLong()});
    List<int[]> clauses = new ArrayList<>();
    for (int call = 0; call < 20; call++) {
      for (int i = 0; i < 3; i++) {
        int[] clause = random.ints(1, count + 1).distinct().limit(3).toArray();
        Arrays.setAll(clause, at -> random.nextInt(5) < 2 ? clause[at] : -clause[at]);
        clause[0] = planted.get(Math.abs(clause[0])) ? Math.abs(clause[0]) : -Math.abs(clause[0]);
        clauses.add(clause);
        formula.addClause(clause);
      }
      int[] assumed = random.ints(1, count + 1).distinct().limit(random.nextInt(4)).toArray();
      Outcome outcome = formula.solveWithFalse(assumed, 1 << 20, new Budget(Long.MAX_VALUE));
      if (outcome == Outcome.SATISFIABLE) {
        assertThat(satisfies(formula::isTrue, clauses, assumed)).isTrue();
      } else {
        int[] core = formula.core();
        assertThat(assumed).contains(core);
        assertThat(IntStream.range(0, 2 << count))
            .noneMatch(bits -> satisfies(variable -> (bits >> variable & 1) != 0, clauses, core));
      }
    }
  }

  private static boolean satisfies(IntPredicate isTrue, List<int[]> clauses, int[] assumed) {
    return Arrays.stream(assumed).noneMatch(isTrue)
        && clauses.stream()
            .allMatch(
                clause ->
                    Arrays.stream(clause).anyMatch(at -> isTrue.test(Math.abs(at)) == at > 0));
  }

  /** These take enough conflicts for restarts, for forgetting clauses and for fresh attempts. */
  @Property(seed = SEED, tries = 3)
  void agreesWithBranchingOnHarderCovers(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> rows =
        Stream.generate(() -> random.ints(0, 42).distinct().limit(3).sorted().toArray())
            .limit(260)
            .toList();
    Matrix matrix = Matrix.ofRows(rows, 42);
    CoreGuidedSearch search = new CoreGuidedSearch(matrix, Cdcl::new, seed);
    int[] smallest = {Integer.MAX_VALUE};
    while (search.lowerBound() < smallest[0]) {
      search.step(
          new Budget(Long.MAX_VALUE), cover -> smallest[0] = Math.min(smallest[0], cover.length));
    }
    assertThat(search.lowerBound())
        .isEqualTo(smallest[0])
        .isEqualTo(new CoverSearch(matrix, 0).finish().lowerBound());
  }

  @Example
  void communitiesAreTheDenseBlocks() {
    List<int[]> rows = new ArrayList<>(List.of(new int[] {0, 6}, new int[] {7, 12}));
    for (int block = 0; block < 18; block += 6) {
      for (int copy = 0; copy < 8; copy++) {
        rows.add(IntStream.range(block, block + 6).toArray());
      }
    }
    int[] labels = Communities.of(Matrix.ofRows(rows, 18), new Random(0));
    assertThat(List.of(labels[0], labels[6], labels[12])).doesNotHaveDuplicates();
    assertThat(IntStream.range(0, 18)).allMatch(column -> labels[column] == labels[column / 6 * 6]);
  }
}
