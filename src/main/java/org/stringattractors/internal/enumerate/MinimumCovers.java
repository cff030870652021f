package org.stringattractors.internal.enumerate;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.cover.matrix.Submatrix;
import org.stringattractors.internal.enumerate.MinimumBranches.Branch;

/** All minimum covers: a sum over {@link MinimumBranches} of products over components. */
record MinimumCovers(Matrix matrix) implements CoverFamily {

  @Override
  public BigInteger count(IntToLongFunction weight, Runnable onStep) {
    MinimumCounter counter = new MinimumCounter(weight, onStep);
    BigInteger product = BigInteger.ONE;
    for (Submatrix part : MinimumBranches.split(matrix)) {
      product = product.multiply(counter.count(part));
    }
    return product;
  }

  @Override
  public Cursor cursor() {
    return new Walk();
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
    private final Deque<Choice> path = new ArrayDeque<>();
    private @Nullable Agenda agenda;
    private boolean started;

    @Override
    public Optional<List<int[]>> next() {
      if (!started) {
        started = true;
        agenda = Agenda.of(MinimumBranches.split(matrix), null);
      } else if (!backtrack()) {
        return Optional.empty();
      }
      while (agenda != null) {
        if (!choose(new MinimumBranches(agenda.part), agenda.later)) {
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
