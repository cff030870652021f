package org.stringattractors.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.Rows;
import org.stringattractors.internal.reduction.TextCovers;
import org.stringattractors.internal.support.Workers;

/**
 * Chooses among missed long rows. Each brings the positions of its cover as columns, so a round has
 * only so much <i>room</i> for them.
 *
 * <p>A row that crosses several groups is <i>loose</i>: any of their positions can move into it, so
 * it seldom raises the bound. It also draws positions away from the first copies, where they meet
 * most other long rows. So loose rows wait for the others, and the <i>tight</i> ones get the room.
 */
final class LongRowChoice {
  /** Any long rows may have covers of one position in so many, and loose ones in the next. */
  private static final int SYMBOLS_PER_LEAST_ROOM = 60;

  private static final int SYMBOLS_PER_LOOSE_ROOM = 30;

  /** In repetitive text most of those positions are copies, so loose rows get more. */
  private static final int SYMBOLS_PER_LOOSE_ROOM_IN_COPIES = 8;

  /** In a very long text more than this brings gigabytes of columns, and spares few rounds. */
  private static final int MOST_LOOSE_ROOM = 4_000_000;

  /**
   * Tight rows may add a third to a round's work, or one step for so many symbols. More takes fewer
   * rounds, but activates rows that would have been met by chance.
   */
  private static final int SYMBOLS_PER_STEP = 32;

  private static final int GROWTH_SHARE = 3;

  /** Their cost can jump, so their room grows at most this many times in a round. */
  private static final int FASTEST_GROWTH = 8;

  /** It stops at this many positions for each symbol, to bound the columns. */
  private static final int MOST_ROOM = 2;

  /** A row with a cover up to this size brings too few columns to be counted. */
  private static final int SMALL_COVER = 400;

  private static final int GROUPS_IF_LOOSE = 3;

  /** Loose rows wait until they are this many for each other one. More takes more, cheap rounds. */
  private static final int LOOSE_PER_OTHER = 8;

  /** Marking the groups takes a scan, so it waits for the bound to rise by a part in so many. */
  private static final int STALE_SHARE = 100;

  private final TextCovers covers;
  private final Rows rows;
  private final TextIndex index;
  private final Workers workers;
  private final long leastRoom;
  private long tightRoom;

  /** How much of their room the tight rows have taken since the work was last noted. */
  private long roomUsed;

  private long lastWork;
  private @Nullable PositionSet inGroups;
  private int markedBound;

  LongRowChoice(TextCovers covers, Workers workers) {
    this.covers = covers;
    this.workers = workers;
    rows = covers.rows();
    index = rows.index();
    leastRoom = index.length() / SYMBOLS_PER_LEAST_ROOM;
  }

  boolean isCheap(int row) {
    return coverSize(row) <= SMALL_COVER;
  }

  /** Takes the work of the latest kernel, and gives tight rows room by what the last ones cost. */
  void noteWork(long work) {
    if (work != lastWork) {
      double allowed = Math.max(index.length() / SYMBOLS_PER_STEP, work / GROWTH_SHARE);
      double growth = Math.min(FASTEST_GROWTH, allowed / Math.max(1, work - lastWork));
      tightRoom = Math.min((long) (growth * roomUsed), (long) MOST_ROOM * index.length());
      lastWork = work;
      roomUsed = 0;
    }
  }

  /** Adds some long rows to the chosen short ones; at least one, if there are none of those. */
  void add(int[] longRows, Groups groups, IntArrayList chosen) {
    int[] loose = looseAmong(longRows, groups);
    int[] tight =
        Arrays.stream(longRows).filter(row -> Arrays.binarySearch(loose, row) < 0).toArray();
    boolean takesLoose = chosen.size() + tight.length <= loose.length / LOOSE_PER_OTHER;
    roomUsed = Math.max(roomUsed, addCheapest(tight, Math.max(leastRoom, tightRoom), chosen));
    if (takesLoose) {
      int share =
          rows.showRepetitiveText() ? SYMBOLS_PER_LOOSE_ROOM_IN_COPIES : SYMBOLS_PER_LOOSE_ROOM;
      addCheapest(loose, Math.min(MOST_LOOSE_ROOM, index.length() / share), chosen);
    }
  }

  /** Returns the loose ones of some ascending long rows; none, if there is room for them all. */
  int[] looseAmong(int[] longRows, Groups groups) {
    if (fit(longRows, leastRoom)) {
      return new int[0];
    }
    PositionSet marked = positionsIn(groups);
    return Arrays.stream(longRows).filter(row -> isLoose(row, marked)).toArray();
  }

  private PositionSet positionsIn(Groups groups) {
    if (inGroups == null || groups.bound() > markedBound + markedBound / STALE_SHARE) {
      markedBound = groups.bound();
      inGroups = covers.surroundings(groups.rows(), 0, workers);
    }
    return inGroups;
  }

  private boolean isLoose(int row, PositionSet marked) {
    int start = index.suffix(rows.first(row));
    int end = Math.min(index.length(), start + rows.length(row)) - 1;
    return !isCheap(row) && marked.countRunsIn(start, end) >= GROUPS_IF_LOOSE;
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
