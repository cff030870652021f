package org.stringattractors.internal.exact.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.RowWatch;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.support.Stop;

/**
 * Meets missed rows at no cost in size, by pulling a neighbouring link of the {@link Chain} into
 * one of their occurrences. In a genome nearly all are missed by mere chance, and this spares the
 * rounds that would meet them.
 *
 * <p>Invariant: each active row, and each that a pull has met, is the <i>duty</i> of a link that
 * meets it, unless only its later occurrences are met.
 */
public final class Pulls {
  /**
   * In the first try for a row a pull may move so many links. In each later one it may move four
   * times as many, and lose duties that one more level of pulls meets again.
   */
  private static final int SHORTEST_PULL = 4;

  private static final int TRIES = 3;

  /** More moves for one row leave fewer rows to the next round, and waste more on conflicts. */
  private static final int MOVES_PER_ROW = 1000;

  /**
   * It gives up if more than a few rows resist, and one in so many. Those will raise the bound in
   * several rounds, which meet the others on the way.
   */
  private static final int RESISTING_SHARE = 40;

  private static final int FEW = 8;

  /** Pulls lose inactive rows. A scan for those pays while there is one for so many that resist. */
  private static final int RESISTING_PER_LOST = 2;

  private static final int NO_ROW = -1;

  private final Rows rows;
  private final Chain chain;
  private final LinkDuties duties;

  /** Each is for a row that the one before it has lost. */
  private final Attempt[] attempts = new Attempt[TRIES];

  private final BitSet tried = new BitSet();
  private int triedCount;
  private int resisting;
  private int movesLeft;
  private int longestPull;

  private Pulls(TextCovers covers, PositionSet positions) {
    rows = covers.rows();
    chain = new Chain(covers, positions);
    duties = new LinkDuties(rows, chain);
    Arrays.setAll(attempts, level -> new Attempt());
  }

  /**
   * Takes positions that meet the backbone, and the rows that they miss. Returns nothing if it
   * gives up on those. Every row that was missed on the way counts as contested.
   */
  public static Optional<Moved> improve(
      TextCovers covers,
      RowWatch watch,
      PositionSet positions,
      int[] missed,
      BitSet active,
      Stop stop) {
    Pulls pulls = new Pulls(covers, positions);
    for (int row : IntSets.of(covers.rows().backbone().others(active))) {
      pulls.duties.findLinkFor(row);
    }
    Moved moved = Moved.not(positions, missed);
    for (int[] lost = missed; RESISTING_PER_LOST * lost.length > pulls.resisting; ) {
      if (!pulls.tryToMeet(lost, stop)) {
        return lost == missed ? Optional.empty() : Optional.of(moved);
      }
      PositionSet pulled = pulls.chain.positions();
      moved = new Moved(pulled, watch.missedBy(pulled), IntSets.of(pulls.tried));
      lost = Arrays.stream(moved.missed()).filter(row -> !pulls.tried.get(row)).toArray();
    }
    return Optional.of(moved);
  }

  private boolean tryToMeet(int[] missed, Stop stop) {
    for (int row : missed) {
      tried.set(row);
      triedCount++;
      resisting += tryToMeet(row) ? 0 : 1;
      if (resisting > FEW + triedCount / RESISTING_SHARE || stop.isDue()) {
        return false;
      }
    }
    return true;
  }

  private boolean tryToMeet(int row) {
    if (duties.findLinkFor(row)) {
      return true;
    }
    movesLeft = MOVES_PER_ROW;
    for (int depth = 0; depth < TRIES; depth++) {
      longestPull = SHORTEST_PULL << 2 * depth;
      if (meet(row, depth)) {
        chain.settle();
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether it has met a missed row and kept all duties. If not, it has moved nothing. As a
   * recursion, this would keep the compiler busy for longer than it runs.
   */
  private boolean meet(int row, int depth) {
    attempts[0].begin(row);
    boolean needsPull = true;
    for (int level = 0; level >= 0; ) {
      Attempt attempt = attempts[level];
      if (needsPull && !attempt.pullAnother()) {
        level--;
        continue;
      }
      int lost = attempt.nextLostRow();
      needsPull = lost != NO_ROW;
      if (!needsPull) {
        level--;
      } else if (level < depth) {
        attempts[++level].begin(lost);
      }
    }
    return !needsPull;
  }

  /** The pulls for one row: into each occurrence, the link before it and then the one after. */
  private final class Attempt {
    private int row;
    private int pullsTried;
    private int firstMove;
    private int firstDuty;

    // The moves of the latest pull whose duties are yet to be checked, and the rest of the last.
    private int move;
    private int endOfMoves;
    private int duty;

    void begin(int missed) {
      row = missed;
      pullsTried = 0;
      firstMove = chain.moveCount();
      firstDuty = duties.mark();
    }

    /** Takes back the latest pull and all since. Returns whether it has made another. */
    boolean pullAnother() {
      while (true) {
        chain.takeBackTo(firstMove);
        duties.dropSince(firstDuty);
        int rank = rows.first(row) + pullsTried / 2;
        int side = pullsTried++ % 2;
        if (rank >= duties.endOfRanks(row) || (side == 0 && movesLeft <= 0)) {
          return false;
        }
        int start = rows.index().suffix(rank);
        int link = chain.linkFrom(start) - 1 + side;
        boolean works =
            chain.pull(link, side == 0 ? start : duties.lastOf(row, start), longestPull);
        move = firstMove;
        endOfMoves = chain.moveCount();
        duty = LinkDuties.NONE;
        movesLeft -= 1 + endOfMoves - firstMove;
        if (works) {
          duties.add(link, row, start);
          return true;
        }
      }
    }

    int nextLostRow() {
      while (duty != LinkDuties.NONE || move < endOfMoves) {
        int lost =
            duties.firstLost(
                duty == LinkDuties.NONE ? duties.latestOf(chain.linkOf(move++)) : duty);
        duty = duties.before(lost);
        if (lost != LinkDuties.NONE) {
          return duties.rowOf(lost);
        }
      }
      return NO_ROW;
    }
  }
}
