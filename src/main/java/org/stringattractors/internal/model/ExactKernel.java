package org.stringattractors.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.EssentialRows;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.reduction.sweep.IntervalModel;
import org.stringattractors.internal.reduction.watch.MissedRows;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Workers;

/**
 * Finds a {@link Kernel} of which every cover gives an attractor.
 *
 * <p>Frequent substrings keep the rules from getting started, although forced positions end up
 * covering nearly all of them. So rows enter in rounds, the rarer first, and only while the forced
 * positions miss them. At the end each row has entered, holds a forced or included position, or
 * follows from a longer one as in {@link EssentialRows}.
 */
final class ExactKernel {
  /** More occurrences than this do not fit the arrays of the sweep. */
  private static final long MAX_OCCURRENCES = 1_000_000_000;

  /** Rounds take linear time, and a text could ask for one for each row. */
  private static final int MAX_ROUNDS = 100;

  private static final int OCCURRENCE_GROWTH = 4;

  private final Rows rows;
  private final TextCovers covers;
  private final RowWatch watch;
  private final CopyChoice copies;
  private final Workers workers;

  private final PositionSet included;

  /** The essential rows that have not entered. */
  private final BitSet outside = new BitSet();

  private final long limit;
  private long occurrences;
  private long mostOccurrences = 1;
  private int rounds;
  private boolean hasChosenCopies;
  private Kernel kernel = new Kernel(new int[0], new int[0], List.of());

  /** The forced and included positions. */
  private PositionSet fixed;

  /** The rows outside that those miss, and any that compete with them. */
  private int[] waiting;

  private ExactKernel(Rows rows, long limit, Workers workers) {
    this.rows = rows;
    covers = new TextCovers(rows);
    this.workers = workers;
    this.limit = Math.min(limit, MAX_OCCURRENCES);
    EssentialRows essential = new EssentialRows(rows, workers);
    IntStream.range(0, essential.count()).map(essential::row).forEach(outside::set);
    included = covers.included();
    watch = new RowWatch(rows, workers);
    copies = new CopyChoice(covers, outside, watch);
    fixed = included;
    waiting = outsideAmong(MissedRows.of(rows, included.toArray(), workers));
  }

  /** Refuses a kernel whose entries, or the occurrences that it is made from, pass a limit. */
  static Reduction of(Rows rows, long limit, Workers workers) {
    ExactKernel goal = new ExactKernel(rows, limit, workers);
    goal.runRounds();
    Kernel kernel = goal.kernel;
    long entries = kernel.components().stream().mapToLong(part -> part.matrix().entryCount()).sum();
    if (entries > limit) {
      throw SizeEstimate.refusal(
          "the kernel has " + SizeEstimate.roughly(entries) + " entries",
          limit,
          SizeEstimate.FEWER_ROWS);
    }
    return FlatKernel.of(kernel.components(), goal.fixed.toArray());
  }

  private void runRounds() {
    BitSet active = new BitSet();
    do {
      Arrays.stream(rowsToActivate()).forEach(active::set);
      kernel = new IntervalModel(covers, IntSets.of(active), workers).kernel();
      findMissedRows(fixForced());
      Cancellation.check();
    } while (waiting.length > 0);
  }

  private int[] rowsToActivate() {
    int[] shortRows = Arrays.stream(waiting).filter(row -> !copies.mayMeet(row)).toArray();
    int[] due = hasChosenCopies || shortRows.length == 0 ? waiting : shortRows;
    int rarest = Arrays.stream(due).map(rows::occurrences).min().orElse(0);
    while (mostOccurrences < rarest) {
      mostOccurrences *= OCCURRENCE_GROWTH;
    }
    int[] batch =
        Arrays.stream(due).filter(row -> rows.occurrences(row) <= mostOccurrences).toArray();
    enter(batch);
    return batch;
  }

  private PositionSet fixForced() {
    // With nothing forced, waiting spares no row.
    mostOccurrences =
        kernel.forcedColumns().length == 0
            ? Integer.MAX_VALUE
            : Math.min(Integer.MAX_VALUE, OCCURRENCE_GROWTH * mostOccurrences);
    fixed = included.with(kernel.forcedColumns());
    return ++rounds >= MAX_ROUNDS ? included : fixed;
  }

  private void findMissedRows(PositionSet positions) {
    waiting = outsideAmong(watch.missedBy(positions));
    long longRows = Arrays.stream(waiting).filter(copies::mayMeet).count();
    // While many short rows wait, the forced positions are still to change.
    hasChosenCopies = rounds < MAX_ROUNDS && 2 * longRows > waiting.length;
    if (hasChosenCopies) {
      copies.improve(positions, waiting, kernel, workers).ifPresent(this::take);
    }
  }

  private void take(CopyChoice.Moved moved) {
    fixed = moved.positions();
    waiting = outsideAmong(watch.missedBy(fixed));
    if (waiting.length > 0) {
      waiting = outsideAmong(IntSets.union(waiting, moved.contested()));
    }
  }

  private int[] outsideAmong(int[] someRows) {
    return Arrays.stream(someRows).filter(outside::get).toArray();
  }

  private void enter(int[] batch) {
    occurrences += Arrays.stream(batch).mapToLong(rows::occurrences).sum();
    if (occurrences > limit) {
      String size = SizeEstimate.roughly(occurrences) + " occurrences of substrings or more";
      throw SizeEstimate.refusal(
          "the kernel would be made from " + size, limit, SizeEstimate.FEWER_ROWS);
    }
    Arrays.stream(batch).forEach(outside::clear);
  }
}
