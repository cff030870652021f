package org.stringattractors.problem;

import java.util.Optional;

/**
 * The result of a search for a smallest macro scheme or straight-line program. Only the library
 * implements it, and it may gain methods.
 *
 * @param <T> {@link MacroScheme} or {@link Grammar}
 */
public interface Smallest<T> {
  /** Returns OPTIMAL if the lower bound meets the size, and otherwise FEASIBLE. */
  Status status();

  /** Returns the smallest one found. It has been expanded and compared with the text. */
  T best();

  /** Returns its number of phrases, or of rules with one for each distinct symbol. */
  int size();

  /** Returns a size that none is below. It rests on the SAT solver's word, with no certificate. */
  int lowerBound();

  /** Returns why the search ended without a proof, unless it was never made. */
  Optional<StopReason> stopReason();

  /** Returns whether the first bounds differ and the text is too large to search between them. */
  boolean isTooLarge();
}
