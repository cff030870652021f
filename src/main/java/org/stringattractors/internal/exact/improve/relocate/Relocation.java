package org.stringattractors.internal.exact.improve.relocate;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Local search that meets rows by moving positions to other copies of their {@link Contexts}. An
 * open row calls in the marker whose move gains the most weight, and grows heavier with each call.
 *
 * <p>Invariants, after every step: the positions are as many as at first; every missed row is open;
 * every other row is a watch of a marker in it, or holds a position that cannot move; and no
 * protected row is lost.
 */
final class Relocation {

  /** The weight of a protected row: more than all others together. */
  private static final long PROTECTED = 1L << 48;

  private final Rows rows;
  private final TextIndex index;
  private final PositionSet excluded;
  private final Patience patience;
  private final Placement placement;
  private final Watches watches;
  private final Contexts contexts;
  private final OpenRows open;
  private final SplittableRandom random = new SplittableRandom(0);
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final BitSet isQueued = new BitSet();
  private final short[] calls;
  private final IntToLongFunction weight;

  /** The moves since the fewest rows were open: the place that each left, and where it went. */
  private final IntArrayList movesSinceBest = new IntArrayList();

  private int fewestOpen;
  private int openAtSuccess;

  /** The best move of the running call. */
  private @Nullable Marker chosen;

  private int chosenPlace;
  private long chosenGain;

  /** Takes some positions, those of them that can move, and rows that must stay met. */
  Relocation(
      TextCovers covers,
      PositionSet positions,
      Markers markers,
      BitSet isProtected,
      Patience patience) {
    this.patience = patience;
    rows = covers.rows();
    index = rows.index();
    excluded = covers.excluded();
    placement = new Placement(rows, positions, patience);
    watches = new Watches(rows, placement, markers, patience);
    contexts = new Contexts(covers, markers);
    open = new OpenRows(rows, patience);
    calls = new short[rows.count()];
    weight = row -> isProtected.get(row) ? PROTECTED : 1 + calls[row];
  }

  /** Takes all rows that the positions miss. */
  void start(int[] missed) {
    // Frequent rows are mostly met along with the rare ones, so they come last and are not filed.
    int[] order = missed.clone();
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(rows.occurrences(a), rows.occurrences(b)));
    long occurrences = 0;
    for (int row : order) {
      open.open(row);
      enqueue(row);
      occurrences += rows.occurrences(row);
      if (occurrences <= index.length()) {
        open.file(row);
      }
    }
    fewestOpen = open.count();
    openAtSuccess = fewestOpen;
  }

  private void enqueue(int row) {
    if (!isQueued.get(row)) {
      isQueued.set(row);
      queue.enqueue(row);
    }
  }

  boolean isDone() {
    return queue.isEmpty() || patience.isOver();
  }

  boolean isOpen(int row) {
    return open.contains(row);
  }

  PositionSet positions() {
    return placement.positions();
  }

  /** Runs to its end, and returns the positions that left the fewest rows open. */
  PositionSet finish() {
    while (!isDone()) {
      step();
    }
    while (!movesSinceBest.isEmpty()) {
      placement.move(movesSinceBest.popInt(), movesSinceBest.popInt());
    }
    return positions();
  }

  /** Returns the rows that had to call at least so often: there are too few markers around them. */
  int[] rowsThatCalled(int times) {
    return IntStream.range(0, calls.length).filter(row -> calls[row] >= times).toArray();
  }

  /** Lets the next row of the queue call, if it is still missed. */
  void step() {
    int row = queue.dequeueInt();
    isQueued.clear(row);
    if (isMissed(row) && calls[row] < Tuning.MOST_CALLS) {
      calls[row]++;
      open.file(row);
      call(row);
      if (open.contains(row)) {
        enqueue(row);
      }
    }
    if (open.count() < fewestOpen) {
      fewestOpen = open.count();
      movesSinceBest.clear();
    }
    if (fewestOpen < openAtSuccess - openAtSuccess / Tuning.RELOCATION_SUCCESS_SHARE) {
      openAtSuccess = fewestOpen;
      patience.renew();
    }
  }

  private boolean isMissed(int row) {
    if (open.contains(row) && watches.findWitness(row)) {
      open.close(row);
    }
    return open.contains(row);
  }

  private void call(int row) {
    chosen = null;
    chosenGain = 0;
    int occurrences = rows.occurrences(row);
    for (int i = 0; i < Math.min(Tuning.OCCURRENCES_SEEN, occurrences); i++) {
      // The rows that one change to a text brings all lie in their leftmost occurrences together.
      lookAt(
          row,
          i == 0 && calls[row] % 2 == 1
              ? index.leftmost(rows.first(row), rows.last(row))
              : index.suffix(rows.first(row) + random.nextInt(occurrences)));
    }
    Marker marker = chosen;
    if (marker != null) {
      movesSinceBest.push(marker.at);
      movesSinceBest.push(chosenPlace);
      move(marker, chosenPlace);
      isMissed(row);
    }
  }

  /** Weighs the moves into a part of an occurrence, which is often one of its ends. */
  private void lookAt(int row, int start) {
    int length = Math.min(rows.length(row), index.length() - start);
    int width = Math.min(length, Tuning.SYMBOLS_SEEN);
    int from =
        start + Math.max(0, Math.min(length - width, random.nextInt(length + width) - width));
    long[] gains = new long[width + 1];
    gains[0] = weight.applyAsLong(row);
    open.forEachOverlapping(
        from,
        from + width,
        (other, otherStart) -> {
          long gain = other == row ? 0 : weight.applyAsLong(other);
          gains[Math.max(0, otherStart - from)] += gain;
          gains[Math.min(width, otherStart - from + rows.length(other))] -= gain;
        });
    for (int i = 0; i < width; i++) {
      gains[i + 1] += gains[i];
    }
    patience.spend((long) Tuning.LOOK_COST * width);
    contexts.forEachMatch(
        from, from + width, (marker, place) -> weigh(marker, place, gains[place - from]));
  }

  private void weigh(Marker marker, int place, long gain) {
    long lead = gain - chosenGain;
    // What was known at the last look dismisses most moves, with no search.
    if (lead > 0
        && !excluded.contains(place)
        && watches.loss(marker, place, weight, lead) < lead
        && watches.update(marker, place)) {
      long loss = watches.loss(marker, place, weight, lead);
      if (loss < lead) {
        chosen = marker;
        chosenPlace = place;
        chosenGain = gain - loss;
      }
    }
  }

  private void move(Marker marker, int place) {
    watches.move(
        marker,
        place,
        lost -> {
          open.open(lost);
          open.file(lost);
          enqueue(lost);
        });
    open.forEachOverlapping(
        place,
        place + 1,
        (row, start) -> {
          open.close(row);
          marker.add(row, place - start, Marker.SOLE);
        });
  }
}
