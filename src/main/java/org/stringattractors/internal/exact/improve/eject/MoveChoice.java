package org.stringattractors.internal.exact.improve.eject;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Finds the best move into a missed row: the one that gains the most weight of open rows, less that
 * of the rows that it loses. A minimum attractor has as many positions in each group as its bound,
 * so only a position of the group that holds a place can move there.
 */
final class MoveChoice {
  private static final int NONE = Placement.NONE;

  private final TextCovers covers;
  private final GroupMap groups;
  private final PositionSet pinned;
  private final Placement placement;
  private final Watches watches;
  private final OpenRows open;
  private final Alignment alignment;
  private final Wake wake;
  private final SplittableRandom random = new SplittableRandom(0);

  private final Occurrences ofOpenRows = new Occurrences();

  /** The open rows that occur where the caller does: first position, last position and weight. */
  private final IntArrayList beside = new IntArrayList();

  // The occurrence of the caller, and the part of it that most of those rows hold.
  private int start;
  private int end;
  private int bestFrom;
  private int bestTo;

  /** The positions weighed for this caller, each with where its watches end in the next list. */
  private final IntArrayList weighed = new IntArrayList();

  private final Occurrences gathered = new Occurrences();
  private final IntArrayList doubts = new IntArrayList();
  private @Nullable Move best;
  private int bestGain;
  private int openWeight;
  private long weighings;
  private boolean countsWakes;

  MoveChoice(
      TextCovers covers,
      GroupMap groups,
      PositionSet pinned,
      Placement placement,
      Watches watches,
      OpenRows open) {
    this.covers = covers;
    this.groups = groups;
    this.pinned = pinned;
    this.placement = placement;
    this.watches = watches;
    this.open = open;
    alignment = new Alignment(covers.rows().index());
    wake = new Wake(covers, groups, placement);
  }

  long weighings() {
    return weighings;
  }

  /** Looks at some occurrences of a row. Returns null if no position can move into those. */
  @Nullable Move into(int caller, boolean looksAhead) {
    countsWakes = looksAhead;
    best = null;
    bestGain = Integer.MIN_VALUE;
    openWeight = open.weight();
    weighed.clear();
    gathered.size = 0;
    ofOpenRows.size = 0;
    for (int i = 0; i < open.size(); i++) {
      ofOpenRows.add(open.get(i), watches.startOf(open.get(i)), covers.lengthOf(open.get(i)));
    }
    int length = covers.lengthOf(caller);
    int count = covers.occurrences(caller);
    int watched = watches.startOf(caller);
    int turn = random.nextInt(count);
    for (int i = 0; i <= Math.min(count, Tuning.OCCURRENCES_SEEN) && bestGain < openWeight; i++) {
      int at =
          i == 0 || count == 1
              ? watched
              : watches.occurrence(
                  caller,
                  count <= Tuning.OCCURRENCES_SEEN ? (turn + i) % count : random.nextInt(count));
      if (i == 0 || at != watched) {
        start = at;
        end = Math.min(covers.positionCount(), at + length) - 1;
        findRowsBeside(alignment.shiftBetween(watched, at, length));
        lookInside();
      }
    }
    return best;
  }

  private void findRowsBeside(int shift) {
    bestFrom = start;
    bestTo = end;
    beside.clear();
    int[] starts = ofOpenRows.starts;
    int[] lengths = ofOpenRows.lengths;
    for (int i = 0; i < ofOpenRows.size; i++) {
      int first = alignment.shifted(starts[i], lengths[i], shift);
      int last = first + lengths[i] - 1;
      if (first <= end && last >= start) {
        alignment.aim(Math.max(first, start), shift);
        if (alignment.carries(starts[i], lengths[i])) {
          beside.add(first);
          beside.add(last);
          beside.add(open.weightOf(ofOpenRows.rows[i]));
          if (first <= bestTo && last >= bestFrom) {
            bestFrom = Math.max(bestFrom, first);
            bestTo = Math.min(bestTo, last);
          }
        }
      }
    }
  }

  /** A long occurrence is entered at random, and left after a number of groups. */
  private void lookInside() {
    int from =
        end - start < Tuning.GROUPS_SEEN ? start : bestFrom + random.nextInt(bestTo - bestFrom + 1);
    int first = groups.lookBackFrom(from);
    int last = end;
    int entry = groups.entryIn(first, last);
    for (int left = Tuning.GROUPS_SEEN; left > 0 && bestGain < openWeight; left--) {
      if (entry <= last) {
        offer(entry);
        entry = groups.entryIn(entry + 1, last);
      } else if (last == end && from > start) {
        last = first - 1;
        entry = groups.entryIn(groups.lookBackFrom(start), first);
      } else {
        return;
      }
    }
  }

  /** Weighs the nearest place for the position of an entry's row, and the nearest of the best. */
  private void offer(int entry) {
    int home = groups.rowAt(entry);
    int length = covers.lengthOf(home);
    int from = Math.max(start, entry);
    int to = Math.min(end, entry + length - 1);
    int homeStart = watches.startOf(home);
    int homeEnd = Math.min(covers.positionCount(), homeStart + length);
    int position = from > to ? homeEnd : placement.next(homeStart, homeEnd);
    if (position >= homeEnd || pinned.contains(position)) {
      return;
    }
    int shift = alignment.shiftBetween(homeStart, entry, length);
    int near = Math.max(from, Math.min(to, alignment.shifted(position, 1, shift)));
    int far = Math.max(bestFrom, Math.min(bestTo, near));
    for (int place = from <= far && far <= to ? far : near;
        place != NONE;
        place = place == near ? NONE : near) {
      int gain = gainAt(place);
      if (countsWakes && gain > bestGain && shift == 0) {
        gain -= wake.costOf(position, place);
      }
      if (gain > bestGain && !covers.excluded().contains(place)) {
        weigh(position, place, shift, gain);
      }
    }
  }

  private int gainAt(int place) {
    int gain = 0;
    int[] rows = beside.elements();
    for (int i = 0; i < beside.size(); i += 3) {
      gain += rows[i + 2] & ~(place - rows[i] | rows[i + 1] - place) >> 31;
    }
    return gain;
  }

  private void weigh(int position, int place, int shift, int fullGain) {
    weighings++;
    int slot = slotOf(position);
    int[] found = gathered.rows;
    int gain = fullGain;
    alignment.aim(place, shift);
    doubts.clear();

    for (int i = slot == 0 ? 0 : weighed.getInt(slot - 1), to = weighed.getInt(slot + 1);
        i < to && gain > bestGain;
        i++) {
      if (found[i] != NONE && !alignment.carries(gathered.starts[i], gathered.lengths[i])) {
        if (seemsSole(found[i])) {
          gain -= open.weightOf(found[i]);

        } else {
          doubts.add(i);
        }
      }
    }
    for (int i = 0; i < doubts.size() && gain > bestGain; i++) {
      int at = doubts.getInt(i);
      if (watches.turnsAwayFrom(found[at], position)) {
        found[at] = NONE;
      } else {
        gain -= open.weightOf(found[at]);
      }
    }

    if (gain > bestGain) {
      bestGain = gain;
      best = new Move(position, place, shift, start);
    }
  }

  /** The more occurrences a row has, the less often they are searched again. */
  private boolean seemsSole(int row) {
    int count = covers.occurrences(row);
    return count == 1
        || (watches.wasSole(row) && random.nextInt(count) >= Tuning.PROBES_TO_CONFIRM);
  }

  private int slotOf(int position) {
    int slot = 0;
    while (slot < weighed.size() && weighed.getInt(slot) != position) {
      slot += 2;
    }
    if (slot == weighed.size()) {
      watches.gather(position, gathered);
      weighed.add(position);
      weighed.add(gathered.size);
    }
    return slot;
  }
}
