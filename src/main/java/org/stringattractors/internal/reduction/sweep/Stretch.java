package org.stringattractors.internal.reduction.sweep;

/** What a {@link SweepPass} leaves of some of its columns. It is used again and again. */
final class Stretch {
  /** Sorted by end, over the kept columns as numbered from 0. */
  final Intervals intervals;

  /** The names of the kept columns, ascending, at the front. */
  int[] columns = {};

  int columnCount;

  Stretch(Intervals intervals) {
    this.intervals = intervals;
  }
}
