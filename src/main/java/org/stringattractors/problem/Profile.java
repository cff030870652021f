package org.stringattractors.problem;

import java.util.List;
import java.util.Optional;

/**
 * The minimum along an axis. Immutable. Only the library implements it, and it may gain methods.
 */
public interface Profile {
  /**
   * The bounds on one minimum.
   *
   * @param at the length of the prefix, the k, or the number of records or samples
   * @param size that of a verified attractor
   * @param name over samples, that of the last one added
   */
  record Point(int at, int size, int lowerBound, Optional<String> name) {
    /** Makes a point with no name. */
    public Point(int at, int size, int lowerBound) {
      this(at, size, lowerBound, Optional.empty());
    }

    /** Returns optimal if the bounds meet, and feasible otherwise. */
    public Status status() {
      return size == lowerBound ? Status.OPTIMAL : Status.FEASIBLE;
    }
  }

  /** Returns the finished points, ascending. */
  List<Point> points();

  /** Returns why the later points are missing, if any are. */
  Optional<StopReason> stopReason();

  /** Returns the searches' remarks for the user, each once. */
  List<String> notices();
}
