package org.stringattractors.internal.format.cover;

import org.stringattractors.internal.format.EnumLabels;

/** The ways to write a set cover in a file. */
public enum CoverFormat {
  /** A line for each set, with the names of its elements. */
  SETS,
  /** OR-Library: the numbers of elements and sets, the costs, and for each element its sets. */
  ORLIB,
  /** The numbers of sets and elements, and for each element its three sets. */
  STEINER,
  /** PACE hitting set: {@code p hs sets elements}, and for each element a line with its sets. */
  HGR,
  /** OR-Library's railway files: the two counts, and for each set its cost, size and elements. */
  ORLIB_COLUMNS,
  /** The two counts, and for each set a line with its cost and its elements, counted from 0. */
  COST_FIRST,
  /** The numbers of elements and of sets on a line each, and a line for each set. */
  COUNTS_FIRST;

  @Override
  public String toString() {
    return EnumLabels.of(this);
  }
}
