package org.stringattractors.internal.exact.answer;

import java.util.Locale;

/** The phases of a search, in their order, each with what its work counts. */
public enum Phase {
  /** Symbols sorted. */
  INDEX,
  /** Rows listed. */
  ROWS,
  /** Rows activated. */
  ACTIVATE,
  /** Rows chosen to be solved again. */
  REGION,
  /** Intervals listed. */
  INTERVALS,
  /** Intervals and entries that the rules looked at. */
  KERNEL,
  /** Entries of the components that folding left. */
  FOLD,
  /** Entries that our own search looked at. */
  COMPONENTS,
  /** Groups found. */
  BOUND,
  /** Positions in which two covers differed. */
  RECOMBINE,
  /** Rows found missed. */
  MISSED,
  /** Steps of the local searches. */
  IMPROVE,
  /** Positions added for missed rows. */
  REPAIR,
  /** Steps of the search on a dense model. */
  DENSE,

  /** Symbols verified, and groups checked. */
  VERIFY;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
