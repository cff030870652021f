package org.stringattractors.internal.exact.rows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.support.Workers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Chooses among missed long rows. Each brings the positions of its cover as columns, so a round has
 * only so much <i>room</i> for them.
 *
 * <p>A row that crosses several groups is <i>spanning</i>: any of their positions can move into it,
 * so it seldom raises the bound. It also draws positions away from the first copies, where they
 * meet most other long rows. So spanning rows wait for the others, and the <i>local</i> ones get
 * the room.
 */
final class LongRowChoice {

  private final TextCovers covers;
  private final Rows rows;
  private final TextIndex index;
  private final Workers workers;
  private final long leastRoom;
  private long localRoom;

  /** How much of their room the local rows have taken since the work was last noted. */
  private long roomUsed;

  private long lastWork;
  private @Nullable PositionSet inGroups;
  private int markedBound;

  LongRowChoice(TextCovers covers, Workers workers) {
    this.covers = covers;
    this.workers = workers;
    rows = covers.rows();
    index = rows.index();
    leastRoom = index.length() / Tuning.SYMBOLS_PER_LEAST_ROOM;
  }

  boolean isCheap(int row) {
    return coverSize(row) <= Tuning.SMALL_COVER;
  }

  /** Takes the work of the latest kernel, and gives local rows room by what the last ones cost. */
  void noteWork(long work) {
    if (work != lastWork) {
      double allowed =
          Math.max(index.length() / Tuning.SYMBOLS_PER_ADDED_STEP, work / Tuning.ADDED_WORK_SHARE);
      double growth = Math.min(Tuning.FASTEST_ROOM_GROWTH, allowed / Math.max(1, work - lastWork));
      localRoom = Math.min((long) (growth * roomUsed), (long) Tuning.MOST_ROOM * index.length());
      lastWork = work;
      roomUsed = 0;
    }
  }

  /** Adds some long rows to the chosen short ones; at least one, if there are none of those. */
  void add(int[] longRows, Groups groups, IntArrayList chosen) {
    int[] spanning = spanningAmong(longRows, groups);
    int[] local =
        Arrays.stream(longRows).filter(row -> Arrays.binarySearch(spanning, row) < 0).toArray();
    boolean takesSpanning =
        chosen.size() + local.length <= spanning.length / Tuning.SPANNING_PER_OTHER;
    roomUsed =
        Math.max(
            roomUsed,
            addCheapest(
                local,
                localRoom > leastRoom && Tuning.GROWING_ROOM.isOn() ? localRoom : leastRoom,
                chosen));
    if (takesSpanning) {
      int share =
          covers.traits().isRepetitive()
              ? Tuning.SYMBOLS_PER_SPANNING_COPY
              : Tuning.SYMBOLS_PER_SPANNING_ROOM;
      addCheapest(spanning, Math.min(Tuning.MOST_SPANNING_ROOM, index.length() / share), chosen);
    }
  }

  /** Returns the spanning ones of some ascending long rows; none, if there is room for them all. */
  int[] spanningAmong(int[] longRows, Groups groups) {
    if (fit(longRows, leastRoom) || !Tuning.SPANNING_ROWS.isOn()) {
      return new int[0];
    }
    PositionSet marked = positionsIn(groups);
    return Arrays.stream(longRows).filter(row -> isSpanning(row, marked)).toArray();
  }

  private PositionSet positionsIn(Groups groups) {
    if (inGroups == null
        || groups.bound() > markedBound + markedBound / Tuning.STALE_GROUPS_SHARE) {
      markedBound = groups.bound();
      inGroups = covers.coverOf(groups.rows(), workers);
    }
    return inGroups;
  }

  private boolean isSpanning(int row, PositionSet marked) {
    int start = index.suffix(rows.first(row));
    int end = Math.min(index.length(), start + rows.length(row)) - 1;
    return !isCheap(row) && marked.countRunsIn(start, end) >= Tuning.GROUPS_IF_SPANNING;
  }

  private boolean fit(int[] longRows, long room) {
    return Arrays.stream(longRows).mapToLong(this::coverSize).sum() <= room;
  }

  /** Adds rows from the smallest cover up, while there is room. Returns how much they took. */
  private long addCheapest(int[] longRows, long room, IntArrayList chosen) {
    IntArrays.mergeSort(longRows, (a, b) -> Long.compare(coverSize(a), coverSize(b)));
    boolean takesAll = fit(longRows, room);
    BitSet taken = new BitSet();
    long used = 0;
    for (int row : longRows) {
      if (!chosen.isEmpty() && !isCheap(row) && used + coverSize(row) > room) {
        break;
      }
      // One position will probably serve rows that overlap much.
      if (takesAll || !taken.get(index.suffix(rows.first(row)) + rows.length(row) / 2)) {
        chosen.add(row);
        used += isCheap(row) ? 0 : coverSize(row);
        rows.forEachRun(row, (from, to) -> taken.set(from, to + 1));
      }
    }
    return used;
  }

  private long coverSize(int row) {
    return Math.min(index.length(), (long) rows.length(row) * rows.occurrences(row));
  }
}
