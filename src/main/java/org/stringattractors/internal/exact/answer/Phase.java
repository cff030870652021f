package org.stringattractors.internal.exact.answer;

import java.util.Locale;

/** The phases of a search, in their order, each with what its work counts. */
public enum Phase {
  /** Symbols sorted. */
  INDEX,
  /** Rows listed. */
  ROWS,
  /** Rows chosen for a round. */
  CHOOSE,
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
  /** Rows for which two covers were combined. */
  RECOMBINE,
  /** Rows found missed. */
  MISSED,

  /** Positions added for missed rows. */
  REPAIR,
  /** Rows filed by where they are met. */
  WATCH,
  /** Watches that ejection chains looked at. */
  EJECT,
  /** Steps of the search on a dense model. */
  DENSE,

  /** Symbols verified, and groups checked. */
  VERIFY;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
