package org.stringattractors.internal.exact.improve.eject;

import org.stringattractors.internal.exact.groups.GroupMap;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.reduction.rows.UniqueRows;
import org.stringattractors.internal.tuning.Tuning;

/**
 * Looks ahead along the unique rows. A position that slides out of one draws its neighbour in, and
 * that the next. This <i>wake</i> is blocked where one of them would have to leave its group, which
 * a chain learns only by walking there and back.
 */
final class Wake {
  private final UniqueRows unique;
  private final GroupMap groups;
  private final Placement placement;
  private final int textLength;

  Wake(TextCovers covers, GroupMap groups, Placement placement) {
    unique = covers.unique();
    this.groups = groups;
    this.placement = placement;
    textLength = covers.positionCount();
  }

  /** Returns what the wake of a slide counts against it, as a weight of lost rows. */
  int costOf(int position, int place) {
    int drawn = place > position ? onTheLeft(position, place) : onTheRight(position, place);
    return drawn / Tuning.DRAWN_PER_ROW;
  }

  private int onTheLeft(int position, int place) {
    for (int at = position, to = place, drawn = 0; drawn < Tuning.LONGEST_WAKE; drawn++) {
      int gap = placement.emptyFrom(at, Math.max(0, at - 2 * unique.longest()));
      int start = unique.startFrom(gap);
      if (start > at || unique.endOf(start) >= to) {
        return drawn;
      }
      to = unique.lastStartOfRowBefore(at, to);
      at = gap - 1;
      if (at < 0 || !groups.isOneRun(at, to)) {
        return blockedAfter(drawn, start, unique.endOf(to));
      }
    }
    return Tuning.LONGEST_WAKE;
  }

  private int onTheRight(int position, int place) {
    for (int at = position, to = place, drawn = 0; drawn < Tuning.LONGEST_WAKE; drawn++) {
      int start = unique.startFrom(to + 1);
      if (start > at) {
        return drawn;
      }
      to = unique.endOf(start);
      at = placement.next(at + 1, Math.min(textLength, to + 1 + unique.longest()));
      if (at <= to) {
        return drawn;
      }
      if (at >= textLength || !groups.isOneRun(to, at)) {
        return blockedAfter(drawn, start, to);
      }
    }
    return Tuning.LONGEST_WAKE;
  }

  /** A group that also occurs elsewhere may yet send its position, for about one more row. */
  private int blockedAfter(int drawn, int first, int last) {
    return groups.areUniqueIn(first, last) ? 2 * Tuning.LONGEST_WAKE : drawn + Tuning.DRAWN_PER_ROW;
  }
}
