package org.stringattractors.internal.cover.solve;

import org.stringattractors.internal.cover.search.CoverSearch;
import org.stringattractors.internal.cover.search.Means;
import org.stringattractors.internal.support.Workers;

/** Our own search. */
public record OwnEngine(Means means) implements ComponentEngine {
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
    search.advanceTo(effort, means, workers);
  }
}
