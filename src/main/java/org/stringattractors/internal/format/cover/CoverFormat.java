package org.stringattractors.internal.format.cover;

/** The ways to write a set cover in a file. */
public enum CoverFormat {
  /** A line for each set, with the names of its elements. */
  SETS,
  /** OR-Library: the numbers of elements and sets, the costs, and for each element its sets. */
  ORLIB,
  /** The numbers of sets and elements, and for each element its three sets. */
  STEINER,
  /** PACE hitting set: {@code p hs sets elements}, and for each element a line with its sets. */
  HGR
}
