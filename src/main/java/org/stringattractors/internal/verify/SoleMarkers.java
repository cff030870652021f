package org.stringattractors.internal.verify;

import java.util.Arrays;
import org.stringattractors.internal.index.EdgeVisitor;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.support.IntSets;

/**
 * Finds the necessary positions of an attractor in O(n): those that are the only marker of some
 * edge (Kempa, Policriti, Prezza and Rotenberg, 2018).
 *
 * <p>The value of a range of ranks holds the start that is nearest to a position, and the least
 * distance from any of its starts to a different position.
 */
public final class SoleMarkers implements EdgeVisitor {
  private final Ahead ahead;

  /** Threads share it, and only ever write true. */
  private final boolean[] isNecessary;

  /** What lies ahead of a start, in the direction in which its string is read. */
  public interface Ahead {
    int startAt(int rank);

    /** Returns the distance to the nearest chosen position, or {@link PositionSet#FAR}. */
    int distanceFrom(int start);

    /** Returns the nearest chosen position, given its distance. */
    int nearest(int start, int distance);

    /** Returns the distance from a chosen position to the next, or {@link PositionSet#FAR}. */
    int gapAfter(int position);

    /** Returns the position that a nearest one stands for, which differs on a mirror strand. */
    default int original(int nearest) {
      return nearest;
    }
  }

  public SoleMarkers(Ahead ahead, int length) {
    this.ahead = ahead;
    isNecessary = new boolean[length];
  }

  /** After a walk, returns the positions of the attractor that are not necessary, ascending. */
  public int[] redundantIn(int[] attractor) {
    return Arrays.stream(IntSets.sortedDistinct(attractor))
        .filter(position -> !isNecessary[position])
        .toArray();
  }

  @Override
  public long leaf(int rank) {
    int start = ahead.startAt(rank);
    int distance = ahead.distanceFrom(start);
    long gap = distance == PositionSet.FAR ? 0 : ahead.gapAfter(ahead.nearest(start, distance));
    return pack(start, (int) Math.min(PositionSet.FAR, distance + gap));
  }

  @Override
  public long merge(long left, long right) {
    int fromLeft = ahead.distanceFrom(start(left));
    int fromRight = ahead.distanceFrom(start(right));
    int further = Math.max(fromLeft, fromRight);
    int second = Math.min(second(left), second(right));
    if (further < second && marker(left, fromLeft) != marker(right, fromRight)) {
      second = further;
    }
    return pack(start(fromLeft <= fromRight ? left : right), second);
  }

  @Override
  public void edge(int first, int last, int length, long value) {
    if (second(value) >= length) {
      isNecessary[marker(value, ahead.distanceFrom(start(value)))] = true;
    }
  }

  private int marker(long value, int distance) {
    return ahead.original(ahead.nearest(start(value), distance));
  }

  private static long pack(int start, int second) {
    return (long) start << 32 | second;
  }

  private static int start(long value) {
    return (int) (value >>> 32);
  }

  private static int second(long value) {
    return (int) value;
  }
}
