package org.stringattractors.internal.cover.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.stringattractors.internal.cover.matrix.Adjacency;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Solves the linear relaxation of set cover by the dual simplex method, with the steepest edge of
 * Forrest and Goldfarb (1992). After a column is taken or banned it goes on from the last basis,
 * mostly for a few pivots. No bound rests on its accuracy.
 *
 * <p>Invariant: no variable that may enter the basis has a negative reduced cost, but for rounding.
 */
public final class DualSimplex {
  private static final double TOLERANCE = 1e-7;
  private static final double LEAST_PIVOT = 1e-6;

  /** Costs are lowered by up to this, at random, since ties would stall the method. */
  private static final double PERTURBATION = 2e-5;

  /** As good as 0, yet no product of it is subnormal, which would be slow. */
  private static final double TRACE = 1e-100;

  private static final int NONE = Basis.NOT_BASIC;

  /** What a search has decided of a column. */
  public enum Decision {
    OPEN,
    TAKEN,
    BANNED
  }

  private final Matrix matrix;
  private final int columns;
  private final double[] costs;
  private final double[] demands;
  private final double[] lowest;
  private final double[] highest;
  private Basis basis;
  private boolean hasFailed;

  // The row of the inverse that a pivot is in, and then its product with the inverse.
  private final double[] inverseRow;
  private final double[] pivotColumn;

  // The row of the tableau, and the variables that have an entry in it.
  private final double[] pivotRow;
  private final int[] inRow;
  private int inRowCount;

  /** The seed decides which vertex it ends at, where several are optimal. */
  public DualSimplex(Matrix matrix, long seed) {
    this.matrix = matrix;
    columns = matrix.columnCount();
    int rows = matrix.rowCount();
    SplittableRandom random = new SplittableRandom(seed);
    costs = new double[columns];
    Arrays.setAll(costs, column -> 1 - PERTURBATION * random.nextDouble());
    demands = new double[rows];
    Arrays.setAll(demands, row -> 1 - PERTURBATION * random.nextDouble());
    lowest = new double[columns + rows];
    highest = new double[columns + rows];
    Arrays.fill(highest, Double.POSITIVE_INFINITY);
    inverseRow = new double[rows];
    pivotColumn = new double[rows];
    pivotRow = new double[columns + rows];
    inRow = new int[columns + rows + 1];
    basis = new Basis(rows, columns);
    recompute();
  }

  /** Decides a basic column, or takes a decision back before an earlier basis is resumed. */
  public void decide(int column, Decision decision) {
    lowest[column] = decision == Decision.TAKEN ? 1 : 0;
    highest[column] = decision == Decision.BANNED ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Returns whether rounding errors have left it with no way on. */
  public boolean hasFailed() {
    return hasFailed;
  }

  public boolean isBanned(int column) {
    return highest[column] == 0;
  }

  /** Returns a copy of the basis. Copies must be resumed last first. */
  public Basis save(Budget budget) {
    if (basis.updates() > Tuning.UPDATES_PER_INVERSION / 4) {
      refactor(budget);
    }
    return basis.saved();
  }

  public void resume(Basis saved, Budget budget) {
    basis = saved.resumed();
    hasFailed = false;
    budget.spend(columns + demands.length);
  }

  /** Returns about what every fractional cover needs. It rises with each pivot. */
  public double objective() {
    return basis.objective;
  }

  public double amountOf(int column) {
    int place = basis.places[column];
    return place == NONE ? lowest[column] : basis.values[place];
  }

  /** Returns the columns that are basic. */
  public int[] basicColumns() {
    return Arrays.stream(basis.variables).filter(variable -> variable < columns).toArray();
  }

  /** Returns the weights of the rows, for costs that are not perturbed. */
  public double[] weights() {
    double[] weights = new double[demands.length];
    Arrays.setAll(weights, place -> basis.variables[place] < columns ? -1 : 0);
    basis.inverse.solveRow(weights);
    return weights;
  }

  /** Pivots until the objective passes a limit, or so often. Returns whether it is optimal. */
  public boolean solve(double limit, int mostPivots, Budget budget) {
    for (int pivots = 0; !hasFailed; pivots++) {
      int place = leavingPlace();
      if (place == NONE) {
        return true;
      }
      if (pivots >= mostPivots || basis.objective > limit || budget.isSpent()) {
        return false;
      }
      budget.spend(basis.inverse.entries() + 2L * demands.length + inRowCount);
      if (!pivot(place)) {
        hasFailed = basis.updates() == 0;
        refactor(budget);
      } else if (basis.updates() > Tuning.UPDATES_PER_INVERSION + demands.length / 50) {
        refactor(budget);
      }
    }
    return false;
  }

  private int leavingPlace() {
    int best = NONE;
    double bestScore = 0;
    for (int place = 0; place < demands.length; place++) {
      double excess = excessAt(place);
      if (excess * excess > bestScore * basis.norms[place] && Math.abs(excess) > TOLERANCE) {
        best = place;
        bestScore = excess * excess / basis.norms[place];
      }
    }
    return best;
  }

  /** Returns how far a basic variable is above its range; less than 0 if it is below. */
  private double excessAt(int place) {
    int variable = basis.variables[place];
    double value = basis.values[place];
    return value < lowest[variable]
        ? value - lowest[variable]
        : value > highest[variable] ? value : 0;
  }

  /** Returns false if rounding errors have grown too large. */
  private boolean pivot(int place) {
    double excess = excessAt(place);
    double sign = Math.signum(excess);
    Arrays.fill(inverseRow, 0);
    inverseRow[place] = 1;
    basis.inverse.solveRow(inverseRow);
    double norm = makePivotRow(sign);
    int entering = entering();
    if (entering == NONE) {
      return false;
    }
    makePivotColumn(entering);
    if (Math.abs(sign * pivotColumn[place] / pivotRow[entering] - 1) > 1e-5) {
      return false;
    }
    int leaving = basis.variables[place];
    double dualStep = Math.max(0, basis.reducedCosts[entering]) / pivotRow[entering];
    lowerCosts(dualStep);
    basis.reducedCosts[leaving] = -sign * dualStep;
    basis.reducedCosts[entering] = 0;
    basis.objective += dualStep * Math.abs(excess);
    basis.inverse.solveColumn(inverseRow);
    double step = excess / pivotColumn[place];
    update(place, step, norm);
    basis.values[place] = lowest[entering] + step;
    basis.variables[place] = entering;
    basis.places[entering] = place;
    basis.places[leaving] = NONE;
    return true;
  }

  /** Returns the squared length of the inverse's row. */
  private double makePivotRow(double sign) {
    for (int i = 0; i < inRowCount; i++) {
      pivotRow[inRow[i]] = 0;
    }
    inRowCount = 0;
    double norm = 0;
    for (int row = 0; row < inverseRow.length; row++) {
      if (Math.abs(inverseRow[row]) > Etas.TINY) {
        norm += inverseRow[row] * inverseRow[row];
        addToPivotRow(row, sign * inverseRow[row]);
      }
    }
    return norm;
  }

  private void addToPivotRow(int row, double value) {
    int count = inRowCount;
    inRow[count++] = columns + row;
    pivotRow[columns + row] = value;
    Adjacency rows = matrix.rows;
    for (int i = rows.start[row], end = rows.start[row + 1]; i < end; i++) {
      int column = rows.items[i];
      double old = pivotRow[column];
      inRow[count] = column;
      count += Bits.oneIfAny(Double.doubleToRawLongBits(old)) ^ 1;
      // A sum that cancels must not look untouched.
      pivotRow[column] = old - value + TRACE;
    }
    inRowCount = count;
  }

  /** Of the variables whose cost is about the first to vanish, takes the largest pivot (Harris). */
  private int entering() {
    double[] reduced = basis.reducedCosts;
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < inRowCount; i++) {
      int variable = inRow[i];
      double pivot = pivotRow[variable];
      if (reduced[variable] + TOLERANCE < longest * pivot && mayEnter(variable)) {
        longest = (Math.max(0, reduced[variable]) + TOLERANCE) / pivot;
      }
    }
    int best = NONE;
    double largest = 0;
    for (int i = 0; i < inRowCount; i++) {
      int variable = inRow[i];
      double pivot = pivotRow[variable];
      if (reduced[variable] <= longest * pivot && pivot > largest && mayEnter(variable)) {
        best = variable;
        largest = pivot;
      }
    }
    return best;
  }

  private boolean mayEnter(int variable) {
    return pivotRow[variable] > LEAST_PIVOT
        && basis.places[variable] == NONE
        && highest[variable] > 0;
  }

  private void makePivotColumn(int variable) {
    Arrays.fill(pivotColumn, 0);
    if (variable >= columns) {
      pivotColumn[variable - columns] = 1;
    }
    for (int i = 0; variable < columns && i < matrix.columnSize(variable); i++) {
      pivotColumn[matrix.rowAt(variable, i)] = -1;
    }
    basis.inverse.solveColumn(pivotColumn);
  }

  private void lowerCosts(double step) {
    for (int i = 0; i < inRowCount; i++) {
      basis.reducedCosts[inRow[i]] -= step * pivotRow[inRow[i]];
    }
  }

  private void update(int place, double step, double norm) {
    double pivot = pivotColumn[place];
    for (int other = 0; other < pivotColumn.length; other++) {
      double entry = pivotColumn[other];
      if (Math.abs(entry) > Etas.TINY && other != place) {
        double ratio = entry / pivot;
        basis.values[other] -= step * entry;
        double longer = basis.norms[other] + ratio * (ratio * norm - 2 * inverseRow[other]);
        basis.norms[other] = longer < 1e-4 ? 1e-4 : longer;
        basis.inverse.add(other, entry);
      }
    }
    basis.norms[place] = norm / (pivot * pivot);
    basis.inverse.close(place, pivot);
  }

  private void refactor(Budget budget) {
    int[] basic = basicColumns();
    Factorization factors =
        new Factorization(matrix, basic, row -> basis.places[columns + row] != NONE);
    Etas inverse = factors.invert();
    budget.spend(8 * factors.work() + matrix.entryCount());
    if (inverse == null) {
      hasFailed = true;
      return;
    }
    double[] norms = basis.norms.clone();
    for (int row = 0; row < demands.length; row++) {
      if (basis.places[columns + row] != NONE) {
        put(columns + row, row, norms);
      }
    }
    for (int i = 0; i < basic.length; i++) {
      put(basic[i], factors.rowOf(i), norms);
    }
    basis.inverse = inverse;
    basis.freshEtas = inverse.count();
    recompute();
  }

  private void put(int variable, int place, double[] oldNorms) {
    basis.norms[place] = oldNorms[basis.places[variable]];
    basis.places[variable] = place;
    basis.variables[place] = variable;
  }

  /** Works out the values and the reduced costs afresh, which sheds their rounding errors. */
  private void recompute() {
    double[] weights = pivotColumn;
    for (int row = 0; row < demands.length; row++) {
      basis.values[row] = -demands[row];
      weights[row] = basis.variables[row] < columns ? -costs[basis.variables[row]] : 0;
    }
    basis.inverse.solveRow(weights);
    System.arraycopy(weights, 0, basis.reducedCosts, columns, weights.length);
    Adjacency lists = matrix.columns;
    for (int column = 0; column < columns; column++) {
      double cost = costs[column];
      double fixed = basis.places[column] == NONE ? lowest[column] : 0;
      for (int i = lists.start[column], end = lists.start[column + 1]; i < end; i++) {
        cost -= weights[lists.items[i]];
        basis.values[lists.items[i]] += fixed;
      }
      basis.reducedCosts[column] = cost;
    }
    basis.inverse.solveColumn(basis.values);
    basis.objective = 0;
    for (int column = 0; column < columns; column++) {
      basis.objective += costs[column] * amountOf(column);
    }
  }
}
