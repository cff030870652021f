package org.stringattractors.internal.exact.improve.eject;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.watch.RowWatch;
import org.stringattractors.internal.support.Cancellation;
import org.stringattractors.internal.support.IntSets;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Takes a position out of an attractor by an ejection chain (Glover, 1996), over all rows. Each row
 * that is lost calls in another position, which may lose rows in turn. If that does not come to an
 * end, all is taken back, and the rows that called are likely to need the position.
 *
 * <p>Invariant: the watched occurrence of each row that was met holds a position, unless the row is
 * open. Between two chains no row is.
 */
final class EjectionChain {
  private static final int NONE = Placement.NONE;

  private final TextCovers covers;
  private final Placement placement;
  private final Watches watches;
  private final OpenRows open = new OpenRows();
  private final MoveChoice choice;
  private final Alignment alignment;
  private final long mostWork;
  private long workAtStart;
  private long scans;
  private final Occurrences left = new Occurrences();
  private final List<Move> moves = new ArrayList<>();

  EjectionChain(
      TextCovers covers, GroupMap groups, RowWatch watch, Placement placement, PositionSet pinned) {
    this.covers = covers;
    this.placement = placement;
    mostWork = Tuning.MOST_CHAIN_WORK + covers.positionCount();
    watches = new Watches(covers, watch, placement);
    choice = new MoveChoice(covers, groups, pinned, placement, watches, open);
    alignment = new Alignment(covers.rows().index());
  }

  /**
   * How far a chain may go: each level allows more, between a least and a most work.
   *
   * @param looksAhead whether it shuns moves with a long or blocked {@link Wake}
   */
  record Limits(int level, long leastWork, long mostWork, boolean looksAhead) {

    boolean end(int calls, int moves, long spent) {
      return spent >= leastWork
          && (calls >= Tuning.FIRST_CALLS + 2 * level
              || moves >= Tuning.FIRST_MOVES << 2 * level
              || (moves >= Tuning.FEWEST_MOVES && spent > mostWork));
    }
  }

  /** Returns how many watches it has looked at, or the like of that. */
  long work() {
    return watches.visits() + placement.probes() / 4 + 4 * choice.weighings() + scans / 4;
  }

  /** Returns the moves of the latest chain. */
  List<Move> moves() {
    return moves;
  }

  /** Begins with the rows that a position alone meets, and takes that away. */
  void remove(int position) {
    begin();
    leave(position, NONE, 0);
  }

  /** Returns the rows that would be missed without some positions; more, if it is overworked. */
  int[] lostWithout(int[] positions) {
    begin();
    for (int position : positions) {
      leave(position, NONE, 0);
    }
    placement.rollBack();
    watches.rollBack();
    return IntSets.sortedDistinct(open.toArray());
  }

  /** Begins with rows that are missed. */
  void open(int[] rows) {
    begin();
    Arrays.stream(rows).forEach(open::add);
  }

  /** Returns whether it meets all open rows. If not, it takes all back and notes the callers. */
  boolean finishes(Limits limits, IntArrayList contested) {
    if (run(limits)) {
      placement.commit();
      watches.commit();
      return true;
    }
    open.addCallersTo(contested);
    placement.rollBack();
    watches.rollBack();
    return false;
  }

  private boolean run(Limits limits) {

    for (int step = 0; open.size() > 0; ) {
      Cancellation.check();
      if (isOverworked()) {
        return false;
      }
      scans += open.size();
      int at = mostUrgent();
      int row = open.get(at);
      if (watches.turnsAwayFrom(row, NONE)) {
        open.close(at);
        continue;
      }
      // A call sees only some occurrences of a frequent row, so that may call more often.
      int looks = 1 + (covers.occurrences(row) - 1) / Tuning.OCCURRENCES_SEEN;
      int calls = open.call(row) / Math.min(looks, Tuning.MOST_LOOKS);
      if (limits.end(calls, step++, work() - workAtStart)) {
        return false;
      }
      Move move = choice.into(row, limits.looksAhead());
      if (move != null) {
        make(move, row);
      } else if (looks == 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns which open row is the heaviest, and of those has the smallest cover. */
  private int mostUrgent() {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < open.size(); i++) {
      int row = open.get(i);
      long key = covers.coverSize(row) - ((long) open.weightOf(row) << 32);
      best = key < least ? i : best;
      least = Math.min(least, key);
    }
    return best;
  }

  private void make(Move move, int caller) {
    int shift =
        alignment.shiftBetween(
            watches.startOf(caller), move.callerStart(), covers.lengthOf(caller));
    watches.turnTo(caller, move.callerStart());
    alignment.aim(move.place(), shift);
    for (int i = open.size() - 1; i >= 0; i--) {
      int row = open.get(i);
      if (follows(row, watches.startOf(row), covers.lengthOf(row), move.place(), shift)) {
        open.close(i);
      }
    }
    moves.add(move);
    leave(move.position(), move.place(), move.shift());
  }

  /** Returns whether a place lies in a row's watched occurrence, or in one that it now turns to. */
  private boolean follows(int row, int start, int length, int place, int shift) {
    if (start <= place && place < start + length) {
      return true;
    }
    boolean isCarried = place != NONE && alignment.carries(start, length);
    if (isCarried) {
      watches.turnTo(row, alignment.shifted(start, length, shift));
    }
    return isCarried;
  }

  /** In periodic text one position can have quadratically many occurrences to search. */
  private boolean isOverworked() {
    return work() - workAtStart > mostWork;
  }

  private void begin() {
    open.clear();
    moves.clear();
    workAtStart = work();
  }

  private void leave(int position, int place, int shift) {
    left.size = 0;
    watches.gather(position, left);
    placement.flip(position);
    if (place != NONE) {
      placement.flip(place);
    }
    alignment.aim(place, shift);
    for (int i = 0; i < left.size; i++) {
      int row = left.rows[i];
      if (!follows(row, left.starts[i], left.lengths[i], place, shift)
          && (isOverworked() || !watches.turnsAwayFrom(row, NONE))) {
        open.add(row);
      }
    }
  }
}
