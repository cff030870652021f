package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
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
 * meets it, unless only its later occurrences are met. A duty that has passed to another link stays
 * in the first one's list too.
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

  /** Only so many occurrences of a row are looked at. More would seldom all be missed. */
  private static final int MOST_OCCURRENCES = 16;

  /**
   * It gives up if more than a few rows resist, and one in so many. Those will raise the bound in
   * several rounds, which meet the others on the way.
   */
  private static final int RESISTING_SHARE = 40;

  private static final int FEW = 8;

  /** Pulls lose inactive rows. A scan for those pays while there is one for so many that resist. */
  private static final int RESISTING_PER_LOST = 2;

  private static final int DUTY_SIZE = 4;

  private final Rows rows;
  private final TextIndex index;
  private final Chain chain;

  /** For each link, where its latest duty is in the next list; or 0. */
  private final int[] latestDuty;

  /** A duty is a row, the start of an occurrence, where the duty before it is, and the link. */
  private final IntArrayList duties = IntArrayList.of(0);

  private final BitSet tried = new BitSet();
  private int triedCount;
  private int resisting;
  private int movesLeft;
  private int longestPull;

  private Pulls(TextCovers covers, PositionSet positions) {
    rows = covers.rows();
    index = rows.index();
    chain = new Chain(covers, positions);
    latestDuty = new int[chain.linkCount()];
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
      pulls.findLinkFor(row);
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

  /** Returns whether it has met a row and kept all duties. If not, it has moved nothing. */
  private boolean meet(int row, int depth) {
    if (findLinkFor(row)) {
      return true;
    }
    for (int rank = rows.first(row), end = endOfRanks(row); rank < end && movesLeft > 0; rank++) {
      int start = index.suffix(rank);
      int next = chain.linkFrom(start);
      if (tryPull(next - 1, start, row, start, depth)
          || tryPull(next, lastOf(row, start), row, start, depth)) {
        return true;
      }
    }
    return false;
  }

  private int endOfRanks(int row) {
    return rows.first(row) + Math.min(MOST_OCCURRENCES, rows.occurrences(row));
  }

  /** Of an occurrence that wraps round, only the part up to the end of the text is used. */
  private int lastOf(int row, int start) {
    return Math.min(index.length(), start + rows.length(row)) - 1;
  }

  private boolean tryPull(int link, int place, int row, int start, int depth) {
    int firstMove = chain.moveCount();
    int firstDuty = duties.size();
    boolean works = chain.pull(link, place, longestPull);
    int end = chain.moveCount();
    movesLeft -= 1 + end - firstMove;
    addDuty(link, row, start);
    for (int move = firstMove; works && move < end; move++) {
      works = keepsDuties(chain.linkOf(move), depth);
    }
    if (!works) {
      chain.takeBackTo(firstMove);
      dropDutiesFrom(firstDuty);
    }
    return works;
  }

  private boolean keepsDuties(int link, int depth) {
    for (int duty = latestDuty[link]; duty > 0; duty = duties.getInt(duty + 2)) {
      int row = duties.getInt(duty);
      int offset = chain.placeOf(link) - duties.getInt(duty + 1);
      boolean hasLeft = offset < 0 || offset >= rows.length(row);
      if (hasLeft && !(depth == 0 ? findLinkFor(row) : meet(row, depth - 1))) {
        return false;
      }
    }
    return true;
  }

  /** Makes a row the duty of a link that meets it. Returns whether there is one. */
  private boolean findLinkFor(int row) {
    for (int rank = rows.first(row), end = endOfRanks(row); rank < end; rank++) {
      int start = index.suffix(rank);
      int link = chain.linkFrom(start);
      if (chain.placeOf(link) <= lastOf(row, start)) {
        addDuty(link, row, start);
        return true;
      }
    }
    return false;
  }

  private void addDuty(int link, int row, int start) {
    duties.add(row);
    duties.add(start);
    duties.add(latestDuty[link]);
    duties.add(link);
    latestDuty[link] = duties.size() - DUTY_SIZE;
  }

  private void dropDutiesFrom(int first) {
    for (int duty = duties.size() - DUTY_SIZE; duty >= first; duty -= DUTY_SIZE) {
      latestDuty[duties.getInt(duty + 3)] = duties.getInt(duty + 2);
    }
    duties.size(first);
  }
}
