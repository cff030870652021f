package org.stringattractors.internal.exact.improve.relocate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import org.stringattractors.internal.index.TextIndex;
import org.stringattractors.internal.reduction.rows.Rows;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Text;

/**
 * Works out what a move loses, over all rows and with no table of them. A row can be lost only by
 * its witness, and it goes along if the text at the new place spells it too. The occurrences of a
 * row are searched only when neither that nor another known position settles it.
 */
final class Watches {

  private final Rows rows;
  private final TextIndex index;
  private final Text text;
  private final Placement placement;
  private final Markers markers;
  private final Patience patience;

  Watches(Rows rows, Placement placement, Markers markers, Patience patience) {
    this.markers = markers;
    this.rows = rows;
    this.placement = placement;
    this.patience = patience;
    index = rows.index();
    text = index.problem().text();
  }

  /** Gives a row to a position that meets it, if there is one. Returns whether there is. */
  boolean findWitness(int row) {
    int witness = placement.otherIn(row, Placement.NONE);
    if (witness != Placement.NONE) {
      handTo(witness, row);
    }
    return witness != Placement.NONE;
  }

  private void handTo(int position, int row) {
    Marker heir = markers.at(position);
    if (heir != null) {
      heir.add(row, Marker.UNKNOWN, Marker.UNKNOWN);
    }
  }

  /**
   * Finds out which watches are sole, of those that would not go along to a place. Returns false if
   * patience ran out first.
   */
  boolean update(Marker marker, int place) {
    boolean searchesSole = ++marker.looks % Tuning.LOOKS_PER_SEARCH == 0;
    patience.spend((long) Tuning.LOOK_COST * marker.watchCount());
    for (int watch = 0; watch < marker.watchCount() && !patience.isOver(); watch++) {
      int other = marker.other(watch);
      boolean isInDoubt = other == Marker.SOLE ? searchesSole : !isAnother(other, marker);
      if (isInDoubt && !goesAlong(marker, watch, place)) {
        other = placement.otherIn(marker.row(watch), marker.at);
        if (other == Placement.NONE) {
          marker.set(watch, placement.ownOffset(), Marker.SOLE);
        } else {
          marker.set(watch, marker.offset(watch), other);
        }
      }
    }
    return !patience.isOver();
  }

  private boolean isAnother(int position, Marker marker) {
    return position >= 0 && position != marker.at && placement.holds(position);
  }

  /** Returns the weight of the sole watches that a move leaves behind, or any from a limit up. */
  long loss(Marker marker, int place, IntToLongFunction weight, long limit) {
    long loss = 0;
    int watch = 0;
    for (int lost = 0; watch < marker.watchCount() && loss < limit; watch++) {
      if (marker.other(watch) == Marker.SOLE && !goesAlong(marker, watch, place)) {
        loss += weight.applyAsLong(marker.row(watch));
        // The next place will probably lose it too, and can then be dismissed sooner.
        marker.swap(watch, lost++);
      }
    }
    patience.spend((long) Tuning.LOOK_COST * watch);
    return loss;
  }

  private boolean goesAlong(Marker marker, int watch, int place) {
    int offset = marker.offset(watch);
    int length = rows.length(marker.row(watch));
    int from = marker.at - offset;
    int to = place - offset;
    return offset != Marker.UNKNOWN
        && Math.min(from, to) >= 0
        && Math.max(from, to) <= index.length() - length
        && text.commonPrefix(from, to, length) == length
        && index.reach(to) >= length;
  }

  /** Moves a marker to a free place, and reports the rows that no position meets any more. */
  void move(Marker marker, int place, IntConsumer lost) {
    IntArrayList left = new IntArrayList();
    for (int watch = marker.watchCount() - 1; watch >= 0; watch--) {
      if (!goesAlong(marker, watch, place)) {
        if (isAnother(marker.other(watch), marker)) {
          handTo(marker.other(watch), marker.row(watch));
        } else {
          left.add(marker.row(watch));
        }
        marker.remove(watch);
      }
    }
    placement.move(marker.at, place);
    markers.move(marker, place);
    for (int i = 0; i < left.size(); i++) {
      if (!findWitness(left.getInt(i))) {
        lost.accept(left.getInt(i));
      }
    }
  }
}
