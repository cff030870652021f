package org.stringattractors.internal.cover.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stringattractors.testing.Generators.SEED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.simplex.DualSimplex.Decision;
import org.stringattractors.internal.support.Budget;

/** A cover and weights that are both feasible, and of one size, are both optimal. */
class DualSimplexTest {
  private static final double ROUNDING = 1e-3;
  private final Budget budget = new Budget(Long.MAX_VALUE);

  @Property(seed = SEED, tries = 150)
  void itEndsAtAnOptimumAlsoAfterDecisionsAndAfterGoingBack(@ForAll long seed) {
    Random random = new Random(seed);
    int columns = 3 + random.nextInt(200);
    List<int[]> rows = new ArrayList<>();
    for (int count = 1 + random.nextInt(250); rows.size() < count; ) {
      rows.add(random.ints(2 + random.nextInt(7), 0, columns).sorted().distinct().toArray());
    }
    Matrix matrix = Matrix.ofRows(rows, columns);
    DualSimplex simplex = new DualSimplex(matrix, seed);
    double atRoot = assertOptimal(simplex, matrix, new BitSet());
    Basis root = simplex.save(budget);
    BitSet taken = new BitSet();
    IntArrayList decided = new IntArrayList();
    for (int depth = 0; depth < 6; depth++) {
      Arrays.stream(simplex.basicColumns())
          .filter(column -> Math.abs(simplex.amountOf(column) - 0.5) < 0.49)
          .findFirst()
          .ifPresent(
              column -> {
                taken.set(column, random.nextBoolean());
                simplex.decide(column, taken.get(column) ? Decision.TAKEN : Decision.BANNED);
                decided.add(column);
              });
      assertThat(assertOptimal(simplex, matrix, taken)).isGreaterThan(atRoot - 0.02);
    }
    decided.forEach((int column) -> simplex.decide(column, Decision.OPEN));
    simplex.resume(root, budget);
    assertThat(assertOptimal(simplex, matrix, new BitSet())).isCloseTo(atRoot, within(ROUNDING));
    Statistics.collect(decided.size() > 3);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 30));
  }

  private double assertOptimal(DualSimplex simplex, Matrix matrix, BitSet taken) {
    assertThat(simplex.solve(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, budget)).isTrue();
    double[] weights = simplex.weights();
    double bound = Arrays.stream(weights).sum();
    double size = 0;
    for (int row = 0; row < weights.length; row++) {
      assertThat(weights[row]).isGreaterThan(-ROUNDING);
      assertThat(Arrays.stream(matrix.columnsOf(row)).mapToDouble(simplex::amountOf).sum())
          .isGreaterThan(1 - ROUNDING);
    }
    for (int column = 0; column < matrix.columnCount(); column++) {
      double load = Arrays.stream(matrix.rowsOf(column)).mapToDouble(row -> weights[row]).sum();
      double amount = simplex.amountOf(column);
      assertThat(amount).isGreaterThan((taken.get(column) ? 1 : 0) - ROUNDING);
      assertThat(simplex.isBanned(column) ? amount : load - 1).isLessThan(ROUNDING);
      bound += taken.get(column) ? 1 - load : 0;
      size += amount;
    }
    assertThat(size).isCloseTo(bound, within(0.02)).isCloseTo(simplex.objective(), within(0.02));
    return size;
  }
}
