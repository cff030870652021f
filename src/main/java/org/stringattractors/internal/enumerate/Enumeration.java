package org.stringattractors.internal.enumerate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.stringattractors.internal.cover.matrix.Matrix;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.ColumnClasses;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.verify.Verifier;
import org.stringattractors.problem.AttractorFamily;
import org.stringattractors.problem.InputException;
import org.stringattractors.problem.Problem;

/**
 * Attractors as covers of the essential rows. Positions that mark the same rows form a class, which
 * holds at most one position of a minimal attractor. So the search is over classes: a count
 * multiplies their sizes, and a listing goes through their members.
 */
public final class Enumeration implements AttractorFamily {
  private static final long MAX_MARKS = 2_000_000_000;

  private final TextIndex index;
  private final Workers workers;
  private final ColumnClasses classes;
  private final CoverFamily covers;

  private Enumeration(Problem problem, Workers workers, Function<Matrix, CoverFamily> family) {
    EssentialRows essential = EssentialRows.of(problem, workers);
    long marks =
        IntStream.range(0, essential.count())
            .mapToLong(i -> essential.coverSize(essential.row(i)))
            .sum();
    if (marks > MAX_MARKS) {
      throw new InputException(
          "the covers to enumerate over hold more than "
              + MAX_MARKS
              + " positions, which is the limit");
    }
    this.index = essential.rows().index();
    this.workers = workers;
    classes =
        new ColumnClasses(
            essential.count(),
            index.positionCount(),
            (i, positions) -> {
              Cancellation.check();
              essential.forEachRun(
                  essential.row(i),
                  (from, to) -> {
                    for (int position = from; position <= to; position++) {
                      positions.accept(position);
                    }
                  });
            });
    covers = family.apply(classes.matrix());
  }

  public static AttractorFamily ofMinimal(Problem problem, Workers workers) {
    return new Enumeration(problem, workers, MinimalCovers::new);
  }

  public static AttractorFamily ofMinimum(Problem problem, Workers workers) {
    return new Enumeration(problem, workers, MinimumCovers::new);
  }

  @Override
  public BigInteger count() {
    return count(steps -> {});
  }

  @Override
  public BigInteger count(LongConsumer progress) {
    long[] steps = {0};
    return covers.count(
        column -> classes.members(column).length, () -> progress.accept(++steps[0]));
  }

  @Override
  public Stream<int[]> stream() {
    return StreamSupport.stream(new Listing(), false);
  }

  /** Runs an odometer over the positions in each bundle's slots. */
  private final class Listing extends Spliterators.AbstractSpliterator<int[]> {
    private final CoverFamily.Cursor cursor;
    private int[][] slots = {};
    private int[] digits = {};

    Listing() {
      super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
      cursor = covers.cursor();
    }

    @Override
    public boolean tryAdvance(Consumer<? super int[]> action) {
      Cancellation.check();
      if (!turnDigits() && !openNextBundle()) {
        return false;
      }
      int[] attractor = new int[slots.length];
      Arrays.setAll(attractor, slot -> slots[slot][digits[slot]]);
      Arrays.sort(attractor);
      Verifier.require(index, attractor, workers);
      action.accept(attractor);
      return true;
    }

    private boolean turnDigits() {
      for (int slot = 0; slot < slots.length; slot++) {
        if (++digits[slot] < slots[slot].length) {
          return true;
        }
        digits[slot] = 0;
      }
      return false;
    }

    private boolean openNextBundle() {
      Optional<List<int[]>> bundle = cursor.next();
      slots = bundle.orElse(List.of()).stream().map(this::positionsOf).toArray(int[][]::new);
      digits = new int[slots.length];
      return bundle.isPresent();
    }

    private int[] positionsOf(int[] columns) {
      return Arrays.stream(columns)
          .flatMap(column -> Arrays.stream(classes.members(column)))
          .toArray();
    }
  }
}
