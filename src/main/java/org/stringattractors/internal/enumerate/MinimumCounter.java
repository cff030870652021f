package org.stringattractors.internal.enumerate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.LinearRelaxation;
import org.stringattractors.internal.cover.bound.Packing;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.enumerate.MinimumBranches.Branch;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * Counts the minimum covers of components. The first of these that applies is done:
 *
 * <ol>
 *   <li>A component that comes up again has the count that it had, as in a model counter.
 *   <li>The columns that the lower bound rules out are barred, and the rest is split again.
 *   <li>A narrow component is counted by {@link RowElimination}.
 *   <li>The count is the sum over {@link MinimumBranches}, on a row where it is widest.
 * </ol>
 */
final class MinimumCounter {
  private static final long MAX_REMEMBERED_ENTRIES = 10_000_000;

  /** What a remembered count takes besides its matrix, in entries. */
  private static final int ENTRIES_OF_OVERHEAD = 50;

  /** More rounds of the relaxation take longer than the few columns that they bar would save. */
  private static final int MOST_EPOCHS = 16;

  /** Row weights this near the minimum bar nearly all that better ones would. */
  private static final double NEAR_ENOUGH = 0.01;

  private final IntToLongFunction weight;
  private final Runnable onStep;
  private final int widest;
  private final Map<Key, BigInteger> known = new HashMap<>();
  private long rememberedEntries;

  private record Key(Matrix matrix, IntArrayList columns) {
    static Key of(Submatrix part) {
      return new Key(part.matrix(), IntArrayList.wrap(part.columnIds()));
    }
  }

  /** A component's count so far: finished branches, and the current one with its parts to come. */
  private static final class Tally {
    final Key key;
    final Deque<Submatrix> uncounted = new ArrayDeque<>();
    @Nullable MinimumBranches branches;
    BigInteger sum = BigInteger.ZERO;
    BigInteger product = BigInteger.ZERO;

    Tally(Submatrix part) {
      key = Key.of(part);
    }

    boolean enterNextBranch(IntToLongFunction weight) {
      sum = sum.add(product);
      Optional<Branch> branch = branches == null ? Optional.empty() : branches.next();
      if (branch.isPresent()) {
        product = BigInteger.valueOf(Arrays.stream(branch.get().columns()).mapToLong(weight).sum());
        uncounted.addAll(branch.get().rest());
      }
      return branch.isPresent();
    }
  }

  MinimumCounter(IntToLongFunction weight, Runnable onStep) {
    this(weight, onStep, RowElimination.WIDEST);
  }

  /** Takes the width above which it branches. */
  MinimumCounter(IntToLongFunction weight, Runnable onStep, int widest) {
    this.weight = weight;
    this.onStep = onStep;
    this.widest = widest;
  }

  /** Takes one of {@link Parts#independent}. */
  BigInteger count(Submatrix whole) {
    Deque<Tally> path = new ArrayDeque<>(List.of(open(whole)));
    while (true) {
      Tally tally = path.element();
      if (!tally.uncounted.isEmpty()) {
        Submatrix part = tally.uncounted.remove();
        BigInteger count = known.get(Key.of(part));
        if (count == null) {
          path.push(open(part));
        } else {
          tally.product = tally.product.multiply(count);
        }
      } else if (!tally.enterNextBranch(weight)) {
        remember(path.pop());
        if (path.isEmpty()) {
          return tally.sum;
        }
        path.element().product = path.element().product.multiply(tally.sum);
      }
    }
  }

  private Tally open(Submatrix part) {
    onStep.run();
    Tally tally = new Tally(part);
    Matrix matrix = part.matrix();
    int minimum = MinimumBranches.minimumOf(matrix);
    Packing packing = packingNear(minimum, matrix);
    BitSet barred = new BitSet();
    for (int column = 0; column < matrix.columnCount(); column++) {
      barred.set(column, packing.boundWith(column) > minimum);
    }
    if (!barred.isEmpty()) {
      tally.product = BigInteger.ONE;
      tally.uncounted.addAll(Parts.independent(Parts.without(part, new BitSet(), barred)));
      return tally;
    }
    Optional<RowSequence> sequence = RowSequence.of(matrix);
    Optional<BigInteger> count =
        sequence
            .filter(order -> order.width() <= widest)
            .flatMap(
                order ->
                    new RowElimination(matrix, order, packing, minimum)
                        .count(column -> weight.applyAsLong(part.columnIds()[column])));

    if (count.isPresent()) {
      tally.sum = count.get();
    } else {
      int[] rows = sequence.map(RowSequence::widestFront).orElse(IntSets.range(matrix.rowCount()));
      int row = MinimumBranches.branchingRow(matrix, rows);
      tally.branches = new MinimumBranches(part, minimum, row);
    }
    return tally;
  }

  /** A first-order method ends inside the optimal face, where the most columns have room left. */
  private Packing packingNear(int minimum, Matrix matrix) {
    LinearRelaxation relaxation = new LinearRelaxation(matrix);
    Budget budget = new Budget(Long.MAX_VALUE);
    Packing packing;
    int epochs = 0;
    do {
      relaxation.runEpoch(budget, Workers.SERIAL);
      packing = Packing.near(matrix, relaxation.dual);
    } while (++epochs < MOST_EPOCHS
        && Math.min(minimum, relaxation.ceiling()) - packing.value() > NEAR_ENOUGH);
    return packing;
  }

  private void remember(Tally tally) {
    if (rememberedEntries > MAX_REMEMBERED_ENTRIES) {
      known.clear();
      rememberedEntries = 0;
    }
    known.put(tally.key, tally.sum);
    rememberedEntries += tally.key.matrix.entryCount() + ENTRIES_OF_OVERHEAD;
  }
}
