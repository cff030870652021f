package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Bits;
import org.stringattractors.internal.support.Budget;
import org.stringattractors.internal.support.Workers;

/**
 * Local search that meets long rows by moving positions to their {@link Twins}. A missed row calls
 * in the token whose move gains the most weight, and grows heavier each time that it has to call.
 *
 * <p>Invariants, after every move: {@code timesMet} counts the positions in each row; {@code
 * tokenSum} is the XOR of the tokens among them; {@code loss} is the weight that each token alone
 * meets, with its ties; every missed row that may still call is in the queue; and no protected row
 * is missed.
 */
final class TwinSearch {
  /** How often a row may call. More finds longer chains of moves, and takes longer to give up. */
  private static final int MOST_CALLS = 40;

  /** A row that calls this often is activated. Fewer raises the bound sooner, in larger models. */
  private static final int CALLS_IF_CONTESTED = 3;

  /** How many places a call looks at, and how many of the cheapest it works out exactly. */
  private static final int PLACES_SEEN = 256;

  private static final int PLACES_TRIED = 4;

  /** The weight of a protected row: more than all others together. */
  private static final long PROTECTED = 1L << 36;

  /** Stands in the XOR for a position that cannot move. */
  private static final int FIXED = 1 << 30;

  private final Twins twins;
  private final RunTable table;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The allowed twins inside the rows, and the family of each. */
  private final PositionSet places;

  private final int[] placeAt;
  private final int[] familyAt;

  /** For each token, where it stands. The caller's array. */
  private final int[] standing;

  private final int[] timesMet;
  private final int[] tokenSum;
  private final long[] weight;
  private final int[] calls;
  private final long[] loss;
  private final long[] ties;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private long work;
  private final IntArrayList rowsHere = new IntArrayList();

  /** Takes the rows to meet, of which the protected ones must be met already. */
  TwinSearch(
      TextCovers covers,
      Twins twins,
      int[] standing,
      PositionSet fixed,
      int[] rows,
      BitSet isProtected,
      Workers workers) {
    this.twins = twins;
    this.standing = standing;
    table = new RunTable(covers.rows(), rows);
    PositionSet wanted = covers.surroundings(rows, 0, workers).without(covers.excluded());
    places =
        PositionSet.marked(
                covers.positionCount(),
                twins.familyCount(),
                workers,
                (bits, from, to) -> {
                  for (int family = from; family < to; family++) {
                    twins.forEachPlace(family, place -> Bits.set(bits, place));
                  }
                })
            .combine(wanted, (a, b) -> a & b);
    placeAt = places.toArray();
    familyAt = new int[placeAt.length];
    workers.forSlices(twins.familyCount(), this::recordFamilies);
    timesMet = new int[rows.length];
    tokenSum = new int[rows.length];
    calls = new int[rows.length];
    loss = new long[standing.length];
    ties = new long[standing.length];
    weight = new long[rows.length];
    Arrays.setAll(weight, row -> isProtected.get(rows[row]) ? PROTECTED : 1);
    fixed
        .combine(wanted, (a, b) -> a & b)
        .forEachIn(0, covers.positionCount() - 1, at -> arrive(FIXED, at));
    for (int token = 0; token < standing.length; token++) {
      arrive(token, standing[token]);
    }
    IntStream.range(0, rows.length).filter(row -> timesMet[row] == 0).forEach(queue::enqueue);
  }

  /** Works the invariants out afresh from all positions. For tests. */
  boolean keepsInvariants(PositionSet positions) {
    long[] expectedLoss = ties.clone();
    for (int row = 0; row < timesMet.length; row++) {
      int count = 0;
      for (int run = table.firstRun[row]; run < table.firstRun[row + 1]; run++) {
        count += positions.countBelow(table.to[run] + 1) - positions.countBelow(table.from[run]);
      }
      if (count != timesMet[row] || (count == 0 && weight[row] >= PROTECTED)) {
        return false;
      }
      if (count == 1 && tokenSum[row] != FIXED) {
        expectedLoss[tokenSum[row]] += weight[row];
      }
    }
    return Arrays.equals(loss, expectedLoss);
  }

  /** Adds to each token's loss until it first moves, for rows that the search does not see. */
  void tie(int[] weights) {
    for (int token = 0; token < ties.length; token++) {
      ties[token] += weights[token];
      loss[token] += weights[token];
    }
  }

  boolean isDone() {
    return queue.isEmpty();
  }

  private void recordFamilies(int from, int to) {
    for (int next = from; next < to; next++) {
      int family = next;
      twins.forEachPlace(
          family,
          place -> {
            if (places.contains(place)) {
              familyAt[places.countBelow(place)] = family;
            }
          });
    }
  }

  /** Lets missed rows call until none may, or the budget is spent. */
  void run(Budget budget) {
    while (!isDone() && !budget.isSpent()) {
      step();
      budget.spend(work);
      work = 0;
    }
  }

  /** Lets the next row of the queue call, if it is still missed. */
  void step() {
    int row = queue.dequeueInt();
    if (timesMet[row] == 0 && calls[row] < MOST_CALLS) {
      weight[row]++;
      calls[row]++;
      call(row);
      if (timesMet[row] == 0) {
        queue.enqueue(row);
      }
    }
  }

  /** Returns whether a row had to call again and again: there are too few tokens around it. */
  boolean isContested(int row) {
    return calls[row] >= CALLS_IF_CONTESTED;
  }

  private void call(int row) {
    long[] cheapest = cheapestMoves(row);
    work += PLACES_SEEN;
    long best = -1;
    long bestGain = 0;
    for (int i = 0; i < cheapest.length && cheapest[i] >= 0; i++) {
      long gain = gainOf((int) (cheapest[i] >> 32), (int) cheapest[i]);
      if (gain > bestGain) {
        bestGain = gain;
        best = cheapest[i];
      }
    }
    if (best >= 0) {
      move((int) (best >> 32), (int) best);
    }
  }

  /** Returns moves into a row by the loss of their token, which is in the high half; or -1. */
  private long[] cheapestMoves(int row) {
    long[] moves = new long[PLACES_TRIED];
    Arrays.fill(moves, -1);
    int runs = table.firstRun[row + 1] - table.firstRun[row];
    int firstRun = random.nextInt(runs);
    for (int i = 0, seen = 0; i < runs && seen < PLACES_SEEN; i++, seen++) {
      int run = table.firstRun[row] + (firstRun + i) % runs;
      int first = places.countBelow(table.from[run]);
      int count = places.countBelow(table.to[run] + 1) - first;
      int offset = random.nextInt(Math.max(1, count));
      for (int j = 0; j < count && seen < PLACES_SEEN; j++, seen++) {
        int place = first + (offset + j) % count;
        int family = familyAt[place];
        int tokens = twins.firstToken[family + 1] - twins.firstToken[family];
        keepIfCheap(
            moves,
            twins.firstToken[family] + (tokens == 1 ? 0 : random.nextInt(tokens)),
            placeAt[place]);
      }
    }
    return moves;
  }

  private void keepIfCheap(long[] moves, int token, int place) {
    int at = moves.length;
    while (at > 0 && (moves[at - 1] < 0 || loss[token] < loss[(int) (moves[at - 1] >> 32)])) {
      at--;
    }
    if (at < moves.length) {
      System.arraycopy(moves, at, moves, at + 1, moves.length - at - 1);
      moves[at] = (long) token << 32 | place;
    }
  }

  private long gainOf(int token, int place) {
    long gain = -loss[token];
    work += table.rowsAt(place, rowsHere);
    for (int i = 0; i < rowsHere.size(); i++) {
      int row = rowsHere.getInt(i);
      gain +=
          timesMet[row] == 0 || (timesMet[row] == 1 && tokenSum[row] == token) ? weight[row] : 0;
    }
    return gain;
  }

  private void move(int token, int place) {
    table.rowsAt(standing[token], rowsHere);
    for (int i = 0; i < rowsHere.size(); i++) {
      int row = rowsHere.getInt(i);
      count(row, token, -1);
      if (timesMet[row] == 0) {
        queue.enqueue(row);
      }
    }
    loss[token] -= ties[token];
    ties[token] = 0;
    standing[token] = place;
    arrive(token, place);
  }

  private void arrive(int token, int place) {
    table.rowsAt(place, rowsHere);
    for (int i = 0; i < rowsHere.size(); i++) {
      count(rowsHere.getInt(i), token, 1);
    }
  }

  private void count(int row, int token, int change) {
    charge(row, -weight[row]);
    timesMet[row] += change;
    tokenSum[row] ^= token;
    charge(row, weight[row]);
  }

  private void charge(int row, long amount) {
    if (timesMet[row] == 1 && tokenSum[row] != FIXED) {
      loss[tokenSum[row]] += amount;
    }
  }
}
