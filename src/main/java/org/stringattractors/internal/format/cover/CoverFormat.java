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
  HGR;

  /** Returns the name used on the command line. */
  public String label() {
    return EnumLabels.of(this);
  }
}
