package org.stringattractors.internal.exact.rounds;

import java.util.Optional;
import org.stringattractors.internal.cover.bound.Groups;
import org.stringattractors.internal.cover.kernel.Kernel;
import org.stringattractors.internal.exact.answer.BestKnown;
import org.stringattractors.internal.exact.answer.SearchResult;
import org.stringattractors.internal.exact.improve.eject.EjectionSearch;
import org.stringattractors.internal.index.PositionSet;
import org.stringattractors.internal.reduction.covers.RowCovers;
import org.stringattractors.internal.support.Workers;

/** A text, a tree or a graph as a set cover whose rows are too many to work on at once. */
public interface Instance {
  RowCovers covers();

  /** Returns what chooses the active rows. */
  RowPolicy policy();

  /** Looks at all rows, for positions that meet the active ones. */
  Repaired repair(PositionSet positions);

  /**
   * Returns a search that starts from the latest repair, if there is one for this kind of input.
   */
  default Optional<EjectionSearch> ejectionSearch(Repaired repaired, Groups groups) {
    return Optional.empty();
  }

  /** Hands a model that turns out dense to a search of its own, once. Returns whether it did. */
  default boolean searchIfDense(SearchState state, BestKnown best) {
    return false;
  }

  /** Returns the rows that the included positions miss, if they are to be solved with no rounds. */
  Optional<Kernel> whole();

  /** Returns whether those may be folded, and need not reach the engine as they are. */
  default boolean foldsWhole() {
    return false;
  }

  /** Returns an attractor that is made from any positions, and meets the conditions. */
  PositionSet completed(int[] positions, Workers workers);

  /** Returns whether {@link #completed} takes linear time, and may run beside the search. */
  boolean completesQuickly();

  /** Asks the verifier. */
  boolean isAttractor(int[] positions, Workers workers);

  /** Returns the answer if no set of positions at all meets the conditions. */
  Optional<SearchResult> contradiction();
}
