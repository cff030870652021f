package org.stringattractors.internal.cover.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * The linear relaxation of a component, tightened by cuts and solved to a vertex. A cut says that
 * the columns of a proof's rows add up to at least its bound.
 *
 * <p>The simplex code sees only some columns: first those of a good cover and of a rough fractional
 * one, then any that the weights overload. Each solve starts from the basis of the last.
 *
 * <p>Invariants: constraint i is row i of the matrix, and the cuts follow; the basis has as many
 * members as there are constraints; every basic column is a working one.
 */
public final class CutRelaxation {
  /** With fewer columns for each row than this, leaving some out saves less than it costs. */
  private static final int WIDE = 3;

  /** How long the first-order method looks for columns. Longer spares the simplex code pivots. */
  private static final int ROUGH_EPOCHS = 7;

  /** A column with more than this in the rough solution is likely to be basic. */
  private static final double LIKELY = 0.02;

  /** Pivots for each constraint. A sparse program takes about one, and a dense one never ends. */
  private static final int STEPS_PER_ROW = 8;

  /** A load above 1 by this much is rounding. */
  private static final int SLACK = 64;

  /** The most that a demand is lowered by, to choose among the optimal vertices. */
  private static final double TILT = 1e-5;

  /** A cut is written out in each proof that uses it, so nested ones could grow without end. */
  private static final long LONGEST_CUT = 200_000;

  private final Matrix matrix;
  private final Simplex simplex;
  private final List<Proof> cuts = new ArrayList<>();
  private final List<int[]> cutColumns = new ArrayList<>();
  private final Set<IntArrayList> knownCuts = new HashSet<>();
  private final BitSet working = new BitSet();
  private final BitSet basicColumns = new BitSet();
  private final BitSet slackConstraints = new BitSet();
  private Matrix constraints;
  private long seed;

  public CutRelaxation(Matrix matrix, int[] cover, Simplex simplex, long seed) {
    this.seed = seed;
    this.matrix = matrix;
    this.simplex = simplex;
    constraints = matrix;
    if (!isWide()) {
      working.set(0, matrix.columnCount());
      return;
    }
    Arrays.stream(cover).forEach(working::set);
  }

  /** Returns whether there are so many columns that the simplex code sees only some. */
  public boolean isWide() {
    return matrix.columnCount() > WIDE * matrix.rowCount();
  }

  private void addLikelyColumns(Workers workers, Stop stop) {
    LinearRelaxation rough = new LinearRelaxation(matrix);
    Budget budget = new Budget(Long.MAX_VALUE, stop);
    for (int epoch = 0; epoch < ROUGH_EPOCHS; epoch++) {
      rough.runEpoch(budget, workers);
    }
    Arrays.stream(rough.columnsAbove(LIKELY)).forEach(working::set);
  }

  private int heaviestOf(int constraint, IntUnaryOperator weight) {
    int best = constraints.columnAt(constraint, 0);
    for (int i = 1; i < constraints.rowSize(constraint); i++) {
      int column = constraints.columnAt(constraint, i);
      best = weight.applyAsInt(column) > weight.applyAsInt(best) ? column : best;
    }
    return best;
  }

  /** Adds the cut of a proof if these amounts fall short of it. Returns whether they do. */
  public boolean cutOff(int[] amounts, Proof proof) {
    if (proof.size() > LONGEST_CUT) {
      return false;
    }
    int[] columns = matrix.columnsOfAny(proof.namedRows());
    long sum = 0;
    for (int column : columns) {
      sum += amounts[column];
    }
    IntArrayList key = new IntArrayList(IntSets.concat(columns, new int[] {proof.bound()}));
    if (sum > (proof.bound() - 0.01) * Simplex.ONE || !knownCuts.add(key)) {
      return false;
    }
    slackConstraints.set(matrix.rowCount() + cuts.size());
    cuts.add(proof);
    cutColumns.add(columns);
    return true;
  }

  /** Returns an optimal vertex, with all columns priced. With no new cut it is another one. */
  public Optional<WeightedRows> solve(Workers workers, Stop stop) {
    // The same seed gives the same demands, which keeps the last basis close to optimal.
    seed += constraints.rowCount() == matrix.rowCount() + cuts.size() ? 1 : 0;
    SplittableRandom random = new SplittableRandom(seed);
    if (basicColumns.isEmpty() && working.cardinality() < matrix.columnCount()) {
      addLikelyColumns(workers, stop);
    }
    constraints = matrix.withRows(cutColumns);
    double[] demands = new double[constraints.rowCount()];
    for (int i = 0; i < demands.length; i++) {
      double demand = i < matrix.rowCount() ? 1 : cuts.get(i - matrix.rowCount()).bound();
      demands[i] = demand * (1 - TILT * random.nextDouble());
    }
    while (true) {
      int[] columns = working.stream().toArray();
      Optional<Simplex.Vertex> vertex = simplex.solve(program(columns, demands), stop);
      if (vertex.isEmpty()) {
        return Optional.empty();
      }
      keepBasis(columns, vertex.get().basis());
      int[] amounts = new int[matrix.columnCount()];
      for (int i = 0; i < columns.length; i++) {
        amounts[columns[i]] = vertex.get().amounts()[i];
      }
      WeightedRows weighted =
          new WeightedRows(constraints, List.copyOf(cuts), vertex.get().weights(), amounts);
      if (!addOverloaded(weighted, vertex.get().weights())) {
        return Optional.of(weighted);
      }
    }
  }

  private Simplex.Program program(int[] columns, double[] demands) {
    BitSet basis = new BitSet();
    if (!basicColumns.isEmpty()) {
      for (int i = 0; i < columns.length; i++) {
        basis.set(i, basicColumns.get(columns[i]));
      }
      slackConstraints.stream().forEach(row -> basis.set(columns.length + row));
    }
    return new Simplex.Program(
        constraints.restrictedTo(columns), demands, basis, STEPS_PER_ROW * demands.length);
  }

  private void keepBasis(int[] columns, BitSet basis) {
    basicColumns.clear();
    slackConstraints.clear();
    for (int i = basis.nextSetBit(0); i >= 0; i = basis.nextSetBit(i + 1)) {
      if (i < columns.length) {
        basicColumns.set(columns[i]);
      } else {
        slackConstraints.set(i - columns.length);
      }
    }
  }

  /** Adds the most loaded column of each weighted constraint. Returns whether any was new. */
  private boolean addOverloaded(WeightedRows weighted, int[] weights) {
    boolean isAnyNew = false;
    for (int constraint = 0; constraint < weights.length; constraint++) {
      if (weights[constraint] > 0) {
        int column = heaviestOf(constraint, weighted::load);
        if (weighted.load(column) > Simplex.ONE + SLACK && !working.get(column)) {
          working.set(column);
          isAnyNew = true;
        }
      }
    }
    return isAnyNew;
  }
}
