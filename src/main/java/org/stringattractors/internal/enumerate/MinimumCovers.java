package org.stringattractors.internal.enumerate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.enumerate.MinimumBranches.Branch;
import org.stringattractors.internal.support.Stop;

/**
 * All minimum covers: a sum over {@link MinimumBranches} of products over components. A component
 * that comes up again is counted once, as in a model counter.
 */
final class MinimumCovers implements CoverFamily {
  private static final long MAX_REMEMBERED_ENTRIES = 10_000_000;

  /** What a remembered count takes besides its matrix, in entries. */
  private static final int ENTRIES_OF_OVERHEAD = 50;

  private final Matrix matrix;

  MinimumCovers(Matrix matrix) {
    this.matrix = matrix;
  }

  @Override
  public BigInteger count(IntToLongFunction weight, Stop stop) {
    Counter counter = new Counter(weight, stop);
    BigInteger product = BigInteger.ONE;
    for (Submatrix part : MinimumBranches.split(matrix, stop)) {
      product = product.multiply(counter.count(part));
    }
    return product;
  }

  @Override
  public Cursor cursor(Stop stop) {
    return new Walk(stop);
  }

  private record Key(Matrix matrix, IntArrayList columns) {
    static Key of(Submatrix part) {
      return new Key(part.matrix(), IntArrayList.wrap(part.columnIds()));
    }
  }

  /** A component's count so far: finished branches, and the current one with its parts to come. */
  private static final class Tally {
    final Key key;
    final MinimumBranches branches;
    final Deque<Submatrix> uncounted = new ArrayDeque<>();
    BigInteger sum = BigInteger.ZERO;
    BigInteger product = BigInteger.ZERO;

    Tally(Submatrix part, Stop stop) {
      key = Key.of(part);
      branches = new MinimumBranches(part, stop);
    }

    boolean enterNextBranch(IntToLongFunction weight) {
      sum = sum.add(product);
      Optional<Branch> branch = branches.next();
      if (branch.isPresent()) {
        product = BigInteger.valueOf(Arrays.stream(branch.get().columns()).mapToLong(weight).sum());
        uncounted.addAll(branch.get().rest());
      }
      return branch.isPresent();
    }
  }

  private static final class Counter {
    private final IntToLongFunction weight;
    private final Stop stop;
    private final Map<Key, BigInteger> known = new HashMap<>();
    private long rememberedEntries;

    Counter(IntToLongFunction weight, Stop stop) {
      this.weight = weight;
      this.stop = stop;
    }

    BigInteger count(Submatrix whole) {
      Deque<Tally> path = new ArrayDeque<>(List.of(new Tally(whole, stop)));
      while (true) {
        Tally tally = path.element();
        if (!tally.uncounted.isEmpty()) {
          Submatrix part = tally.uncounted.remove();
          BigInteger count = known.get(Key.of(part));
          if (count == null) {
            path.push(new Tally(part, stop));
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

    private void remember(Tally tally) {
      if (rememberedEntries > MAX_REMEMBERED_ENTRIES) {
        known.clear();
        rememberedEntries = 0;
      }
      known.put(tally.key, tally.sum);
      rememberedEntries += tally.key.matrix.entryCount() + ENTRIES_OF_OVERHEAD;
    }
  }

  /** The parts that still need a cover, as a list whose tails are shared. */
  private record Agenda(Submatrix part, @Nullable Agenda later) {
    static @Nullable Agenda of(List<Submatrix> parts, @Nullable Agenda later) {
      Agenda agenda = later;
      for (Submatrix part : parts) {
        agenda = new Agenda(part, agenda);
      }
      return agenda;
    }
  }

  private record Choice(int[] columns, MinimumBranches others, @Nullable Agenda later) {}

  /** Goes depth first through the branches of one part after another. */
  private final class Walk implements Cursor {
    private final Stop stop;
    private final Deque<Choice> path = new ArrayDeque<>();
    private @Nullable Agenda agenda;
    private boolean started;

    Walk(Stop stop) {
      this.stop = stop;
    }

    @Override
    public Optional<List<int[]>> next() {
      if (!started) {
        started = true;
        agenda = Agenda.of(MinimumBranches.split(matrix, stop), null);
      } else if (!backtrack()) {
        return Optional.empty();
      }
      while (agenda != null) {
        if (!choose(new MinimumBranches(agenda.part, stop), agenda.later)) {
          throw new IllegalStateException("a component has no cover of its minimum size");
        }
      }
      return Optional.of(path.stream().map(Choice::columns).toList());
    }

    private boolean backtrack() {
      while (!path.isEmpty()) {
        Choice last = path.pop();
        if (choose(last.others, last.later)) {
          return true;
        }
      }
      return false;
    }

    private boolean choose(MinimumBranches branches, @Nullable Agenda later) {
      Optional<Branch> branch = branches.next();
      if (branch.isPresent()) {
        path.push(new Choice(branch.get().columns(), branches, later));
        agenda = Agenda.of(branch.get().rest(), later);
      }
      return branch.isPresent();
    }
  }
}
