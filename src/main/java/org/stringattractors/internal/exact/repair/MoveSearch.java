package org.stringattractors.internal.exact.repair;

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
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;

/**
 * Local search that meets rows by moving positions to other copies of their {@link Contexts}. An
 * open row calls in the token whose move gains the most weight, and grows heavier with each call.
 *
 * <p>Invariants, after every step: the positions are as many as at first; every missed row is open;
 * every other row is a duty of a token in it, or holds a position that cannot move; and no
 * protected row is lost.
 */
final class MoveSearch {
  /** How often a row may call. More finds longer chains of moves, and takes longer to give up. */
  private static final int MOST_CALLS = 400;

  /** How many occurrences a call looks at, and how many symbols of each. */
  private static final int OCCURRENCES_SEEN = 4;

  private static final int SYMBOLS_SEEN = 1024;

  /** Looking at a symbol costs as much as looking at this many occurrences. */
  private static final int SYMBOL_COST = 4;

  /** Closing one open row in so many is a success. Slower progress is left to the next round. */
  private static final int SUCCESS_SHARE = 10;

  /** The weight of a protected row: more than all others together. */
  private static final long PROTECTED = 1L << 48;

  private final Rows rows;
  private final TextIndex index;
  private final PositionSet excluded;
  private final Patience patience;
  private final Board board;
  private final Duties duties;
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
  private @Nullable Token chosen;

  private int chosenPlace;
  private long chosenGain;

  /** Takes some positions, those of them that can move, and rows that must stay met. */
  MoveSearch(
      TextCovers covers,
      PositionSet positions,
      Tokens tokens,
      BitSet isProtected,
      Patience patience) {
    this.patience = patience;
    rows = covers.rows();
    index = rows.index();
    excluded = covers.excluded();
    board = new Board(rows, positions, patience);
    duties = new Duties(rows, board, tokens, patience);
    contexts = new Contexts(rows, tokens);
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
    return board.positions();
  }

  /** Runs to its end, and returns the positions that left the fewest rows open. */
  PositionSet finish() {
    while (!isDone()) {
      step();
    }
    while (!movesSinceBest.isEmpty()) {
      board.move(movesSinceBest.popInt(), movesSinceBest.popInt());
    }
    return positions();
  }

  /** Returns the rows that had to call at least so often: there are too few tokens around them. */
  int[] rowsThatCalled(int times) {
    return IntStream.range(0, calls.length).filter(row -> calls[row] >= times).toArray();
  }

  /** Lets the next row of the queue call, if it is still missed. */
  void step() {
    int row = queue.dequeueInt();
    isQueued.clear(row);
    if (isMissed(row) && calls[row] < MOST_CALLS) {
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
    if (fewestOpen < openAtSuccess - openAtSuccess / SUCCESS_SHARE) {
      openAtSuccess = fewestOpen;
      patience.renew();
    }
  }

  private boolean isMissed(int row) {
    if (open.contains(row) && duties.findWitness(row)) {
      open.close(row);
    }
    return open.contains(row);
  }

  private void call(int row) {
    chosen = null;
    chosenGain = 0;
    int occurrences = rows.occurrences(row);
    for (int i = 0; i < Math.min(OCCURRENCES_SEEN, occurrences); i++) {
      // The rows that one change to a text brings all lie in their leftmost occurrences together.
      lookAt(
          row,
          i == 0 && calls[row] % 2 == 1
              ? index.leftmost(rows.first(row), rows.last(row))
              : index.suffix(rows.first(row) + random.nextInt(occurrences)));
    }
    Token token = chosen;
    if (token != null) {
      movesSinceBest.push(token.at);
      movesSinceBest.push(chosenPlace);
      move(token, chosenPlace);
      isMissed(row);
    }
  }

  /** Weighs the moves into a part of an occurrence, which is often one of its ends. */
  private void lookAt(int row, int start) {
    int length = Math.min(rows.length(row), index.length() - start);
    int width = Math.min(length, SYMBOLS_SEEN);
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
    patience.spend((long) SYMBOL_COST * width);
    contexts.forEachMatch(
        from, from + width, (token, place) -> weigh(token, place, gains[place - from]));
  }

  private void weigh(Token token, int place, long gain) {
    long lead = gain - chosenGain;
    // What was known at the last look dismisses most moves, with no search.
    if (lead > 0
        && !excluded.contains(place)
        && duties.loss(token, place, weight, lead) < lead
        && duties.update(token, place)) {
      long loss = duties.loss(token, place, weight, lead);
      if (loss < lead) {
        chosen = token;
        chosenPlace = place;
        chosenGain = gain - loss;
      }
    }
  }

  private void move(Token token, int place) {
    duties.move(
        token,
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
          token.add(row, place - start, Token.SOLE);
        });
  }
}
