package org.stringattractors.problem;

import java.util.Optional;

/** Whether some positions are an attractor. Only the library implements it. */
public interface Verification {
  /** Returns whether every required substring has an occurrence that crosses a position. */
  boolean isValid();

  /** Returns a shortest required substring with no such occurrence, if there is one. */
  Optional<Substring> witness();

  /**
   * Returns the edges of the witness in order, if it is a path in a graph. The witness itself then
   * holds its last edge and its length, which do not tell the way that it takes.
   */
  Optional<int[]> graphPath();
}
