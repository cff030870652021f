package org.stringattractors.internal.cover.sat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.bound.Proof;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Bounds a set cover by its cores. The work that an {@link Attempt} takes varies a thousandfold
 * with its first cores. So the best one takes turns with fresh ones, each a little longer than the
 * last, and gives way to any that overtakes it.
 */
public final class CoreGuidedSearch {
  private final Matrix matrix;
  private final Supplier<Formula> formulas;
  private final Random random;
  private Attempt best;
  private Attempt current;
  private int attempts;
  private long turn;
  private long leftOfTurn;

  public CoreGuidedSearch(Matrix matrix, Supplier<Formula> formulas, long seed) {
    this.matrix = matrix;
    this.formulas = formulas;
    random = new Random(seed);
    // In the matrix of a text, rows in their own order pack along it with few gaps.
    Attempt inOrder = attempt(IntSets.range(matrix.rowCount()), matrix::rowSize);
    Attempt mixed = mixedAttempt();
    best = inOrder.lowerBound() > mixed.lowerBound() ? inOrder : mixed;
    current = best;
    turn = Tuning.FIRST_TURN + (long) Tuning.TURN_WORK_PER_ENTRY * matrix.entryCount();
    leftOfTurn = turn;
  }

  public int lowerBound() {
    return best.lowerBound();
  }

  /** Returns the bound as groups of rows that share no column. */
  public Proof groups() {
    return best.groups();
  }

  /** Raises the bound by one, or finds a cover, which may have needless columns, or neither. */
  public void step(Budget budget, Consumer<int[]> covers) {
    if (leftOfTurn <= 0) {
      turn += turn / Tuning.TURN_GROWTH_SHARE;
      leftOfTurn = turn;
      current = current == best ? freshAttempt() : best;
    }
    Budget portion = budget.portion(Math.min(budget.left(), leftOfTurn));
    current.step(portion, covers);
    leftOfTurn -= portion.spent();
    best = current.lowerBound() > best.lowerBound() ? current : best;
  }

  /** Blocks are decisive where the instance has them, and a burden where not. */
  private Attempt freshAttempt() {
    Attempt attempt = mixedAttempt();
    if (attempts++ % Tuning.ATTEMPTS_PER_ABSTRACTION == 0 && Tuning.ABSTRACT_CORES.isOn()) {
      attempt.countByBlocks(random);
    }
    return attempt;
  }

  /** Rows that overlap few others come first, and otherwise chance decides. */
  private Attempt mixedAttempt() {
    int[] overlaps = new int[matrix.rowCount()];
    Arrays.setAll(
        overlaps, row -> IntStream.of(matrix.columnsOf(row)).map(matrix::columnSize).sum());
    return attempt(IntArrays.shuffle(IntSets.range(overlaps.length), random), row -> overlaps[row]);
  }

  private Attempt attempt(int[] rows, IntUnaryOperator key) {
    IntArrays.stableSort(rows, (a, b) -> Integer.compare(key.applyAsInt(a), key.applyAsInt(b)));
    return new Attempt(matrix, formulas.get(), rows);
  }
}
