package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;
import org.stringattractors.internal.support.Workers;

/**
 * Meets long missed rows at no cost in size. In repetitive text most positions can stand in any of
 * many copies, and choosing the copies well spares activating all but a few long rows.
 *
 * <p>The search sees only the <i>watched</i> rows: the long active ones, which stay met, and those
 * that have been missed at some time, the rarest first.
 */
public final class LongRowMoves {
  /** Moves can lose rows that are not yet watched, so search and look are repeated. */
  private static final int MOST_PASSES = 6;

  /**
   * A pass starts to watch rows of this many occurrences in all. Frequent ones follow by chance.
   */
  private static final int OCCURRENCES_PER_PASS = 100_000;

  /** Caps a pass in periodic text, where thousands of rows hold the same position. */
  private static final int WORK_PER_SYMBOL = 2;

  private static final int MOST_FAILURES = 3;
  private static final int LEAST_WORK = 1_000_000;

  private final TextCovers covers;
  private final Rows rows;
  private final RowWatch watch;
  private final int radius;
  private final Workers workers;
  private final BitSet watched = new BitSet();

  /** Each search in a row that has not paid makes the pause before the next four times as long. */
  private int failures;

  private int callsToSkip;

  /**
   * Positions after the moves.
   *
   * @param missed the rows that they miss, none of them active
   * @param contested inactive rows that compete with those for too few positions
   */
  public record Moved(PositionSet positions, int[] missed, int[] contested) {}

  /** Takes the length up to which rows are short. */
  public LongRowMoves(TextCovers covers, RowWatch watch, int radius, Workers workers) {
    this.covers = covers;
    this.rows = covers.rows();
    this.watch = watch;
    this.radius = radius;
    this.workers = workers;
  }

  /** Takes positions that meet all active rows, and the rows that they miss. */
  public Moved improve(PositionSet positions, int[] missed, BitSet active, Stop stop) {
    if (callsToSkip > 0) {
      callsToSkip--;
      return new Moved(positions, missed, new int[0]);
    }
    Moved moved = search(positions, missed, active, stop);
    failures = pays(missed, moved.missed) ? 0 : Math.min(failures + 1, MOST_FAILURES);
    callsToSkip = (1 << 2 * failures) - 1;
    return moved;
  }

  private Moved search(PositionSet positions, int[] missed, BitSet active, Stop stop) {
    TextIndex index = rows.index();
    Twins twins =
        new Twins(
            index,
            radius,
            positions.without(index.positionSet(index.problem().included())),
            workers);
    PositionSet fixed = positions.without(index.positionSet(twins.origins));
    int[] standing = twins.origins.clone();
    active.stream().filter(row -> rows.length(row) > radius).forEach(watched::set);
    Moved best = new Moved(positions, missed, new int[0]);

    watchRarest(missed);
    for (int pass = 0; pass < MOST_PASSES && !stop.isDue(); pass++) {
      int[] targets = IntSets.of(watched);
      TwinSearch search = new TwinSearch(covers, twins, standing, fixed, targets, active, workers);
      search.run(new Budget(LEAST_WORK + (long) WORK_PER_SYMBOL * index.length(), stop));
      PositionSet moved = fixed.with(standing);
      int[] stillMissed = watch.missedBy(moved);
      int[] contested =
          IntStream.range(0, targets.length)
              .filter(search::isContested)
              .map(i -> targets[i])
              .toArray();
      if (stillMissed.length < best.missed.length) {
        best = new Moved(moved, stillMissed, contested);
      }
      if (!pays(missed, stillMissed) || watchRarest(stillMissed) <= stillMissed.length / 4) {
        break;
      }
    }
    return best;
  }

  /** Returns whether moves have met enough rows to be worth their cost. */
  private static boolean pays(int[] missedBefore, int[] missedAfter) {
    return 5L * missedAfter.length < 4L * missedBefore.length;
  }

  /** Returns how many of these rows are long and were not yet watched. */
  private int watchRarest(int[] missed) {
    int[] fresh =
        Arrays.stream(missed)
            .filter(row -> rows.length(row) > radius && !watched.get(row))
            .toArray();
    IntArrays.mergeSort(fresh, (a, b) -> Integer.compare(rows.occurrences(a), rows.occurrences(b)));
    long room = OCCURRENCES_PER_PASS;
    for (int i = 0; i < fresh.length && room > 0; i++) {
      watched.set(fresh[i]);
      room -= rows.occurrences(fresh[i]);
    }
    return fresh.length;
  }
}
