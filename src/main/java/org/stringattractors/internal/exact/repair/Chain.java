package org.stringattractors.internal.exact.repair;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.Backbone;
import org.stringattractors.internal.reduction.TextCovers;

/**
 * Positions that meet a {@link Backbone}, as links in text order. A link that is moved draws those
 * behind it along, just far enough that no row of the backbone comes between two. Moves can be
 * taken back.
 */
final class Chain {
  private final TextCovers covers;
  private final Backbone backbone;
  private final PositionSet original;

  /** Ascending. The first and the last lie outside the text, and stay. */
  private final int[] places;

  /** The moves that can be taken back, as pairs of a link and its former place. */
  private int[] trail = {};

  private int moveCount;

  Chain(TextCovers covers, PositionSet positions) {
    this.covers = covers;
    backbone = covers.rows().backbone();
    original = positions;
    places = new int[positions.size() + 2];
    System.arraycopy(positions.toArray(), 0, places, 1, positions.size());
    places[0] = -1;
    places[places.length - 1] = positions.textLength();
  }

  int linkCount() {
    return places.length;
  }

  int placeOf(int link) {
    return places[link];
  }

  /** Returns the first link at or after a position of the text. */
  int linkFrom(int position) {
    int link = original.countBelow(position) + 1;
    while (places[link] < position) {
      link++;
    }
    while (places[link - 1] >= position) {
      link--;
    }
    return link;
  }

  /**
   * Moves a link to a place short of the next one. Returns false if it or one behind it cannot go,
   * or too many would; the caller must then take the moves back.
   */
  boolean pull(int firstLink, int firstPlace, int mostLinks) {
    trail = IntArrays.grow(trail, 2 * (moveCount + mostLinks));
    int back = Integer.signum(places[firstLink] - firstPlace);
    for (int link = firstLink, place = firstPlace, left = mostLinks;
        left > 0 && canGo(link, place);
        left--) {
      trail[2 * moveCount] = link;
      trail[2 * moveCount++ + 1] = places[link];
      places[link] = place;
      link += back;
      int before = Math.min(place, places[link]);
      int after = Math.max(place, places[link]);
      int end = backbone.firstEndOfRowAfter(before);
      if (end >= after) {
        return true;
      }
      place = back > 0 ? end : backbone.lastStartOfRowBefore(after - 1, after);
    }
    return false;
  }

  private boolean canGo(int link, int place) {
    return link > 0
        && link < places.length - 1
        && !covers.included().contains(places[link])
        && !covers.excluded().contains(place);
  }

  /** Returns how many moves can be taken back. */
  int moveCount() {
    return moveCount;
  }

  int linkOf(int move) {
    return trail[2 * move];
  }

  void takeBackTo(int count) {
    while (moveCount > count) {
      moveCount--;
      places[trail[2 * moveCount]] = trail[2 * moveCount + 1];
    }
  }

  /** Makes the moves so far final. */
  void settle() {
    moveCount = 0;
  }

  PositionSet positions() {
    return covers.rows().index().positionSet(Arrays.copyOfRange(places, 1, places.length - 1));
  }
}
