package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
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
 * <p>The search sees only the <i>watched</i> rows: the long active ones, and those that have been
 * missed at some time, the rarest first. It may lose an active row to meet several others, since
 * the chains of moves that make room mostly pass through such rows.
 */
public final class LongRowMoves {
  /** Moves can lose rows that are not yet watched, so search and look are repeated. */
  private static final int MOST_PASSES = 6;

  /**
   * A pass starts to watch rows of this many occurrences in all, or in a long text of one for so
   * many symbols. Frequent ones follow by chance.
   */
  private static final int OCCURRENCES_PER_PASS = 100_000;

  private static final int SYMBOLS_PER_OCCURRENCE = 100;

  /** Caps a pass in periodic text, where thousands of rows hold the same position. */
  private static final int WORK_PER_SYMBOL = 4;

  /** A token is tied by at most this many rows. More keeps it from rows that have no other. */
  private static final int MOST_TIES = 4;

  private static final int MOST_FAILURES = 3;
  private static final int LEAST_WORK = 1_000_000;

  private final TextCovers covers;
  private final Rows rows;
  private final RowWatch watch;
  private final int radius;
  private final Workers workers;
  private final BitSet watched = new BitSet();

  /** Each search in a row that has not paid makes the pause before the next twice as long. */
  private int failures;

  private int callsToSkip;

  /**
   * Positions after the moves.
   *
   * @param missed the rows that they miss
   * @param contested rows that compete for too few positions. If any row is missed, this or the
   *     missed rows hold an inactive one.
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

  /**
   * Takes positions that meet all active rows, the rows that they miss, and active ones that no
   * move may lose.
   */
  public Moved improve(
      PositionSet positions, int[] missed, BitSet active, BitSet mustStayMet, Stop stop) {
    if (callsToSkip > 0) {
      callsToSkip--;
      return new Moved(positions, missed, new int[0]);
    }
    Moved moved = search(positions, missed, active, mustStayMet, stop);
    failures = pays(missed, moved.missed) ? 0 : Math.min(failures + 1, MOST_FAILURES);
    callsToSkip = (1 << failures) - 1;
    return moved;
  }

  private Moved search(
      PositionSet positions, int[] missed, BitSet active, BitSet mustStayMet, Stop stop) {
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
      TwinSearch search =
          new TwinSearch(covers, twins, standing, fixed, targets, mustStayMet, workers);
      search.tie(tiesOf(standing));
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
    // With no new row, the next round would give the same positions again.
    boolean isStuck = best.missed.length > 0 && Arrays.stream(best.missed).allMatch(active::get);
    return isStuck ? new Moved(best.positions, best.missed, missed) : best;
  }

  /** Returns, for each token, how many long rows that are not watched may be lost if it moves. */
  private int[] tiesOf(int[] standing) {
    Int2IntOpenHashMap rowsByWitness = new Int2IntOpenHashMap();
    for (int row = 0; row < rows.count(); row++) {
      if (rows.length(row) > radius && !watched.get(row)) {
        rowsByWitness.addTo(watch.witnessOf(row), 1);
      }
    }
    return Arrays.stream(standing).map(at -> Math.min(MOST_TIES, rowsByWitness.get(at))).toArray();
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
    long room = Math.max(OCCURRENCES_PER_PASS, rows.index().length() / SYMBOLS_PER_OCCURRENCE);
    for (int i = 0; i < fresh.length && room > 0; i++) {
      watched.set(fresh[i]);
      room -= rows.occurrences(fresh[i]);
    }
    return fresh.length;
  }
}
