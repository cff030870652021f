package org.stringattractors.internal.cover.solve;

import org.jspecify.annotations.Nullable;
import org.stringattractors.internal.cover.bound.Simplex;
import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.support.Workers;

/** Our own search. Given a simplex code, it also bounds large components by groups. */
public record OwnEngine(@Nullable Simplex simplex) implements ComponentEngine {
  @Override
  public boolean isExhaustive() {
    return false;
  }

  @Override
  public boolean isDue(CoverSearch search) {
    return !search.state().isSolved();
  }

  @Override
  public void improve(CoverSearch search, int effort, Workers workers) {
    search.advanceTo(effort, simplex, workers);
  }
}
