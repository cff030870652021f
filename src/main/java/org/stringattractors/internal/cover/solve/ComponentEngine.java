package org.stringattractors.internal.cover.solve;

import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Workers;

/** Works on the components of a kernel. */
public interface ComponentEngine {
  /** Returns whether one call does all that it ever will, so that more effort is no use. */
  boolean isExhaustive();

  /** Returns whether a call is inside code that is not ours, and may never return. */
  default boolean isInPlugin() {
    return false;
  }

  /** Returns whether a component still needs a call. */
  boolean isDue(CoverSearch search);

  /**
   * Improves a component's cover and bound. Higher effort, counted from 1, allows more work.
   *
   * @param workers the threads that this call may use
   */
  void improve(CoverSearch search, int effort, Workers workers);
}
