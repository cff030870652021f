package org.stringattractors.internal.verify;

import java.util.Optional;
import org.stringattractors.problem.Minimality;
import org.stringattractors.problem.Substring;

/** The answer of a minimality check. It takes over the positions that can be dropped. */
record MinimalityVerdict(Optional<Substring> witness, Optional<int[]> path, int[] droppable)
    implements Minimality {
  @Override
  public boolean isValid() {
    return witness.isEmpty();
  }

  @Override
  public Optional<int[]> graphPath() {
    return path.map(int[]::clone);
  }

  @Override
  public boolean isMinimal() {
    return isValid() && droppable.length == 0;
  }

  @Override
  public int[] redundant() {
    return droppable.clone();
  }
}
