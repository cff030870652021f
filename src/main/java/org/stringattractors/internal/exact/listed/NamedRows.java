package org.stringattractors.internal.exact.listed;

import java.util.Optional;
import org.stringattractors.problem.Substring;

/** Lazy rows that a witness or a certificate can name by a position and a length. */
public interface NamedRows extends LazyRows {
  Substring substring(int row);

  /** Returns a shortest string that the columns miss, unless they are a cover. */
  Optional<Substring> shortestMissedBy(int[] columns);

  @Override
  default boolean isCover(int[] columns) {
    return shortestMissedBy(columns).isEmpty();
  }
}
