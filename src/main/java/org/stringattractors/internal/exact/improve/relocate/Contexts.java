package org.stringattractors.internal.exact.improve.relocate;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.ObjIntConsumer;
import org.stringattractors.internal.reduction.covers.TextCovers;
import org.stringattractors.internal.tuning.Tuning;
import org.stringattractors.problem.Text;

/**
 * Finds the markers that could stand in a stretch of text: those with the same few symbols around
 * them. It goes by a rolling hash, since a wrong match only proposes a poor move.
 */
final class Contexts {
  private static final long BASE = 0x9E3779B97F4A7C15L;

  private final Text text;
  private final int side;
  private final long leavingFactor;
  private final Markers markers;

  /** The markers of each hash, as linked lists of one more than each number. */
  private final Long2IntOpenHashMap firstByHash;

  private final int[] nextAlike;

  /** On each side, as many symbols must agree as the shortest rows have. */
  Contexts(TextCovers covers, Markers markers) {
    this.markers = markers;
    text = covers.rows().index().problem().text();
    side = Math.min(Tuning.CONTEXT_SIDE, covers.traits().shortest());
    long factor = 1;
    for (int i = 0; i < 2 * side; i++) {
      factor *= BASE;
    }
    leavingFactor = factor;
    firstByHash = new Long2IntOpenHashMap(markers.count());
    nextAlike = new int[markers.count()];
    for (int number = 0; number < nextAlike.length; number++) {
      int at = markers.originOf(number);
      if (at >= side && at + side < text.length()) {
        nextAlike[number] = firstByHash.put(hashOf(at - side, at + side + 1), number + 1);
      }
    }
  }

  private long hashOf(int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = hash * BASE + text.symbolAt(i);
    }
    return hash;
  }

  /** Reports each place of a half-open range with each marker that is alike. */
  void forEachMatch(int from, int to, ObjIntConsumer<Marker> matches) {
    int first = Math.max(from, side);
    int end = Math.min(to, text.length() - side);
    long hash = first < end ? hashOf(first - side, first + side) : 0;
    for (int place = first; place < end; place++) {
      hash = hash * BASE + text.symbolAt(place + side);
      int alike = firstByHash.get(hash);
      for (int i = 0; alike > 0 && i < Tuning.MOST_ALIKE; i++, alike = nextAlike[alike - 1]) {
        matches.accept(markers.get(alike - 1), place);
      }
      hash -= leavingFactor * text.symbolAt(place - side);
    }
  }
}
