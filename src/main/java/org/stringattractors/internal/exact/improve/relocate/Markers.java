package org.stringattractors.internal.exact.improve.relocate;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.watch.RowWatch;

/**
 * The positions that can move, numbered in the order in which they first stood. A search in a
 * genome touches few of them, so each becomes a {@link Marker} only when it is asked for.
 */
final class Markers {
  private final PositionSet origins;
  private final int[] originOf;
  private final @Nullable Marker[] made;
  private final Int2ObjectOpenHashMap<@Nullable Marker> byPlace = new Int2ObjectOpenHashMap<>();

  /** The rows of each witness at the start, as linked lists of one more than each row. */
  private final int[] firstWatch;

  private final int[] nextWatch;

  /** Takes a watch whose last full search was on positions that include these. */
  Markers(PositionSet origins, RowWatch watch, int rowCount) {
    this.origins = origins;
    originOf = origins.toArray();
    made = new Marker[originOf.length];
    firstWatch = new int[originOf.length];
    nextWatch = new int[rowCount];
    for (int row = 0; row < rowCount; row++) {
      int witness = watch.witnessOf(row);
      if (witness >= 0 && origins.contains(witness)) {
        int number = origins.countBelow(witness);
        nextWatch[row] = firstWatch[number];
        firstWatch[number] = row + 1;
      }
    }
  }

  int count() {
    return originOf.length;
  }

  int originOf(int number) {
    return originOf[number];
  }

  Marker get(int number) {
    Marker marker = made[number];
    if (marker == null) {
      marker = new Marker(originOf[number]);
      for (int watch = firstWatch[number]; watch > 0; watch = nextWatch[watch - 1]) {
        marker.add(watch - 1, Marker.UNKNOWN, Marker.UNKNOWN);
      }
      made[number] = marker;
    }
    return marker;
  }

  /** Takes one of the positions as they now stand. Returns its marker, unless it cannot move. */
  @Nullable Marker at(int position) {
    Marker arrived = byPlace.get(position);
    return arrived == null && origins.contains(position)
        ? get(origins.countBelow(position))
        : arrived;
  }

  void move(Marker marker, int place) {
    byPlace.remove(marker.at);
    marker.at = place;
    byPlace.put(place, marker);
  }
}
